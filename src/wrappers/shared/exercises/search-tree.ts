import type { Exercises, Topic } from '../../../protocol/exercises.ts';
import { keyAskings, ORDER_ASKINGS, onKeys } from './common.ts';

export const SEARCH_TREE_ASKINGS: Exercises['askings'] = { ...keyAskings([], ['delete']), ...ORDER_ASKINGS };
export const TWO_CHILDREN: Topic = onKeys('delete', 'Delete a node with two children', 'two children');
