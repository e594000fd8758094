import { describe, expect, it } from 'vitest';
import { bagof, find, join, match, product, project, select } from './tables.ts';

const ada = { name: 'ada', job: 'engineer' };
const max = { name: 'max', job: 'engineer' };
const mia = { name: 'mia', job: 'chief' };
const staff = [ada, max, mia, { ...ada }];
const pay = [
  { job: 'engineer', pay: [25, 60] },
  { job: 'cook', pay: null },
];

describe('relational algebra', () => {
  it('keeps repeated rows, except in a projection', () => {
    expect(select(staff, 'job', 'engineer')).toEqual([ada, max, ada]);
    expect(find(staff, 'name', '>', 'ada')).toEqual([max, mia]);
    expect(bagof(staff, (row) => row.name.endsWith('a'))).toEqual([ada, mia, ada]);
    expect(match(staff, pay, 'job')).toEqual([ada, max, ada]);
    expect(project(staff, ['job'])).toEqual([{ job: 'engineer' }, { job: 'chief' }]);
  });

  it('joins on a field, also a compound one', () => {
    expect(join(staff, pay, 'job')).toEqual([ada, max, ada].map((row) => ({ ...row, pay: [25, 60] })));
    expect(join(pay, [{ pay: [25, 60], job: 'pilot' }], 'pay')).toEqual([{ ...pay[0], job_1: 'pilot' }]);
  });

  it('gives a clashing field a name that neither row has', () => {
    expect(product([{ a: 1, a_1: 2 }], [{ a: 3, a_2: 4 }])).toEqual([{ a: 1, a_1: 2, a_3: 3, a_2: 4 }]);
  });

  it('returns rows of the type that it was given', () => {
    expect(product([new Map([[1, 'a']])], [{ b: 2 }])).toEqual([
      new Map<unknown, unknown>([
        [1, 'a'],
        ['b', 2],
      ]),
    ]);
  });

  it('treats __proto__ as a field like any other', () => {
    const [row] = product([{ a: 1 }], [JSON.parse('{"__proto__": 2}')]);
    expect(Object.entries(row)).toEqual([
      ['a', 1],
      ['__proto__', 2],
    ]);
  });

  it('names a missing field and a row that is not one', () => {
    expect(() => join(staff, pay, 'name')).toThrow("no field 'name'");
    expect(() => product([1], pay)).toThrow('must be a dict, not a number');
  });

  it('joins long tables, and refuses a product or a join that is too large', () => {
    const long = Array.from({ length: 10_000 }, (_, id) => ({ id, group: 0 }));
    expect(join(long, long, 'id')).toHaveLength(long.length);
    expect(() => product(long, long)).toThrow('2,000,000');
    expect(() => join(long, long, 'group')).toThrow('2,000,000');
    expect(() => product(long, long.slice(0, 150))).toThrow('10,000,000');
  });
});
