import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { SeededRandom } from '../../core/seeded-random.ts';
import { placedKeys, quotedKey, readKeys } from './key-list.ts';

/** Each entry as `key` or `key→value`. */
function entries(text: string): string[] {
  const { keys, values } = readKeys(text);
  return keys.map((key, index) => (values[index] === undefined ? String(key) : `${key}→${values[index]}`));
}

describe('readKeys', () => {
  it.each<[string, string, string[]]>([
    ['splits at spaces, commas, semicolons and tabs', '3 1,9; 2\t7,,', ['3', '1', '9', '2', '7']],
    ['skips a byte-order mark and takes any line end', '\ufeff3\r\n1\r\r9\n2\u20287', ['3', '1', '9', '2', '7']],
    ['splits at no-break spaces and full-width commas', '3\u00a01\u202f9，2', ['3', '1', '9', '2']],
    ['reads blank text as no keys', ' \n, ', []],
    ['takes square brackets off a pasted list', ' [3, 1, 9];\n', ['3', '1', '9']],
    ['takes round brackets off a pasted list', '(3, f(x))', ['3', 'f(x)']],
    ['takes curly brackets off a pasted list', '{3, 1}', ['3', '1']],
    ['reads an empty pasted list as no keys', '[]', []],
    ['keeps brackets that are not round the whole list', '(a) b (c)', ['(a)', 'b', '(c)']],
    ['does not count a quoted bracket', '["a]", k="]"]', ['a]', 'k→]']],
    ['reads either kind of quote', `['a b', "c", "d, e"]`, ['a b', 'c', 'd, e']],
    ['reads typographic quotes', '“a b” ‘c d’', ['a b', 'c d']],
    ['reads escaped quotes and keeps other backslashes', String.raw`"a \"b\"" "C:\dir"`, ['a "b"', 'C:\\dir']],
    ['keeps an unclosed quote as a character', '"a b', ['"a', 'b']],
    ['keeps apostrophes as characters', "it's Bob's dogs' 'tis don't", ["it's", "Bob's", "dogs'", "'tis", "don't"]],
    ['does not close a quote on a later line', '"a\nb"', ['"a', 'b"']],
    ['does not close a stray quote with the next quoted key', '"a b "c d"', ['"a', 'b', 'c d']],
    ['does not pair quotes that stand alone', '3 " 1 " 9', ['3', '"', '1', '"', '9']],
    ['reads a quoted space', '" " a', [' ', 'a']],
    ['reads values', 'a=1 b c=x=y', ['a→1', 'b', 'c→x=y']],
    ['reads quotes on either side of the sign', `"a b"='c d' e="f=g"`, ['a b→c d', 'e→f=g']],
    ['allows spaces round the sign', 'a = 1, b =2, c= 3', ['a→1', 'b→2', 'c→3']],
    ['does not take a value from the next line or entry', 'a=\nb= c=3', ['a→', 'b→', 'c→3']],
    ['keeps signs that bind nothing as keys', '=, a == b =', ['=', 'a', '==', 'b', '=']],
    ['reads a pasted dictionary', `{'a': 1, "b c": "x y"}`, ['a→1', 'b c→x y']],
    ['spells a typographic minus as a plain one, in numbers only', '−5 –2.5 −x', ['-5', '-2.5', '−x']],
    ['keeps the spelling of numbers', '1.0 007 +5 1e3', ['1.0', '007', '+5', '1e3']],
  ])('%s', (_, text, expected) => {
    expect(entries(text)).toEqual(expected);
  });

  it('reads a quoted number as that number', () => {
    expect(readKeys('"10" 9').keys).toEqual([10, 9]);
  });

  it('reads back any key that quotedKey writes', () => {
    const unit = fc.constantFrom(...`ab1 ,;="'\\[](){}:“”‘’\u00a0`);
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 8 }), (key) => {
        expect(entries(quotedKey(key))).toEqual([key]);
      }),
      { seed: 1, numRuns: 3_000 },
    );
  });

  it('refuses more different keys than the node limit', () => {
    const text = Array.from({ length: LIMITS.nodes + 1 }, (_, key) => key).join(' ');
    expect(() => readKeys(text)).toThrow('2,000,000 nodes');
  }, 60_000);

  it('allows repeats past the node limit, up to the limit on keys', () => {
    expect(readKeys('1 '.repeat(LIMITS.nodes + 1)).keys).toHaveLength(LIMITS.nodes + 1);
    expect(() => readKeys('1 '.repeat(LIMITS.keys + 1))).toThrow('8,000,000 keys');
  }, 60_000);
});

it('whole numbers that are read without a string are the keys that placedKeys finds', () => {
  for (let seed = 0; seed < 2_000; seed++) {
    const random = new SeededRandom(seed);
    const text = Array.from({ length: 12 }, () => random.pick([...'0071289  ,\n=.-a', '1234567890'])).join('');
    expect(readKeys(text).keys, text).toEqual(Array.from(placedKeys(text), ({ key }) => key));
  }
});
