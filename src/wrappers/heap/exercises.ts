import { InputError } from '../../core/errors.ts';
import type { SeededRandom } from '../../core/seeded-random.ts';
import type { Asking, Exercises, Topic } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { asking, inserting, keyAskings, making, onKeys, pair, someKeys, typing } from '../shared/exercises/common.ts';

/** Beyond it, a heap of three levels is too wide to draw by hand. */
const HIGHEST_ARITY = 5;

/** Deals keys, which come top first, to cells whose parents have theirs. */
function heapArray(random: SeededRandom, keys: readonly number[], arity: number): number[] {
  const cells: number[] = [];
  const open = [0];
  for (const key of keys) {
    const [cell] = open.splice(random.between(0, open.length - 1), 1);
    cells[cell] = key;
    open.push(
      ...Array.from({ length: arity }, (_, at) => arity * cell + 1 + at).filter((child) => child < keys.length),
    );
  }
  return cells;
}

/** A heap but for one key: a low one at the root, or a high one at the end. */
function sifting(direction: 'up' | 'down', sign: number, arity: number): Topic {
  return {
    name: `The swaps of a sift ${direction}`,
    draft(random, size) {
      const keys = someKeys(random, size + 2).sort((a, b) => sign * (a - b));
      const at = random.between(0, 2);
      const [stray] = keys.splice(direction === 'up' ? at : -1 - at, 1);
      const cells = heapArray(random, keys, arity);
      cells[direction === 'up' ? cells.length : 0] = stray;
      return {
        input: cells.join(' '),
        building: { settings: { build: 'none' } },
        operations: [`sift-${direction} ${stray}`],
      };
    },
  };
}

function built(build: string, topic: Topic, ...then: string[]): Topic {
  return {
    ...topic,
    draft(...given) {
      const { input, operations } = topic.draft(...given);
      return { input, building: { settings: { build } }, operations: [...operations, ...then] };
    },
  };
}

function swaps(direction: 'up' | 'down', relies: readonly string[]): Asking {
  return {
    kind: 'order',
    relies,
    say: (key) => `Sift ${key} ${direction}: click each key that it swaps with`,
  };
}

/** A wider heap needs more keys to have as many levels. */
function widened(topic: Topic, arity: number): Topic {
  return {
    ...topic,
    draft(random, size, level) {
      if (arity > HIGHEST_ARITY)
        throw new InputError(`Questions are made for heaps with up to ${HIGHEST_ARITY} children a node, not ${arity}`);
      return topic.draft(random, size + 2 * (arity - 2), level);
    },
  };
}

export function heapExercises(settings: Settings): Exercises {
  const sign = settings.heap === 'max' ? -1 : 1;
  const arity = Number(settings.arity ?? 2);
  // A heap is taken to be binary unless the question says otherwise.
  const kind = arity === 2 ? ['heap'] : ['heap', 'arity'];
  const extracting: Topic = {
    name: 'Extract and sift down',
    cases: ['sift down'],
    draft: (random, size, level) => ({
      input: someKeys(random, size + 1).join(' '),
      operations: new Array(level).fill('extract'),
    }),
  };
  const keyed = keyAskings(kind, kind);
  return {
    askings: {
      ...keyed,
      replay: { ...keyed.replay, relies: [...kind, 'build'] },
      delete: { ...keyed.delete, note: 'The last key fills the gap' },
      extract: making('extract the root', ...kind),
      change: { ...making('change', ...kind), say: (keys) => `change ${pair(keys, 'to')}` },
      heapify: making('heapify bottom-up', ...kind),
      'sift-up': swaps('up', kind),
      'sift-down': swaps('down', kind),
      array: typing(() => 'the array of the heap, from its first cell'),
      sort: typing(() => 'the keys as heapsort gives them, in rising order'),
    },
    topics: [
      built('insert', inserting('Insert and sift up', 'sift up')),
      sifting('down', sign, arity),
      built('insert', extracting),
      built('insert', inserting('The array after inserting', 'sift up'), 'array'),
      built('none', asking('Heapify', 'heapify')),
      sifting('up', sign, arity),
      built('insert', onKeys('delete', 'Delete any key', 'sift up', 'sift down')),
    ].map((topic) => widened(topic, arity)),
  };
}
