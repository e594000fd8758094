import { expect, test } from 'vitest';
import { Codes, IdIndex, MISSING } from './id-index.ts';

function codesOf(names) {
  const codes = new Codes(names.length);
  for (const name of names) codes.add(name);
  return codes;
}

const indexOf = (ids) => new IdIndex(codesOf(ids));
const lookUp = (ids, names) => [...indexOf(ids).rowsOf(codesOf(names))];

test('ids with one hash are told apart', () => {
  const [one, other] = ['row-4zp5ha-x', 'row-i19wyp-x'];
  expect(codesOf([one]).codes).toEqual(codesOf([other]).codes);
  expect(lookUp([one, other], [other, one])).toEqual([1, 0]);
  expect(lookUp([one], [other])).toEqual([MISSING]);
  expect([indexOf([one, other]).repeat, indexOf([one, other, other]).repeat]).toEqual([-1, 2]);
});

test('texts are compared to the last bit of each character', () => {
  const names = ['ÿa', '\u0161', 'a', '\u0261', 'ÿ\u0001a', '木'];
  const codes = codesOf(names);
  for (const one of names.keys())
    expect(names.filter((_, other) => codes.isSame(one, codes, other))).toEqual([names[one]]);
});

test('a number is an id only as it is written', () => {
  const ids = ['0', '7', '007', '7.0', '4294967303', '1024', '2048'];
  expect(lookUp(ids, [...ids, '07', ''])).toEqual([...ids.keys(), MISSING, MISSING]);
});

test('300,000 ids that are much alike are all different', () => {
  const ids = Array.from({ length: 300_000 }, (_, at) => `row-${at.toString(36)}`);
  expect(indexOf(ids).repeat).toBe(-1);
  expect(lookUp(ids, ids).every((row, at) => row === at)).toBe(true);
});
