import { InputError } from '../../../core/errors.ts';
import type { Exercises, Topic } from '../../../protocol/exercises.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { inserting, keyAskings, ORDER_ASKINGS, onKeys, PATH, SUCCESSOR, traversalAskings } from './common.ts';

/** Beyond it, a tree of two levels is too wide to draw by hand. */
const HIGHEST_ORDER = 8;
const QUESTIONS = { ...ORDER_ASKINGS, ...traversalAskings('text') };

function topicsOf(order: number, ...more: Topic[]): Topic[] {
  return [
    inserting('Split a leaf', 'leaf split'),
    onKeys('delete', 'Borrow from a sibling', 'borrow'),
    PATH,
    inserting('Split the root', 'root split'),
    onKeys('delete', 'Merge with a sibling', 'merge'),
    SUCCESSOR,
    ...more,
    // That takes three levels, which no higher order fills with few keys.
    ...(order === 3 ? [inserting('Split an inner node', 'inner split')] : []),
  ].map((topic) => ({
    ...topic,
    draft(random, size, level) {
      if (order > HIGHEST_ORDER)
        throw new InputError(`Questions are made for orders up to ${HIGHEST_ORDER}, not ${order}`);
      return topic.draft(random, size + order - 3, level);
    },
  }));
}

export function bTreeExercises({ order, split }: Settings): Exercises {
  const hasTwoMiddles = Number(order) % 2 === 0 && split === 'after';
  const ofInsert = ['order', 'split', ...(hasTwoMiddles ? ['middle'] : [])];
  return {
    askings: { ...keyAskings(ofInsert, ['order', 'split', 'sibling', 'delete']), ...QUESTIONS },
    topics: topicsOf(Number(order), onKeys('delete', 'Delete a key of an inner node', 'inner key')),
  };
}

export function bPlusTreeExercises({ order }: Settings): Exercises {
  const { insert, delete: remove, ...others } = keyAskings(['order'], ['order', 'sibling']);
  return {
    askings: {
      ...others,
      ...QUESTIONS,
      insert: { ...insert, note: 'A split node keeps the larger half' },
      delete: { ...remove, note: 'Merge if that fits, else borrow' },
    },
    topics: topicsOf(Number(order)),
  };
}
