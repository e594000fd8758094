import { Heap, type HeapNode } from '../core/trees/heap.ts';
import type { Key } from '../core/trees/key.ts';
import { BINARY_LOOK, binaryOperations, KEYS_PLACEHOLDER, ONE_KEY, randomSample } from './keyed/binary.ts';
import { keyActions, keyedType } from './keyed/keyed-type.ts';
import { pickOperation } from './keyed/operations.ts';
import { entryRows, keyRow } from './keyed/report.ts';
import { choice, chosen } from './keyed/settings.ts';
import type { TreeType } from './protocol.ts';

type Tree = Heap<Key, string>;
type Node = HeapNode<Key, string>;

const KIND = choice('heap', 'Heap', { min: 'Min', max: 'Max' });
const BUILD = choice('build', 'Build by', { insert: 'Inserting', heapify: 'Heapify' });

export const heapWrapper: TreeType<Node> = keyedType<Tree, Node>({
  look: BINARY_LOOK,
  holding: ONE_KEY,
  placeholder: KEYS_PLACEHOLDER,
  samples: [
    { title: 'Mixed', input: '4 1 3 2 16 9 10 14 8 7' },
    { title: '9 to 1', input: '9 8 7 6 5 4 3 2 1' },
    { title: 'Tasks', input: '3=write 1=plan 4=test 2=design 5=ship' },
    randomSample(),
  ],
  settings: [KIND, BUILD],
  operations: binaryOperations<Tree, Node>(
    pickOperation('extract', 'Extract', 'Extracted', (heap, recorder) => heap.extract(recorder)),
  ),
  create: (settings) => new Heap({ kind: chosen(KIND, settings), build: chosen(BUILD, settings) }),
  rows: (node, place) => [
    ...entryRows(node),
    ['Array index', String(node.index)],
    ...place,
    keyRow('Parent', node.parent),
    keyRow('Left child', node.left),
    keyRow('Right child', node.right),
  ],
  actions: (node) => [...(node.parent ? [] : [{ title: 'Extract', operation: 'extract' }]), ...keyActions([node.key])],
  strip: (heap) => ({
    title: 'Array',
    length: heap.size,
    cell(index) {
      const node = heap.at(index);
      return { text: String(node?.key ?? ''), node };
    },
  }),
});
