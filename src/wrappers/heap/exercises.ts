import type { SeededRandom } from '../../core/seeded-random.ts';
import type { Asking, Exercises, Topic } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { asking, inserting, keyAskings, making, onKeys, pair, someKeys, typing } from '../shared/exercises/common.ts';

/** Deals keys, which come top first, to cells whose parents have theirs. */
function heapArray(random: SeededRandom, keys: readonly number[]): number[] {
  const cells: number[] = [];
  const open = [0];
  for (const key of keys) {
    const [cell] = open.splice(random.between(0, open.length - 1), 1);
    cells[cell] = key;
    open.push(...[2 * cell + 1, 2 * cell + 2].filter((child) => child < keys.length));
  }
  return cells;
}

/** A heap but for one key: a low one at the root, or a high one at the end. */
function sifting(direction: 'up' | 'down', sign: number): Topic {
  return {
    name: `The swaps of a sift ${direction}`,
    draft(random, size) {
      const keys = someKeys(random, size + 2).sort((a, b) => sign * (a - b));
      const at = random.between(0, 2);
      const [stray] = keys.splice(direction === 'up' ? at : -1 - at, 1);
      const cells = heapArray(random, keys);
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

function swaps(direction: 'up' | 'down'): Asking {
  return {
    kind: 'order',
    relies: ['heap'],
    say: (key) => `Sift ${key} ${direction}: click each key that it swaps with`,
  };
}

export function heapExercises({ heap }: Settings): Exercises {
  const sign = heap === 'max' ? -1 : 1;
  const extracting: Topic = {
    name: 'Extract and sift down',
    cases: ['sift down'],
    draft: (random, size, level) => ({
      input: someKeys(random, size + 1).join(' '),
      operations: new Array(level).fill('extract'),
    }),
  };
  const keyed = keyAskings(['heap'], ['heap']);
  return {
    askings: {
      ...keyed,
      replay: { ...keyed.replay, relies: ['heap', 'build'] },
      delete: { ...keyed.delete, note: 'The last key fills the gap' },
      extract: making('extract the root', 'heap'),
      change: { ...making('change', 'heap'), say: (keys) => `change ${pair(keys, 'to')}` },
      heapify: making('heapify bottom-up', 'heap'),
      'sift-up': swaps('up'),
      'sift-down': swaps('down'),
      array: typing(() => 'the array of the heap, from its first cell'),
      sort: typing(() => 'the keys as heapsort gives them, in rising order'),
    },
    topics: [
      built('insert', inserting('Insert and sift up', 'sift up')),
      sifting('down', sign),
      built('insert', extracting),
      built('insert', inserting('The array after inserting', 'sift up'), 'array'),
      built('none', asking('Heapify', 'heapify')),
      sifting('up', sign),
      built('insert', onKeys('delete', 'Delete any key', 'sift up', 'sift down')),
    ],
  };
}
