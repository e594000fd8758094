import { expect, test } from 'vitest';
import { codeOf, IdIndex, MISSING } from './id-index.ts';

const indexOf = (ids) => new IdIndex(Int32Array.from(ids, codeOf), (row) => ids[row]);

function lookUp(ids, names) {
  const codes = Int32Array.from(names, codeOf);
  indexOf(ids).replaceAll(codes, (at) => names[at]);
  return [...codes];
}

test('ids with one hash are told apart', () => {
  const [one, other] = ['costarring', 'liquid'];
  expect(codeOf(one)).toBe(codeOf(other));
  expect(lookUp([one, other], [other, one])).toEqual([1, 0]);
  expect(lookUp([one], [other])).toEqual([MISSING]);
  expect([indexOf([one, other]).repeat, indexOf([one, other, other]).repeat]).toEqual([-1, 2]);
});

test('a number is an id only as it is written', () => {
  const ids = ['0', '7', '007', '7.0', '4294967303', '1024', '2048'];
  expect(lookUp(ids, [...ids, '07', ''])).toEqual([...ids.keys(), MISSING, MISSING]);
});
