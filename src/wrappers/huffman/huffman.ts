import { InputError } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { Recorder } from '../../core/recorder.ts';
import { counted, shortened } from '../../core/text.ts';
import { addDecimals, type Decimal } from '../../core/trees/decimal.ts';
import { codeOf, type HuffmanNode, HuffmanTree } from '../../core/trees/huffman.ts';
import { compareKeys } from '../../core/trees/key.ts';
import { atLine, named } from '../../core/trees/steps.ts';
import { quotedKey } from '../../formats/keys/key-list.ts';
import type { Outcome } from '../../protocol/reading.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { arrayTable } from '../shared/array-table.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { asNumber, numberOf } from '../shared/keyed/numbers.ts';
import { type Argument, answered, emptyTree, type Operation } from '../shared/keyed/operations.ts';
import type { Row } from '../shared/keyed/report.ts';
import { wordList } from '../shared/keyed/wording.ts';
import { spokenSymbol, visibleSymbol } from './symbols.ts';
import { readSymbols } from './weights.ts';

type Node = HuffmanNode<Decimal>;

class Code extends HuffmanTree<Decimal> {
  /** The text whose symbols were counted, if the input was one. */
  text: string | undefined;

  /** Some symbol is longer than one code point, so symbols are written apart. */
  get isOfWords(): boolean {
    return [...this.leaves.keys()].some((symbol) => [...symbol].length > 1);
  }

  /** The bits that a symbol takes on average, in words. A tree that was given without weights has none. */
  get averageLength(): string | undefined {
    let [bits, total] = [0, 0];
    for (const leaf of this.leaves.values()) {
      const weight = Number(leaf.weight);
      bits += weight * codeOf(leaf).length;
      total += weight;
    }
    return total > 0 ? counted(Number((bits / total).toFixed(3)), 'bit') : undefined;
  }
}

const TABLE = ['for each leaf:', '  its code is the bits on the way down'];

function weightsOf({ keys, values, text }: Argument): [symbol: string, weight: Decimal][] {
  checkNodeCount(2 * keys.length - 1);
  return keys.map((key, at) => {
    if (values[at] === undefined) throw new InputError(`${named(key)} has no weight: write it as ${quotedKey(key)}=5`);
    const weight = asNumber(values[at]) ?? numberOf(values[at], `The weight of ${named(key)}`);
    if (compareKeys(weight, 0) < 0) throw new InputError(`The weight of ${named(key)} is below 0`);
    return [text ? String(key) : spokenSymbol(String(key)), weight];
  });
}

function encode(code: Code, { text, keys }: Argument, recorder: Recorder<Node>): Outcome {
  const isQuoted = keys.length === 1 && /^["'“‘]/.test(text);
  const typed = code.isOfWords ? keys.map(String) : [...(isQuoted ? String(keys[0]) : text)];
  const known = (symbol: string): string => (code.leaves.has(symbol) ? symbol : spokenSymbol(symbol));
  const symbols = text === '' ? code.text : typed.map(known);
  if (!symbols) throw new InputError('encode needs a text, as the input is none: encode face');
  const codes = code.encode(symbols, recorder);
  const bits = codes.reduce((sum, { length }) => sum + length, 0);
  return answered(
    recorder,
    'look up each symbol',
    `Encoded in ${bits} bit${bits === 1 ? '' : 's'}: ${wordList(codes)}`,
  );
}

const OPERATIONS: readonly Operation<Code, Node>[] = [
  {
    name: 'encode',
    title: 'Encode the input',
    argument: 'text',
    isOptional: true,
    example: 'abba',
    needs: 'order',
    run: encode,
  },
  {
    name: 'decode',
    title: 'Decode',
    argument: 'bits',
    example: '0110',
    needs: 'order',
    run(code, { text }, recorder) {
      const symbols = code
        .decode(text.replace(/["',]/g, ''), recorder)
        .map((symbol) => (symbol === ' ' ? symbol : visibleSymbol(symbol)));
      return answered(
        recorder,
        'follow the bits',
        `Decoded: ${shortened(symbols.join(code.isOfWords ? ' ' : ''), 100_000)}`,
      );
    },
  },
  {
    name: 'codes',
    title: 'Code table',
    needs: 'nothing',
    run(code, _, recorder) {
      const rows = Array.from(code.leaves, ([symbol, leaf]) => {
        const output = `${visibleSymbol(symbol)}=${codeOf(leaf)}`;
        recorder.step({ ...atLine(TABLE, 1, `${visibleSymbol(symbol)} is ${codeOf(leaf)}`, leaf), output });
        return output;
      });
      if (rows.length === 0) return emptyTree(recorder);
      const { averageLength } = code;
      const notices = averageLength ? [`Average code length: ${averageLength}`] : [];
      return { ...answered(recorder, 'list every leaf', `Codes: ${wordList(rows)}`), notices };
    },
  },
];

export const huffmanWrapper: TreeType<Node> = keyedType<Code, Node>({
  look: {
    children: ({ left, right }) => [left, right],
    label: ({ symbol, weight }) => (symbol === undefined ? String(weight ?? '•') : visibleSymbol(symbol)),
    value: ({ symbol, weight }) => (symbol === undefined ? undefined : weight?.toString()),
    edgeLabel: (node) => (node.parent ? (node.parent.left === node ? '0' : '1') : undefined),
  },
  holding: { holds: (node, key) => node.symbol === String(key) },
  placeholder: 'Any text, or symbols with weights, such as a=45 b=13 c=12',
  samples: [
    { title: 'abracadabra', input: 'abracadabra' },
    { title: 'Weights', input: 'a=45 b=13 c=12 d=16 e=9 f=5' },
    { title: 'A sentence', input: 'she sells sea shells' },
  ],
  settings: [],
  operations: OPERATIONS,
  list: readSymbols,
  create: () => new Code({ add: addDecimals }),
  fill(code, list, { recorder }) {
    const { nodes, leaves } = code.load(weightsOf(list), recorder);
    if (leaves.size < list.keys.length) {
      const repeated = nodes.findIndex((node) => leaves.get(node.symbol as string) !== node);
      throw new InputError(`${named(list.keys[repeated])} is given a weight twice`);
    }
    code.text = list.text;
  },
  roots: (code) => code.roots,
  rules: async () => (await import('./rules.ts')).HUFFMAN,
  exercises: async () => (await import('./exercises.ts')).huffmanExercises(),
  rows: (node, place) => [
    ...(node.symbol === undefined ? [] : [['Symbol', visibleSymbol(node.symbol)] as Row]),
    ['Weight', String(node.weight ?? 'not given')],
    [node.symbol === undefined ? 'Prefix' : 'Code', codeOf(node) || 'none'],
    ...place,
  ],
  actions: () => [],
  tables(code) {
    const leaves = [...code.leaves.values()];
    return [
      arrayTable('Code table', leaves.length, (at) => ({
        // While the tree is being built, a leaf that stands alone has no code yet.
        text: leaves[at].parent || leaves.length === 1 ? codeOf(leaves[at]) : '·',
        name: visibleSymbol(leaves[at].symbol as string),
        node: leaves[at],
      })),
    ];
  },
});
