import { describe, expect, it } from 'vitest';
import { HashSet } from './sets.ts';
import { LinkedStack } from './stacks.ts';
import { overallTrace, Trace, traced, traceOf } from './traced.ts';

function lines(trace: Trace): string[] {
  return trace.log.map(({ name, access, member, given }) => `${name} ${access} ${member} ${given}`.trim());
}

describe('traced', () => {
  it('logs the reads, writes and calls of an array', () => {
    const list = traced([1, 2], { name: 'x' });
    list[0] = list[1];
    list.push(3);
    expect([...list]).toEqual([2, 2, 3]);
    expect(lines(traceOf(list))).toEqual(['x read 1', 'x write 0 2', 'x call push 3', 'x call iterate']);
    expect(traceOf(list).members.get('[]')).toBe(2);
  });

  it('counts for each instance and overall', () => {
    const overall = new Trace();
    const [x, y] = [traced(new LinkedStack('ab'), { overall }), traced(new LinkedStack('c'), { overall })];
    expect([x.length, x.concat(y).length]).toEqual([2, 3]);
    expect(traceOf(y).counts).toEqual({ read: 0, write: 0, call: 1 });
    expect(overall.counts).toEqual({ read: 1, write: 0, call: 2 });
  });

  it('still traces a chain of calls, and counts it in the shared trace', () => {
    const before = overallTrace.counts.call;
    traced(new HashSet()).add(1).add(2);
    traced(new Map()).set(1, 1).get(1);
    expect(overallTrace.counts.call - before).toBe(4);
  });

  it('keeps only the latest entries, but counts them all', () => {
    const overall = new Trace(2);
    const set = traced(new Set(), { name: 's', overall });
    for (const item of 'abcde') set.add(item);
    expect([lines(overall), overall.counts.call]).toEqual([['s call add d', 's call add e'], 5]);
  });
});
