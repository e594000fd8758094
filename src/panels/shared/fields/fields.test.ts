import { describe, expect, it } from 'vitest';
import { Notes } from '../reading/notes.ts';
import { readCount, readSequence } from '../reading/read.ts';
import { chosen, namedTextsOf } from './stored.ts';

describe('a field', () => {
  it.each([
    ['spam', "Read as the word 'spam'"],
    ['1 2 3', 'Read as the list [1, 2, 3]'],
    ['7', 'Read as the list [7]'],
    ['', 'Read as the list []'],
    ['(1, 2)', 'Read as a tuple of 2 items'],
    ["'two words'", "Read as 'two words'"],
  ])('says how it read %j', (text, reading) => {
    expect(readSequence(text).reading).toBe(reading);
  });

  it('takes a count with commas or as an expression', () => {
    expect([readCount('2,048', 0), readCount('10^3', 0)]).toEqual([2048, 1000]);
  });

  it.each(['', '0', '1.5', 'many', '1 2', '10^9'])('refuses %j as a count, and names the range', (text) => {
    expect(() => readCount(text, 1)).toThrow('a whole number from 1 to 2,000,000');
  });

  it('is blamed for bad input, but not for a bug', () => {
    const notes = new Notes();
    notes.read('items', () => readSequence('[1, 2'));
    expect(notes.faults.items.place).toMatchObject({ line: 1, column: 1 });
    expect(() => notes.attempt('items', () => JSON.parse('{'))).toThrow(SyntaxError);
  });
});

describe('a saved field', () => {
  it.each(['', 'gone', 'constructor'])('falls back from the choice %j to the first', (stored) => {
    expect(chosen({ one: 'One', two: 'Two' }, stored)).toBe('one');
  });

  it.each(['1 2 3', '[1]', 'null'])('keeps %j, which is no list of named texts, as one entry', (text) => {
    expect(namedTextsOf(text)).toEqual([{ name: 'a', text }]);
  });
});
