import { describe, expect, it } from 'vitest';
import { REVERSE_DEFAULTS } from './fields.ts';
import { answerReverse, recursionTree } from './jobs.ts';

const ask = (change) => answerReverse({ ...REVERSE_DEFAULTS, ...change });

describe('the Reverse panel', () => {
  it.each(['iterative', 'recursive'])('keeps the type and whole graphemes, by the %s method', (method) => {
    const printed = ['a👍🏽b', '(1, 2)', '{1, 2}', "''"].map((items) => ask({ items, method }).result.printed);
    expect(printed).toEqual(["'b👍🏽a'", '(2, 1)', '{2, 1}', "''"]);
  });

  it.each([
    ['permute', "'abc'012 'acb'021 'bac'102 'bca'120 'cab'201 'cba'210"],
    ['subset', "'ab'01 'ac'02 'ba'10 'bc'12 'ca'20 'cb'21"],
    ['combo', "'ab'01 'ac'02 'bc'12"],
  ])('lists %s with positions', (arrangement, expected) => {
    const { listed } = ask({ items: 'abc', arrangement }).result.arrangements;
    expect(listed.map(({ label, positions }) => label + positions.join('')).join(' ')).toBe(expected);
  });

  it('reverses a hyphenated word and a phone number by character', () => {
    expect(['race-car', '555-1234'].map((items) => ask({ items }).result.printed)).toEqual([
      "'rac-ecar'",
      "'4321-555'",
    ]);
  });

  it('offers the digits of a number', () => {
    expect(ask({ items: '12345' }).notes.others.items).toMatchObject([{ title: 'As characters' }]);
    expect(ask({ items: '12345', itemsReadAs: 'characters' }).result.printed).toBe("'54321'");
  });

  it('lists a part of many arrangements, with their count', () => {
    const { count, listed } = ask({ items: 'range(7)', arrangement: 'permute' }).result.arrangements;
    expect([count, listed.length]).toEqual([5040, 120]);
  });

  it('still reverses what has too many arrangements', () => {
    const { notes, result } = ask({ items: 'range(20)', arrangement: 'permute' });
    expect(notes.faults.arrangement.message).toContain('too large');
    expect(result.printed).toMatch(/^\[19, 18/);
  });

  it('draws each call with what it returned', () => {
    const { label, children } = JSON.parse(recursionTree({ ...REVERSE_DEFAULTS, items: 'abc' }).input);
    expect([label, ...children.map((child) => child.label)]).toEqual(["'abc' → 'cba'", "'a' → 'a'", "'bc' → 'cb'"]);
  });
});
