import { describe, expect, it } from 'vitest';
import { LIMITS } from '../limits.ts';
import { writeExpression } from './notation.ts';
import { parse } from './parse.ts';
import { examples, faultOf, run } from './script.testkit.ts';

describe('the limits of the language', { timeout: 60_000 }, () => {
  it.each(examples`
    9^9^9^9 → 100,000 digits
    1e999999999 → 100,000 digits
    1e-999999999 → 100,000 digits
    0.5^(10^9) → 100,000 digits
    1e99999 * 10 → 100,000 digits
    factorial(10^9) → 100,000 digits
    round(1/3, 10^9) → 100,000 digits
    'a' * 10^9 → 2,000,000 items
    s = 'a' * 2000000⏎s + 'a' → 2,000,000 items
    [0] * 10^400 → 2,000,000 items
    range(10^12) → 2,000,000 items
    permute(range(20)) → 2,000,000 items
    [[0] * 10^6] * 10^6 → 10,000,000 items
    a = [[0] * 1000] * 6000⏎[a, a, 1/0] → 10,000,000 items
    [10^99999] * 1000 → 10,000,000 items
    range(10^9999, 10^9999 + 10^6) → 10,000,000 items
    a = [[0] * 1000] * 9000⏎max(a, a, a) → 10,000,000 items
    f = "bagof([1], f)"⏎bagof([1], f) → 8 levels
  `)('stop %j at %s', (input, limit) => {
    expect(faultOf(input)).toContain(`the limit is ${limit}`);
  });

  it('allow a number with exactly the most digits, and no literal with more', () => {
    expect(run('9'.repeat(LIMITS.digits))).toHaveLength(LIMITS.digits);
    expect(faultOf('9'.repeat(LIMITS.digits + 1))).toContain('100,000 digits');
  });

  it('allow brackets to the stated depth and no further', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(run(nested(LIMITS.nesting))).toBe(nested(LIMITS.nesting));
    expect(faultOf(nested(LIMITS.nesting + 1))).toContain('1,000 levels (line 1, column 1001)');
  });

  it('hold a value that is built through variables to the same depth', () => {
    const deepened = (times: number) => `x = {0}\ny = {0}\n${'x = {x}\ny = {y}\n'.repeat(times)}x == y`;
    expect(run(deepened(LIMITS.nesting - 1))).toBe('True');
    expect(faultOf(deepened(LIMITS.nesting))).toContain('nested too deeply');
  });

  it('stop a value that doubles through variables', () => {
    expect(faultOf(`x = 0\n${'x = [x, x]\n'.repeat(100)}`)).toContain('10,000,000 items');
  });

  it('allow a sum of a million terms, and not one term more', () => {
    const sum = `1${'+1'.repeat(999_999)}`;
    expect(run(sum)).toBe('1000000');
    expect(faultOf(`${sum}+1`)).toContain('2,000,000 nodes');
  });

  it.each([
    ['powers', `2${'^1'.repeat(30_000)}`, '2'],
    ['signs', `${'-'.repeat(30_001)}1`, '-1'],
    ['and', `1${' and 2'.repeat(30_000)}`, '2'],
    ['comparisons', `1${' <= 1'.repeat(30_000)}`, 'True'],
    ['indexes', `'a'${'[0]'.repeat(30_000)}`, "'a'"],
  ])('leave room to read, evaluate and write a long chain of %s', (_, text, result) => {
    expect(run(text)).toBe(result);
    const [again] = parse(writeExpression(parse(text)[0], 'prefix'), 'prefix');
    expect(writeExpression(again, 'infix') === text).toBe(true);
  });
});
