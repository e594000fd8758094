import { InputError } from '../../core/errors.ts';
import type { Decimal } from '../../core/trees/decimal.ts';
import type { Key } from '../../core/trees/key.ts';
import { rangeText, type SegmentNode, SegmentTree } from '../../core/trees/segment-tree.ts';
import { named } from '../../core/trees/steps.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { arrayTable } from '../shared/array-table.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { numberOf } from '../shared/keyed/numbers.ts';
import { answered, type Operation } from '../shared/keyed/operations.ts';
import { chosen } from '../shared/keyed/settings.ts';
import { OF_KEYS } from '../shared/keyed/spec.ts';
import { COMBINE, COMBINERS } from './combine.ts';

type Tree = SegmentTree<Decimal> & { readonly title: string };
type Node = SegmentNode<Decimal>;

const indexOf = (key: Key): number => Number(numberOf(key, 'An index'));

const OPERATIONS: readonly Operation<Tree, Node>[] = [
  {
    name: 'query',
    title: 'Query',
    argument: 'two indexes',
    example: '1 3',
    takes: 2,
    run(tree, { keys }, recorder) {
      const [low, high] = keys.map(indexOf);
      return answered(
        recorder,
        'combine the totals taken',
        `${tree.title} of cells ${low} to ${high}: ${tree.query(low, high, recorder)}`,
      );
    },
  },
  {
    name: 'set',
    title: 'Set',
    argument: 'an index and a value',
    example: '2 7',
    takes: 2,
    run(tree, { keys: [index, value] }, recorder) {
      tree.set(indexOf(index), numberOf(value, 'A value'), recorder);
      return {};
    },
  },
];

export const segmentWrapper: TreeType<Node> = keyedType<Tree, Node>({
  look: { children: ({ left, right }) => [left, right], label: ({ total }) => String(total ?? '?'), badge: rangeText },
  holding: { holds: ({ low, high }, _, index) => low === index && high === index },
  placeholder: 'Numbers, such as 1 3 -2 8 -7',
  samples: [
    { title: 'Eight numbers', input: '5 8 6 3 2 7 2 6' },
    { title: 'With negatives', input: '1 3 -2 8 -7' },
    { title: 'Prices', input: '1.20 0.35 4.99 2.50 0.10 0.20' },
  ],
  settings: [COMBINE],
  operations: OPERATIONS,
  create(settings) {
    const { combine, title } = COMBINERS[chosen(COMBINE, settings)];
    return Object.assign(new SegmentTree(combine), { title });
  },
  fill(tree, { keys, values }, { recorder }) {
    if (values.length > 0)
      throw new InputError(`A cell is one number, but ${named(keys[values.length - 1])} is given a value`);
    tree.load(
      keys.map((key, at) => (typeof key === 'string' ? numberOf(key, `Cell ${at}`) : key)),
      recorder,
    );
  },
  roots: OF_KEYS.roots,
  rules: async () => (await import('./rules.ts')).SEGMENT,
  exercises: async () => (await import('./exercises.ts')).segmentExercises(),
  rows: (node, place) => [
    [node.left ? 'Total' : 'Value', String(node.total ?? 'not yet known')],
    [node.left ? 'Cells' : 'Cell', rangeText(node)],
    ...place,
  ],
  actions: ({ low, high }) => [{ title: 'Query this range', operation: `query ${low} ${high}` }],
  tables: (tree) => [
    arrayTable('Array', tree.length, (index) => {
      const node = tree.leafAt(index);
      return { text: String(node.total ?? '?'), node };
    }),
  ],
});
