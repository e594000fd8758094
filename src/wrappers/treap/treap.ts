import type { Key } from '../../core/trees/key.ts';
import { Treap, type TreapNode } from '../../core/trees/treap.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { BINARY_LOOK, randomSample, searchTreeParts, searchTreeRows } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { numberOf } from '../shared/keyed/numbers.ts';
import { chosen, MERGED_DUPLICATES } from '../shared/keyed/settings.ts';

type Node = TreapNode<Key, string>;

const KEY = String.raw`[^\s,;:=()[\]{}"']+`;
const PRIORITY = String.raw`[-−+]?\.?\d[\d.]*`;
const WITH_COLON = new RegExp(String.raw`(?<![^\s,;([{])(${KEY}):(?=${PRIORITY}(?![^\s,;)\]}]))`, 'g');
const LONE_PAIR = new RegExp(String.raw`^(\s*)\(( *${KEY} *),( *${PRIORITY} *)\)(?=\s*$)`);

/** Books write a key with its priority as `50:12` or `(13, 2)`, which other trees read as a time and as two keys. */
function withEqualsSigns(list: string): string {
  return (list.includes(':') ? list.replace(WITH_COLON, '$1=') : list).replace(LONE_PAIR, '$1 $2=$3 ');
}

export const treapWrapper: TreeType<Node> = keyedType<Treap<Key, string>, Node>({
  ...searchTreeParts(),
  look: { ...BINARY_LOOK, value: (node) => node.value ?? String(node.priority) },
  placeholder: 'Keys, each perhaps with its priority, such as 3=10 1=25 9=4',
  samples: [
    { title: 'With priorities', input: '50=12 25=30 75=21 10=64 30=47 60=5 80=38' },
    { title: '1 to 10', input: '1 2 3 4 5 6 7 8 9 10' },
    randomSample(),
  ],
  respell: withEqualsSigns,
  settings: [MERGED_DUPLICATES],
  follows: 'Open Data Structures',
  create: (settings) =>
    new Treap({
      duplicates: chosen(MERGED_DUPLICATES, settings),
      priorityOf: (value) => Number(numberOf(value, 'A priority')),
    }),
  rules: async () => (await import('./rules.ts')).TREAP,
  exercises: async () => (await import('./exercises.ts')).treapExercises(),
  rows: (node, place) =>
    searchTreeRows(node, place).map((row) =>
      row[0] === 'Value' ? ['Priority', node.value ?? `${node.priority} (drawn from the seed)`] : row,
    ),
});
