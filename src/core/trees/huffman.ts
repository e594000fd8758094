import { InputError } from '../errors.ts';
import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { compareKeys } from './key.ts';
import { sortedOrder } from './sorted-order.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface HuffmanNode<W> {
  readonly id: number;
  /** Only a leaf has one. */
  readonly symbol?: string;
  /** It is absent only in a tree that was given without its weights. */
  readonly weight: W | undefined;
  readonly left: HuffmanNode<W> | null;
  readonly right: HuffmanNode<W> | null;
  parent: HuffmanNode<W> | null;
}

export interface HuffmanOptions<W> {
  /** It adds weights that are not plain numbers. */
  readonly add?: (a: W, b: W) => W;
}

const BUILD = [
  'make a tree of each symbol',
  'while there are two trees or more:',
  '  take the two lightest, older first',
  '  join them: the lighter goes left, as 0',
  'return the last tree',
];
const ENCODE = ['for each symbol:', '  find its leaf', '  output the bits on the way down to it'];
const DECODE = ['node ← root', 'for each bit:', '  0: go left; 1: go right', '  at a leaf: output it; node ← root'];

/** The bits from the root down to a node. The only symbol of a tree still takes one bit. */
export function codeOf<W>(node: HuffmanNode<W>): string {
  let code = '';
  for (let at = node; at.parent; at = at.parent) code = (at.parent.left === at ? '0' : '1') + code;
  return code || (node.symbol === undefined ? '' : '0');
}

function nodeOf<W>(
  id: number,
  symbol: string | undefined,
  weight: W,
): { -readonly [Field in keyof HuffmanNode<W>]: HuffmanNode<W>[Field] } {
  // Had the field held only small numbers, the first large sum would make the engine rebuild every node.
  const node = { id, symbol, weight: undefined as W | undefined, left: null, right: null, parent: null };
  node.weight = weight;
  return node;
}

/** Huffman's optimal prefix code. Of two trees of one weight, the older is taken first. */
export class HuffmanTree<W = number> {
  /** Every node, in the order in which they were made: the leaves first. */
  nodes: readonly HuffmanNode<W>[] = [];
  /** How many of the nodes have been made so far, which is all of them except during a recorded `load`. */
  made = 0;
  leaves: ReadonlyMap<string, HuffmanNode<W>> = new Map();
  readonly #add: (a: W, b: W) => W;

  constructor({ add = (a, b) => (Number(a) + Number(b)) as W }: HuffmanOptions<W> = {}) {
    this.#add = add;
  }

  /** The trees that are not yet joined, the lightest first. */
  get roots(): HuffmanNode<W>[] {
    const tops = this.nodes.filter((node, at) => at < this.made && !node.parent);
    return tops.sort((a, b) => compareKeys(a.weight, b.weight));
  }

  /** Builds the code for these symbols, each with its weight. */
  load(weights: Iterable<readonly [symbol: string, weight: W]>, recorder?: Recorder<HuffmanNode<W>>): this {
    const say = narrator(recorder, BUILD);
    const nodes = Array.from(weights, ([symbol, weight], id) => nodeOf(id, symbol, weight));
    const count = nodes.length;
    checkNodeCount(2 * count - 1);
    this.#set('made', 0, recorder);
    say?.(0, 'Start with no tree');
    this.#set('nodes', nodes, recorder);
    const leaves = new Map<string, HuffmanNode<W>>();
    for (const leaf of nodes) leaves.set(leaf.symbol as string, leaf);
    this.#set('leaves', leaves, recorder);
    this.#set('made', count, recorder);
    say?.(0, `Start with ${counted(count, 'tree')} of one symbol each`);

    // Two queues: joined trees are made in order of weight, and every leaf is older than any of them.
    const waiting = Array.from(
      sortedOrder(
        nodes.map(({ weight }) => weight),
        compareKeys,
      ),
      (at) => nodes[at],
    );
    let [nextLeaf, nextJoined] = [0, count];
    const lightest = (): HuffmanNode<W> => {
      const takesLeaf =
        nextLeaf < count &&
        (nextJoined === nodes.length || compareKeys(waiting[nextLeaf].weight, nodes[nextJoined].weight) <= 0);
      return takesLeaf ? waiting[nextLeaf++] : nodes[nextJoined++];
    };
    while (nodes.length < 2 * count - 1) {
      const [left, right] = [lightest(), lightest()];
      say?.(2, `The lightest are ${nameOf(left)} and ${nameOf(right)}`, left, right);
      const joined = nodeOf(nodes.length, undefined, this.#add(left.weight as W, right.weight as W));
      [joined.left, joined.right] = [left, right];
      this.#set('made', nodes.push(joined), recorder);
      for (const child of [left, right]) write(recorder, child, 'parent', joined);
      say?.(3, `Join them in a tree of weight ${joined.weight}`, joined, left, right);
    }
    return this;
  }

  /** Each symbol's code, in the order of the symbols. */
  codes(): Map<string, string> {
    return new Map(Array.from(this.leaves, ([symbol, leaf]) => [symbol, codeOf(leaf)]));
  }

  /** One code for each symbol. A string is taken as its code points. */
  encode(symbols: Iterable<string>, recorder?: Recorder<HuffmanNode<W>>): string[] {
    return Array.from(symbols, (symbol, at) => {
      const leaf = this.leaves.get(symbol);
      if (!leaf) throw new InputError(`Symbol ${at + 1}, ${named(symbol)}, has no code in this tree`);
      const output = codeOf(leaf);
      if (!recorder) return output;
      const path = [leaf];
      for (const { parent } of path) if (parent) path.push(parent);
      recorder.step({ sentence: `${named(symbol)} is ${output}`, code: ENCODE, line: 2, nodes: path, output });
      return output;
    });
  }

  /** White space among the bits is skipped. */
  decode(bits: string, recorder?: Recorder<HuffmanNode<W>>): string[] {
    const root: HuffmanNode<W> | undefined = this.roots[0];
    const symbols: string[] = [];
    let node = root;
    for (const [at, bit] of [...bits.replace(/\s/g, '')].entries()) {
      if (bit !== '0' && bit !== '1') throw new InputError(`Bit ${at + 1} is ${named(bit)}, where only 0 and 1 can be`);
      const side = bit === '0' ? 'left' : 'right';
      const next: HuffmanNode<W> | null = node?.symbol !== undefined && bit === '0' ? node : node?.[side];
      if (!next) throw new InputError(`No code goes on with ${bit} at bit ${at + 1}`);
      node = next.symbol === undefined ? next : root;
      if (next.symbol === undefined) {
        recorder?.step(atLine(DECODE, 2, `Bit ${at + 1} is ${bit}, go ${side}`, next));
      } else {
        symbols.push(next.symbol);
        recorder?.step({
          ...atLine(DECODE, 3, `Bit ${at + 1} is ${bit}, which leads to ${named(next.symbol)}`, next),
          output: named(next.symbol),
        });
      }
    }
    if (node !== root) throw new InputError(`The bits end in the middle of a code: ${codeOf(node)} is left over`);
    return symbols;
  }

  #set<Field extends 'nodes' | 'made' | 'leaves'>(
    field: Field,
    value: HuffmanTree<W>[Field],
    recorder?: Recorder<HuffmanNode<W>>,
  ): void {
    write<HuffmanTree<W>, Field>(recorder, this, field, value);
  }
}

function nameOf<W>({ symbol, weight }: HuffmanNode<W>): string {
  return symbol === undefined ? `the tree of weight ${weight}` : `${named(symbol)} (${weight})`;
}
