import { describe, expect, it } from 'vitest';
import { raceSets } from '../../sets/race.ts';
import { raceStacks } from '../../stacks/race.ts';
import { SET_RACE_DEFAULTS, STACK_RACE_DEFAULTS } from './fields.ts';
import { timeHeats } from './timing.ts';

const ignore = () => undefined;
const outline = ({ result }) => result.map(({ title, times }) => `${title}: ${times.map(({ name }) => name).join()}`);

describe('timing', () => {
  it('gives the median time of one run, and reports progress to the end', () => {
    let clock = 0;
    const runner = (name, costs) => ({
      name,
      run() {
        clock += costs.length > 1 ? costs.shift() : costs[0];
        return 0;
      },
    });
    const shares = [];
    const runners = [runner('uneven', [900, 30, 50, 40, 20]), runner('brief', [0.25])];
    const [{ times }] = timeHeats(
      [{ title: '', runners }],
      ({ share }) => shares.push(share),
      () => clock,
    );
    expect(times.map(({ milliseconds }) => milliseconds)).toEqual([40, 0.25]);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  });

  it('refuses a runner that does other work than the rest', () => {
    const runners = [1, 2].map((tally) => ({ name: `Runner ${tally}`, run: () => tally }));
    expect(() => timeHeats([{ title: '', runners }], ignore)).toThrow('Runner 1 gave a different result');
  });
});

describe('a race', () => {
  it('runs both sets and the built-in one', () => {
    expect(outline(raceSets(SET_RACE_DEFAULTS, ignore))).toEqual([
      'Sets of 50, 20, 10 and 5 items, 5 times: List-backed,Hashed,Built-in Set',
    ]);
  });

  it('runs every stack, with more reads than items too', () => {
    expect(outline(raceStacks({ rounds: '2', pushes: '3', pops: '0', reads: '7' }, ignore))).toEqual([
      '7 reads a round: Array,Copy on push,Linked pairs,Packed bytes,Built-in Array',
    ]);
  });

  it('blames each bad size on its field', () => {
    const { notes } = raceStacks({ ...STACK_RACE_DEFAULTS, rounds: '0', pops: '201', reads: '1 x' }, ignore);
    expect(Object.keys(notes.faults)).toEqual(['rounds', 'pops', 'reads']);
    expect(raceSets({ sizes: '5', repeats: '1' }, ignore).notes.faults.sizes.message).toContain('2 to 8 numbers');
  });
});
