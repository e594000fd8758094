import { expect, test } from 'vitest';
import * as core from '../index.ts';
import { SeededRandom } from '../seeded-random.ts';
import { BPlusTree } from './b-plus-tree.ts';
import { BTree } from './b-tree.ts';
import { LeftLeaningTree } from './left-leaning.ts';
import { SearchTree } from './search-tree.ts';
import { TopDownBTree } from './top-down-b-tree.ts';
import { Trie } from './trie.ts';

// The plain search tree reports its repeats in key order, and has a test of its own.
const REARRANGING = Object.values(core).filter(
  (each) => each?.prototype instanceof SearchTree && each !== core.BinarySearchTree,
);
const KINDS = [
  ...[...REARRANGING, LeftLeaningTree].map((Tree) => [Tree.name, Tree, {}]),
  ...[3, 4, 5, 16].flatMap((order) => [
    [`BTree ${order}`, BTree, { order }],
    [`BTree ${order}, upper`, BTree, { order, middle: 'upper' }],
    [`BPlusTree ${order}`, BPlusTree, { order }],
    ...(order % 2 ? [[`BPlusTree ${order}, smaller`, BPlusTree, { order, keep: 'smaller' }]] : []),
    ...(order % 2 ? [] : [[`TopDownBTree ${order}`, TopDownBTree, { order }]]),
  ]),
];

/** All that a tree holds, with links upward and sideways as ids. */
function stateOf({ root, size, nextId, nodeCount }, without) {
  return JSON.stringify({ root, size, nextId, nodeCount }, (name, field) =>
    name === without ? undefined : name === 'parent' || name === 'next' ? field?.id : field,
  );
}

function expectAsInserted(make, keys, random, without) {
  const values = random.pick([[], keys.map(() => random.pick([undefined, random.between(0, 20)]))]);
  const [loaded, inserted] = [make(), make()];
  const repeats = [];
  loaded.load(keys.slice(0, 3)).load(keys, { values, onRepeat: (...repeat) => repeats.push(repeat) });
  const outcomes = keys.map((key, at) => [key, inserted.insert(key, values[at])]);
  expect(stateOf(loaded, without)).toBe(stateOf(inserted, without));
  expect(repeats).toEqual(outcomes.filter(([, outcome]) => outcome !== 'added'));
}

test.each(KINDS)('%s: a list gives the tree of its insertions', (_, Tree, options) => {
  for (let seed = 0; seed < 120; seed++) {
    const random = new SeededRandom(seed);
    const length = seed % 10 === 0 ? 1_200 : random.between(0, 60);
    const keys = Array.from(
      { length },
      (__, at) =>
        [at, -at, random.between(0, 40), random.between(-1e6, 1e6) / 8][seed % 7] ??
        random.pick([`w${random.between(0, 999)}`, random.between(0, 999)]),
    );
    expectAsInserted(() => new Tree({ ...options, duplicates: seed % 2 ? 'count' : 'ignore' }), keys, random);
  }
});

test.each([false, true])('a long list gives the trie of its insertions (compress: %s)', (compress) => {
  for (let seed = 0; seed < 8; seed++) {
    const random = new SeededRandom(seed);
    const letters = ['a', 'b', '😀', '😁', '\uffff', 'c'].slice(0, 2 + (seed % 5));
    const words = Array.from({ length: 2_500 }, () =>
      Array.from({ length: random.between(0, 4 + 2 * seed) }, () => random.pick(letters)).join(''),
    );
    expectAsInserted(() => new Trie({ compress, duplicates: 'count' }), words, random, 'id');
  }
});
