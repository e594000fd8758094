import type { SeededRandom } from '../../core/seeded-random.ts';
import { HuffmanTree } from '../../core/trees/huffman.ts';
import { compareWords } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import type { Exercises, Level, Topic } from '../../protocol/exercises.ts';
import { HEIGHT, typing } from '../shared/exercises/common.ts';

const WEIGHTS = Array.from({ length: 30 }, (_, at) => at + 1);

function topic(name: string, operation: (symbols: string[], code: HuffmanTree, level: Level) => string): Topic {
  return {
    name,
    draft(random: SeededRandom, _, level) {
      const weights = random.some(WEIGHTS, level + 3).map((weight, at) => ['abcdef'[at], weight] as const);
      const symbols = Array.from({ length: level + 2 }, () => random.pick(weights)[0]);
      return {
        input: weights.map((each) => each.join('=')).join(' '),
        operations: [operation(symbols, new HuffmanTree().load(weights), level)],
      };
    },
  };
}

/** They are sorted by label, since their order in the tree is part of the answer. */
function leavesOf(roots: readonly PlainNode[]): PlainNode[] {
  const leaves = nodesOf(roots).filter(({ children }) => !children.some(Boolean));
  return leaves.map((leaf) => ({ ...leaf, edgeLabel: undefined })).sort((a, b) => compareWords(a.label, b.label));
}

/** Spaces in a code or its text mean nothing. */
const characters = (words: readonly string[]): string[] => [...words.join('')];

export function huffmanExercises(): Exercises {
  return {
    askings: {
      replay: {
        kind: 'tree',
        start: leavesOf,
        say: () => 'join these symbols as Huffman’s algorithm does',
        note: 'The lighter tree goes left; on a tie, the older',
      },
      encode: { ...typing((text) => `the code of ${text || 'the input'}, in bits`), pieces: characters },
      decode: { ...typing((bits) => `the text that ${bits} stands for`), pieces: characters },
      height: HEIGHT,
    },
    topics: [
      topic('Build the tree', () => 'replay'),
      topic('The code of a symbol', ([symbol]) => `encode ${symbol}`),
      topic('Decode', (symbols, code) => `decode ${code.encode(symbols).join('')}`),
      topic('Encode', (symbols) => `encode ${symbols.join('')}`),
    ],
  };
}
