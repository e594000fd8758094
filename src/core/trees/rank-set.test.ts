import { expect, test } from 'vitest';
import { SeededRandom } from '../seeded-random.ts';
import { RankSet } from './rank-set.ts';

test.each([2, 31, 32, 33, 1_023, 1_024, 32_768, 2_000_001])('finds the neighbours of a number below %i', (last) => {
  const random = new SeededRandom(last);
  const set = new RankSet(last);
  const members = [0, last];
  for (let round = 0; round < 300; round++) {
    const bound = random.pick([1, last - 1, random.between(1, last - 1)]);
    expect(set.before(bound)).toBe(Math.max(...members.filter((member) => member < bound)));
    expect(set.after(bound)).toBe(Math.min(...members.filter((member) => member > bound)));
    set.add(bound);
    members.push(bound);
  }
});
