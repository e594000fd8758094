import { deepStrictEqual, ok } from 'node:assert';
import { ascending, copies, everyNode, type Invariants, levelOrder } from './invariants.testkit.ts';
import type { Drawn } from './session.testkit.ts';

// Each tree of keys has a model.testkit.ts in its folder, whose `model` makes one of these from a list of small numbers.

/** A plain stand-in for one tree. */
export interface Model {
  readonly input: string;
  /**
   * Makes a move of the two numbers: its text, and how its result must end, if it has one. It gives `undefined` only
   * where this tree has nothing to make the move on, and fails on an operation that it does not know.
   */
  move(name: string, a: number, b: number): { text: string; answer?: string } | undefined;
  /** Asserts that the drawn tree keeps its rules and holds what the model holds. */
  verify(forest: Drawn[]): void;
}

/** What each operation answers, by its name. An answer takes as many numbers as its operation does. */
type Answers = Record<string, (a: number, b: number) => unknown>;

interface Contents {
  readonly held: number[];
  sorted(): number[];
  remove(key: number): void;
  /** The tree as it was last verified. */
  root(): Drawn | null;
}

const cellsOf = ({ label }: Drawn): number[] => label.split(' | ').map((cell) => Number.parseInt(cell, 10));
const keysIn = ({ label }: Drawn): unknown[] =>
  label.split(' | ').flatMap((cell) => copies(Number.parseInt(cell, 10), cell));
const postOrder = (node: Drawn | null): Drawn[] => (node ? [...node.children.flatMap(postOrder), node] : []);

/** The model of a tree that holds a bag of keys. `own` gives the answers that this type has besides, or instead. */
export function ofKeys(
  invariants: Invariants,
  own?: (contents: Contents, settings: Record<string, string>) => Answers,
  { sort = ascending, wordsOf = keysIn, keysInLeaves = false } = {},
) {
  return (keys: number[], settings: Record<string, string>): Model => {
    const { duplicates } = settings;
    const held = duplicates === 'ignore' ? [...new Set(keys)] : [...keys];
    let root: Drawn | null = null;
    const remove = (key: number) => void (held.includes(key) && held.splice(held.indexOf(key), 1));
    const sorted = () => sort(held);
    const pathTo = (key: number, node = root): Drawn[] => {
      if (!node) return [];
      const isHere = cellsOf(node).includes(key) && !keysInLeaves;
      const slot = cellsOf(node).filter((cell) => cell <= key).length;
      return [node, ...(isHere ? [] : pathTo(key, node.children[slot] ?? null))];
    };
    const names = (nodes: Drawn[]) => nodes.map((node) => cellsOf(node).join('|'));
    const answers: Answers = {
      insert: (a) => void (!(duplicates === 'ignore' && held.includes(a)) && held.push(a)),
      delete: remove,
      search: (a) => held.find((key) => key === a),
      min: () => sorted()[0],
      max: () => sorted().at(-1),
      successor: (a) => sorted().find((key) => key > a),
      predecessor: (a) => sorted().findLast((key) => key < a),
      rank: (a) => sorted().indexOf(a) + 1 || undefined,
      select: (a) => sorted()[a],
      range: (a, b) => sorted().filter((key) => (key - a) * (key - b) <= 0),
      path: (a) => names(pathTo(a)),
      lca: (a, b) =>
        held.includes(a) && held.includes(b)
          ? names(pathTo(a).filter((node) => pathTo(b).includes(node))).at(-1)
          : undefined,
      inorder: sorted,
      preorder: () => everyNode(root).flatMap(wordsOf),
      postorder: () => postOrder(root).flatMap(wordsOf),
      levelorder: () => levelOrder(root).flatMap(wordsOf),
      ...own?.({ held, sorted, remove, root: () => root }, settings),
    };
    return {
      input: keys.join(' '),
      move(name, a, b) {
        ok(answers[name], `The model does not know the operation ${name}`);
        const numbers = name === 'select' ? [a + 1] : [a, b].slice(0, answers[name].length);
        return { text: [name, ...numbers].join(' '), answer: [answers[name](a, b)].flat().join(' ') || undefined };
      },
      verify(forest) {
        root = forest[0] ?? null;
        deepStrictEqual(root ? ascending(invariants(root, settings)) : [], ascending(held));
      },
    };
  };
}
