import { InputError } from '../../core/errors.ts';
import { counted } from '../../core/text.ts';
import { named } from '../../core/trees/steps.ts';
import { quotedKey } from '../../formats/keys/key-list.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { arrayTable } from '../shared/array-table.ts';
import { keyAction } from '../shared/keyed/actions.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { answered, emptyTree, type Operation, unlessIdle } from '../shared/keyed/operations.ts';
import { chosen, convention } from '../shared/keyed/settings.ts';
import { wordList } from '../shared/keyed/wording.ts';
import { type ForestNode, SetTrees } from './forest.ts';

const UNION = convention('union', 'Union by', { size: 'Size', rank: 'Rank', plain: 'Plain: P under Q' });
const PATHS = convention('paths', 'Paths', { compress: 'Compress', halve: 'Halve', keep: 'Keep' });
const TIES = convention('ties', 'On a tie', { first: 'Q under P', second: 'P under Q' });

const OPERATIONS: readonly Operation<SetTrees, ForestNode>[] = [
  {
    name: 'union',
    title: 'Union',
    edits: true,
    hasButton: true,
    argument: 'two items',
    example: '1 2',
    run({ sets }, { keys }, recorder) {
      // Books list a run of unions as `9-0 3-4`.
      const isItem = (word: string): boolean => sets.has(word);
      const items = keys
        .map(String)
        .flatMap((word) => (isItem(word) ? word : (/^(.+?)[-–](.+)$/.exec(word)?.slice(1) ?? word)));
      if (items.length % 2 === 1) throw new InputError('union needs its items in pairs, as in: union 1 2');
      for (let at = 0; at < items.length; at += 2) sets.union(items[at], items[at + 1], unlessIdle(recorder));
      return {};
    },
  },
  {
    name: 'find',
    title: 'Find',
    hasButton: true,
    argument: 'item',
    example: '2',
    takes: 1,
    run: ({ sets }, { keys: [item] }, recorder) => ({
      result: `Root of ${named(item)}: ${named(sets.find(String(item), recorder))}`,
    }),
  },
  {
    name: 'connected',
    title: 'Connected',
    argument: 'two items',
    example: '1 2',
    takes: 2,
    run: ({ sets }, { keys: [p, q] }, recorder) =>
      answered(
        recorder,
        'compare the two roots',
        `${named(p)} and ${named(q)} are connected: ${sets.connected(String(p), String(q), recorder) ? 'yes' : 'no'}`,
      ),
  },
  {
    name: 'parents',
    title: 'Parent array',
    run({ sets: { members } }, _, recorder) {
      const words = members.map((member) => quotedKey((member.parent ?? member).item));
      return words.length > 0
        ? answered(recorder, 'a root is its own parent', `Parents: ${wordList(words)}`)
        : emptyTree(recorder);
    },
  },
];

export const unionFindWrapper: TreeType<ForestNode> = keyedType<SetTrees, ForestNode>({
  look: {
    children: (node) => node.forest.childrenOf(node),
    label: (node) => node.item,
    badge: (node) => node.forest.remarkOn(node),
    // The sets belong together, so any root stands for the whole forest.
    roots: (node) => (node.parent ? undefined : node.forest.childrenOf(null)),
  },
  holding: { holds: (node, item) => node.item === String(item), isNodeAKey: true },
  placeholder: 'Items, such as 0 1 2 3 4, or a forest, such as 0(1,2) 3(4)',
  samples: [
    { title: 'A forest', input: '0(1,2(3)), 4(5), 6, 7(8,9)' },
    { title: '0 to 9', input: '0 1 2 3 4 5 6 7 8 9' },
    { title: 'a to h', input: 'a b c d e f g h' },
  ],
  settings: [UNION, PATHS, TIES],
  books: {
    clrs: { union: 'rank', paths: 'compress', ties: 'second' },
    sedgewick: { union: 'size', paths: 'keep', ties: 'first' },
  },
  operations: OPERATIONS,
  adapt: String,
  create: (settings) =>
    new SetTrees({ union: chosen(UNION, settings), paths: chosen(PATHS, settings), ties: chosen(TIES, settings) }),
  fill(forest, { keys, values }, { recorder, onRepeat }) {
    if (values.length > 0)
      throw new InputError(`An item has no value, but ${named(keys[values.length - 1])} is given one`);
    forest.load(keys.map(String), recorder, onRepeat);
  },
  roots: (forest) => forest.childrenOf(null),
  rules: async () => (await import('./rules.ts')).UNION_FIND,
  exercises: async (settings) => (await import('./exercises.ts')).unionFindExercises(settings),
  rows: (node, place, [root]) => [
    ['Item', node.item],
    ['Parent', (node.parent ?? node).item],
    ['Root', root.item],
    ['Set', `${counted(root.size, 'item')}, rank ${root.rank}`],
    ...place,
  ],
  actions: (node) => [keyAction('Find', 'find', node.item)],
  tables: ({ sets: { members } }) => [
    arrayTable('Parent array', members.length, (at) => ({
      text: (members[at].parent ?? members[at]).item,
      name: members[at].item,
      node: members[at] as ForestNode,
    })),
  ],
});
