import { describe, expect, it } from 'vitest';
import { LIMITS } from '../limits.ts';
import { AvlTree } from './avl.ts';
import { BTree } from './b-tree.ts';
import { BinarySearchTree } from './bst.ts';
import { Heap } from './heap.ts';
import type { OrderOptions } from './keyed-tree.ts';
import { RedBlackTree } from './red-black.ts';
import { Trie } from './trie.ts';

type Options = OrderOptions<string>;
const ORDERED = [
  ['a search tree', (options?: Options) => new BinarySearchTree<string, number>(options)],
  ['an AVL tree', (options?: Options) => new AvlTree<string, number>(options)],
  ['a red-black tree', (options?: Options) => new RedBlackTree<string, number>(options)],
  ['a B-tree', (options?: Options) => new BTree<string, number>(options)],
  ['a heap', (options?: Options) => new Heap<string, number>(options)],
] as const;
const ALL = [...ORDERED, ['a trie', () => new Trie<number>()]] as const;

describe('the trees as a library', () => {
  it.each(ALL)('%s stores, finds, deletes and iterates in order', (_, create) => {
    const tree = create();
    for (const [index, key] of ['d', 'b', 'f', 'a', 'c', 'e', 'g', 'ab'].entries()) tree.insert(key, index);
    expect([tree.get('f'), tree.has('z'), tree.delete('d'), tree.delete('d')]).toEqual([2, false, true, false]);
    expect([...tree.keys()]).toEqual(['a', 'ab', 'b', 'c', 'e', 'f', 'g']);
    expect([tree.size, tree.min()?.key, tree.max()?.key]).toEqual([7, 'a', 'g']);
  });

  it.each(ORDERED)('%s follows the comparator that it is given', (_, create) => {
    const tree = create({ compare: (a, b) => b.length - a.length }).load(['bb', 'a', 'dddd', 'ccc']);
    expect([...tree.keys()]).toEqual(['dddd', 'ccc', 'bb', 'a']);
  });

  it.each(ORDERED)('%s refuses a key past the node limit', (_, create) => {
    const tree = create();
    tree.size = LIMITS.nodes;
    expect(() => tree.insert('a')).toThrow('2,000,000 nodes');
    expect(tree.root).toBeNull();
  });

  it('a trie refuses a word past the node limit before it makes any node', () => {
    const trie = new Trie();
    expect(() => trie.insert('a'.repeat(LIMITS.nodes))).toThrow('2,000,000 nodes');
    expect(trie.nodeCount).toBe(0);
  });

  it('a load refuses too many equal keys where each needs a node', () => {
    const keys = new Array<number>(LIMITS.nodes + 1).fill(1);
    expect(() => new BinarySearchTree<number>({ duplicates: 'left' }).load(keys)).toThrow('2,000,000 nodes');
    expect(() => new Heap<number>({ build: 'heapify' }).load(keys)).toThrow('2,000,000 nodes');
  });

  it('a B-tree refuses an order below 3', () => {
    expect(() => new BTree({ order: 2 })).toThrow(RangeError);
  });
});
