import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Journal } from '../journal.ts';
import type { BstNode } from './bst.ts';
import { BulkSearchTree } from './bulk-bst.ts';

type Node = BstNode<number, string>;

function drawn(node: Node | null): unknown {
  return node && [node.id, node.key, node.value, node.count, node.parent?.id, drawn(node.left), drawn(node.right)];
}

const stateOf = ({ root, size, nextId }: BulkSearchTree<number, string>): unknown => [drawn(root), size, nextId];

test('inserting all at once gives the tree that inserting one by one does, and can be undone', () => {
  const keys = fc.array(fc.nat(15), { maxLength: 25 });
  const conventions = fc.constantFrom('ignore', 'count', 'left', 'right');
  const property = fc.property(keys, keys, conventions, (first, more, duplicates) => {
    const [bulk, single] = [0, 1].map(() => new BulkSearchTree<number, string>({ duplicates }).load(first));
    const values = more.map((_, at) => (at % 3 ? `v${at}` : undefined));
    const before = stateOf(bulk);
    const journal = new Journal<Node>();
    expect(bulk.insertAll(more, values, journal)).toEqual(more.map((key, at) => single.insert(key, values[at])));
    expect(stateOf(bulk)).toEqual(stateOf(single));
    const { length } = journal;
    journal.seek(0);
    expect(stateOf(bulk)).toEqual(before);
    journal.seek(length);
    expect(stateOf(bulk)).toEqual(stateOf(single));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
