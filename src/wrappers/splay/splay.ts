import type { Key } from '../../core/trees/key.ts';
import { type SplayNode, SplayTree } from '../../core/trees/splay.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { randomSample, searchTreeParts } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { chosen, convention, MERGED_DUPLICATES } from '../shared/keyed/settings.ts';

type Node = SplayNode<Key, string>;

const JOIN_BY = convention('delete', 'Delete by', { predecessor: 'Predecessor', successor: 'Successor' });

export const splayWrapper: TreeType<Node> = keyedType<SplayTree<Key, string>, Node>({
  ...searchTreeParts(),
  samples: [
    { title: 'Mixed', input: '50 25 75 10 30 60 80 27 55' },
    { title: '1 to 7', input: '1 2 3 4 5 6 7' },
    { title: 'A given tree', input: '40(20(10,30(25,*)),60(50,70))' },
    randomSample(),
  ],
  settings: [JOIN_BY, MERGED_DUPLICATES],
  create: (settings) =>
    new SplayTree({ deleteBy: chosen(JOIN_BY, settings), duplicates: chosen(MERGED_DUPLICATES, settings) }),
  exercises: async () => (await import('./exercises.ts')).splayExercises(),
});
