import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { building, HEIGHT, making, pair, typing } from '../shared/exercises/common.ts';

function topic(name: string, ...verbs: ('set' | 'query')[]): Topic {
  return {
    name,
    draft(random, _, level) {
      const cells = Array.from({ length: level + 3 }, () => random.between(1, 9 * level));
      const [low, last] = [random.between(0, 1), cells.length - 1];
      const high = random.between(low + 2, last - 1 + low);
      const given = { set: `${random.between(low, high)} ${random.between(1, 9 * level)}`, query: `${low} ${high}` };
      return { input: cells.join(' '), operations: verbs.map((verb) => `${verb} ${given[verb]}`) };
    },
  };
}

export function segmentExercises(): Exercises {
  return {
    askings: {
      set: { ...making('set', 'combine'), say: (given) => `set cell ${pair(given, 'to')}` },
      query: typing((ends) => `the answer to a query of the cells ${pair(ends, 'to')}, both included`, 'combine'),
      replay: building('combine'),
      height: HEIGHT,
    },
    topics: [topic('Set a cell', 'set'), topic('Query', 'query'), topic('Query after a change', 'set', 'query')],
  };
}
