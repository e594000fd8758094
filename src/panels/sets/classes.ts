import { HashSet, ListSet } from '../../core/collections/sets.ts';

export const SET_CLASSES = { hashed: HashSet, list: ListSet } as const;
