import { describe, expect, it } from 'vitest';
import { timeHeats } from './timing.ts';

const ignore = () => undefined;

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
