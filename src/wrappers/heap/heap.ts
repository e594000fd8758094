import type { Recorder } from '../../core/recorder.ts';
import { Heap } from '../../core/trees/heap.ts';
import type { HeapNode } from '../../core/trees/heap-node.ts';
import type { Key } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import type { Outcome } from '../../protocol/reading.ts';
import type { Setting } from '../../protocol/settings.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { arrayTable } from '../shared/array-table.ts';
import { keyAction, keyActions } from '../shared/keyed/actions.ts';
import { BINARY_LOOK, KEYS_PLACEHOLDER, ONE_KEY, randomSample } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import {
  answered,
  conclude,
  emptyTree,
  keyOperations,
  type Operation,
  pickOperation,
  traversals,
  unlessIdle,
} from '../shared/keyed/operations.ts';
import { entryRows, keyRow, type Row } from '../shared/keyed/report.ts';
import { choice, chosen, convention } from '../shared/keyed/settings.ts';
import { OF_KEYS } from '../shared/keyed/spec.ts';
import { entryWords, wordList } from '../shared/keyed/wording.ts';

type Tree = Heap<Key, string>;
type Node = HeapNode<Key, string>;

const KIND = convention('heap', 'Heap', { min: 'Min', max: 'Max' });
const BUILD = convention('build', 'Build by', { insert: 'Inserting', heapify: 'Heapify', none: 'Leaving as given' });
const TIES = convention('ties', 'Of equal children, lift', { right: 'The right', left: 'The left' });
const ARITY: Setting = { name: 'arity', title: 'Children of a node', default: '2', bounds: { min: 2, max: 1_000 } };
const INDEX = choice('index', 'Index from', { 0: '0', 1: '1' } as Record<'0' | '1', string>);

const children = (node: Node): readonly (Node | null)[] => node.children;

/** Finds the key without a step for each cell: the search is not what the operation is about. */
function onKey(
  run: (heap: Tree, node: Node, keys: Key[], recorder: Recorder<Node>) => Outcome,
): Operation<Tree, Node>['run'] {
  return (heap, { keys }, recorder) => {
    const node = heap.find(keys[0]);
    if (node) return run(heap, node, keys, recorder);
    const notice = `${named(keys[0])} is not in the tree`;
    conclude(recorder, 'look for the key', notice);
    return { notices: [notice] };
  };
}

function sift(direction: 'up' | 'down'): Operation<Tree, Node> {
  return {
    name: `sift-${direction}`,
    title: `Sift ${direction}`,
    argument: 'key',
    takes: 1,
    needs: 'nothing',
    run: onKey((heap, node, _, recorder) => {
      const partners: string[] = [];
      // A step that leaves the key in another cell is a swap, with the second node that it names.
      let { index } = node;
      const listener: Recorder<Node> = {
        write: recorder.write.bind(recorder),
        recordCase: recorder.recordCase?.bind(recorder),
        step(step) {
          const output = node.index === index ? undefined : named(step.nodes?.[1].key);
          if (output !== undefined) partners.push(output);
          index = node.index;
          // A step's first node is the one that it outputs.
          recorder.step(output === undefined ? step : { ...step, output, nodes: step.nodes?.toReversed() });
        },
      };
      heap[direction === 'up' ? 'siftUp' : 'siftDown'](node, listener);
      return { result: `${named(node.key)} swapped with: ${partners.join(' ') || 'nothing'}` };
    }),
  };
}

const OPERATIONS: readonly Operation<Tree, Node>[] = [
  ...keyOperations<Node>(false).map((operation) =>
    operation.name === 'search' ? { ...operation, needs: 'nothing' as const } : operation,
  ),
  pickOperation('extract', 'Extract', 'Extracted', (heap, recorder) => heap.extract(unlessIdle(recorder))),
  {
    name: 'change',
    title: 'Change a key',
    edits: true,
    argument: 'the old key and the new',
    example: '9 1',
    takes: 2,
    run: onKey((heap, node, [, key], recorder) => {
      heap.change(node, key, unlessIdle(recorder));
      return {};
    }),
  },
  sift('down'),
  sift('up'),
  {
    name: 'heapify',
    title: 'Heapify',
    edits: true,
    needs: 'nothing',
    run(heap, _, recorder) {
      heap.heapify(recorder);
      conclude(recorder, 'sift down each parent', 'The array is a heap');
      return {};
    },
  },
  {
    name: 'sort',
    title: 'Heapsort',
    transient: true,
    run: (heap, _, recorder) =>
      heap.root ? { result: `Sorted: ${wordList(heap.sort(recorder).flatMap(entryWords))}` } : emptyTree(recorder),
  },
  {
    name: 'array',
    title: 'Array',
    needs: 'nothing',
    run(heap, _, recorder) {
      const words = Array.from({ length: heap.size }, (_, index) => entryWords(heap.at(index) as Node)[0]);
      return heap.root
        ? answered(recorder, 'read the cells from the left', `Array: ${wordList(words)}`)
        : emptyTree(recorder);
    },
  },
  ...traversals<Node>({ children, items: (node) => [entryWords(node)] }),
];

function childRows(node: Node, arity: number): Row[] {
  if (arity === 2) return [keyRow('Left child', node.left), keyRow('Right child', node.right)];
  return [['Children', node.children.map((child) => String(child?.key)).join(', ') || 'none']];
}

export const heapWrapper: TreeType<Node> = keyedType<Tree, Node>({
  ...OF_KEYS,
  look: { ...BINARY_LOOK, children },
  holding: ONE_KEY,
  placeholder: KEYS_PLACEHOLDER,
  samples: [
    { title: 'Mixed', input: '4 1 3 2 16 9 10 14 8 7' },
    { title: '9 to 1', input: '9 8 7 6 5 4 3 2 1' },
    { title: 'Tasks', input: '3=write 1=plan 4=test 2=design 5=ship' },
    randomSample(),
    { title: 'Watch heapsort', input: '5 9 2 7 4 8', operation: 'sort', job: 'Teach a step' },
  ],
  settings: [KIND, BUILD, TIES, INDEX, ARITY],
  follows: 'Python’s heapq',
  books: {
    clrs: { heap: 'max', build: 'heapify', ties: 'left', index: '1', height: 'edges' },
    sedgewick: { heap: 'max', build: 'insert', ties: 'left', index: '1', height: 'edges' },
  },
  operations: OPERATIONS,
  create: (settings) =>
    new Heap({
      kind: chosen(KIND, settings),
      arity: Number(settings.arity),
      build: chosen(BUILD, settings),
      ties: chosen(TIES, settings),
      firstIndex: chosen(INDEX, settings) === '1' ? 1 : 0,
    }),
  rules: async () => (await import('./rules.ts')).HEAP,
  exercises: async (settings) => (await import('./exercises.ts')).heapExercises(settings),
  isUnchecked: (settings) => chosen(BUILD, settings) === 'none',
  rows: (node, place, _, settings) => [
    ...entryRows(node),
    ['Array index', String(node.index + Number(chosen(INDEX, settings)))],
    ...place,
    keyRow('Parent', node.parent),
    ...childRows(node, Number(settings.arity ?? 2)),
  ],
  actions: (node, heap) => [
    ...(node.parent ? [] : [{ title: 'Extract', operation: 'extract' }]),
    ...keyActions([node.key]),
    ...(heap.build === 'none'
      ? [keyAction('Sift down', 'sift-down', node.key), keyAction('Sift up', 'sift-up', node.key)]
      : []),
  ],
  tables: (heap) => [
    arrayTable('Array', heap.size + heap.sortedCount, (index) => {
      const node = heap.at(index);
      return { text: String(node?.key ?? ''), name: String(index + heap.firstIndex), node };
    }),
  ],
});
