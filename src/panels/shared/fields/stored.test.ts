import { describe, expect, it } from 'vitest';
import { chosen, namedTextsOf } from './stored.ts';

describe('a saved field', () => {
  it.each(['', 'gone', 'constructor'])('falls back from the choice %j to the first', (stored) => {
    expect(chosen({ one: 'One', two: 'Two' }, stored)).toBe('one');
  });

  it.each(['1 2 3', '[1]', 'null'])('keeps %j, which is no list of named texts, as one entry', (text) => {
    expect(namedTextsOf(text)).toEqual([{ name: 'a', text }]);
  });
});
