import { cannotTell, type Verdict } from '../../core/verdict.ts';
import type { Exercises, Level, Topic } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { HEIGHT, making, pair, typing } from '../shared/exercises/common.ts';
import { firstTold, rightIf } from '../shared/exercises/verdicts.ts';

/** `operate` is given a source of items, in pairs that differ. */
function topic(name: string, cases: string[], operate: (two: () => number[], level: Level) => string[]): Topic {
  return {
    name,
    cases,
    draft(random, _, level) {
      const items = Array.from({ length: 4 + 2 * level }, (__, at) => at);
      const two = (): number[] => random.some(items, 2);
      // Plain unions with no compression leave paths that are worth shortening.
      const unions = items.slice(2).map(() => `union ${two().join(' ')}`);
      return {
        input: items.join(' '),
        building: { settings: { union: 'plain', paths: 'keep' }, operations: unions },
        operations: operate(two, level),
      };
    },
  };
}

const unions = (two: () => number[], level: Level): string[] =>
  Array.from({ length: level === 3 ? 2 : 1 }, () => `union ${two().join(' ')}`);
const finding = (two: () => number[]): string[] => [`find ${two()[0]}`];

const YES = /^(?:yes|y|true|t|connected)(?:,? they are(?: connected| in (?:one|the same) set)?)?!?$/i;
const NO = /^(?:no|n|false|f|not connected)(?:,? they are(?: not|n't)(?: connected| in (?:one|the same) set)?)?!?$/i;

function markYesOrNo(readings: readonly string[], right: string): Verdict {
  return firstTold(readings, (text) =>
    YES.test(text) || NO.test(text)
      ? rightIf(YES.test(text) === YES.test(right), 'Follow each item up to its root.')
      : cannotTell('Type yes or no.'),
  );
}

export function unionFindExercises({ union, paths }: Settings): Exercises {
  const isPlain = union === 'plain';
  const relies = ['union', 'paths', ...(isPlain ? [] : ['ties'])];
  return {
    askings: {
      union: {
        kind: 'tree',
        relies,
        say: (items) =>
          /^\S+\s+\S+$/.test(items) && !items.includes('-')
            ? `unite P = ${pair(items, 'with Q =')}`
            : `unite each pair of ${items}`,
      },
      find: paths === 'keep' ? typing((item) => `the root of ${item}`) : making('find', 'paths'),
      connected: { ...typing((items) => `yes or no: are ${pair(items)} in one set`), mark: markYesOrNo },
      parents: typing(() => 'the parent of each item, in the order of the items. A root is its own parent'),
      height: HEIGHT,
    },
    topics: [
      topic('Union', ['join'], unions),
      paths === 'keep' ? topic('Find', [], finding) : topic('Find and shorten the path', ['shorten'], finding),
      topic('The parent array', ['join', 'tie'], (two, level) => [...unions(two, level), 'parents']),
      ...(isPlain ? [] : [topic('Union on a tie', ['tie'], unions)]),
    ],
  };
}
