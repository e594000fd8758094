import { describe, expect, it } from 'vitest';
import { SORT_DEFAULTS } from './fields.ts';
import { answerSort } from './jobs.ts';
import { momentAt } from './moment.ts';

const ask = (change) => answerSort({ ...SORT_DEFAULTS, ...change });

describe('the Sort panel', () => {
  it.each([
    [{ items: 'spam' }, "'amps'"],
    [{ items: '2024-01-05, 2023-12-31' }, "['2023-12-31', '2024-01-05']"],
    [{ items: '90210 02134' }, "['02134', '90210']"],
    [{ items: '90210 02134', itemsReadAs: 'numbers' }, '[2134, 90210]'],
    [{ items: '[{due-date: 2}, {due-date: 1}]', by: 'field', field: 'due-date' }, "[{'due-date': 1}, {'due-date': 2}]"],
    [{ items: '' }, '[]'],
    [{ items: '(1, 3, 2)', direction: 'descending' }, '(3, 2, 1)'],
    [{ items: "[{'n': 2}, {'n': 1}]", by: 'field', field: 'n' }, "[{'n': 1}, {'n': 2}]"],
    [{ items: 'ab ba', by: 'field', field: '-1' }, "['ba', 'ab']"],
    [{ items: 'ccc b a', by: 'key', key: 'len(x)' }, "['b', 'a', 'ccc']"],
    [{ items: 'ccc b a', by: 'test', test: 'len(x) <= len(y)' }, "['b', 'a', 'ccc']"],
  ])('sorts %j', (change, printed) => {
    expect(ask(change).result.printed).toBe(printed);
  });

  it.each([
    [{ items: '1 a' }, 'items', 'Cannot order'],
    [{ by: 'field', field: 'age' }, 'field', "no field 'age'"],
    [{ by: 'field', field: ' ' }, 'field', 'Type a key'],
    [{ by: 'key', key: 'x +' }, 'key', 'column'],
    [{ by: 'test', test: 'x < z' }, 'test', '"z" is not defined'],
  ])('blames %j on its field', (change, field, cause) => {
    expect(ask(change).notes.faults[field].message).toContain(cause);
  });

  it('tells each step of the insertion sort', () => {
    const { insertion } = ask({ items: '3 1 4' }).result;
    expect(insertion.steps.map((_, at) => momentAt(insertion, at + 1).sentence)).toEqual([
      '3 goes in first.',
      'Does 1 come before 3? Yes.',
      '1 goes in front of 3.',
      'Does 4 come before 1? No.',
      'Does 4 come before 3? No.',
      '4 goes at the end. All are sorted.',
    ]);
    expect(momentAt(insertion, 4)).toMatchObject({ placed: [1, 0], waiting: [2], moving: 2, rival: 1, comparisons: 2 });
  });

  it('stops the insertion sort on a long input, and steps through its start', () => {
    const { insertion, printed } = ask({ items: 'range(50000)' }).result;
    expect(printed).toMatch(/…\] \(50,000 items\)$/);
    expect(insertion).toMatchObject({ comparisons: 250_000, placedCount: 707 });
    expect(momentAt(insertion, insertion.steps.length).placed).toHaveLength(40);
  });
});
