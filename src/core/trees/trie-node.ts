import { checkNodeCount } from '../limits.ts';
import type { Entry } from './keyed-tree.ts';

export interface TrieNode<V> {
  readonly id: number;
  /** One code point, or in a radix trie several; empty at the root. */
  letter: string;
  /** Sorted by letter. The array is replaced, never changed, so that a recorder can keep the old one. */
  children: readonly TrieNode<V>[];
  /** A node has one only where a word ends. */
  entry: Entry<string, V> | undefined;
}

const NONE: readonly never[] = [];

const widthAt = (word: string, at: number): number => ((word.codePointAt(at) as number) > 0xffff ? 2 : 1);

/** The trie of different words in code point order. Each word leaves the path of the one before where the two differ. */
export function trieOfSorted<V>(
  entries: readonly Entry<string, V>[],
  compress: boolean,
): { root: TrieNode<V>; count: number } {
  let count = 0;
  const nodeOf = (letter: string): TrieNode<V> => {
    checkNodeCount(count + 1);
    return { id: count++, letter, children: NONE, entry: undefined };
  };
  // The open path: its nodes, how much of the word each spells, and where its children begin among the finished.
  const path = [nodeOf('')];
  const spelled = [0];
  const firstChild = [0];
  const finished: TrieNode<V>[] = [];
  const open = (node: TrieNode<V>, length: number, children: number = 0): void => {
    path.push(node);
    spelled.push(length);
    firstChild.push(finished.length - children);
  };
  const close = (): TrieNode<V> => {
    const node = path.pop() as TrieNode<V>;
    const first = firstChild.pop() as number;
    spelled.pop();
    if (first < finished.length) node.children = finished.splice(first);
    finished.push(node);
    return node;
  };

  let last = '';
  for (const entry of entries) {
    const word = entry.key;
    let shared = 0;
    while (shared < last.length && last.codePointAt(shared) === word.codePointAt(shared))
      shared += widthAt(word, shared);
    while (spelled[spelled.length - 1] > shared) {
      const node = close();
      const above = spelled[spelled.length - 1];
      if (above >= shared) continue;
      // The words part within a run of letters.
      open(nodeOf(node.letter.slice(0, shared - above)), shared, 1);
      node.letter = node.letter.slice(shared - above);
    }
    for (let at = shared, end = 0; at < word.length; at = end) {
      end = compress ? word.length : at + widthAt(word, at);
      open(nodeOf(word.slice(at, end)), end);
    }
    path[path.length - 1].entry = entry;
    last = word;
  }
  while (path.length > 0) close();
  return { root: finished[0], count };
}
