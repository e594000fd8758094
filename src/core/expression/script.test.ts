import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FUNCTIONS } from './functions.ts';
import { examples, faultOf, run } from './script.testkit.ts';
import { evaluate, runScript } from './script.ts';

describe('a script', () => {
  it.each(examples`
    set temp 1 + 3 * 2 * 3 + 4⏎set result temp + ((1 + 3) * 2) * (3 + 4)⏎temp⏎result → 23⏎79
    SET a 99⏎Set a a + 1⏎b = a⏎set c = -b⏎c → -100
    4!, -3!, 2^3!, 3!^2, (3!)!, 3! == 6, 3 != 6 → (24, -6, 64, 36, 720, True, True)
    10%, 200 * 15%, (50%) - 1, 7 % 4, 7%4 → (0.1, 30, -0.5, 3, 3)
    x = 2⏎x(3), 2x, x x → (6, 4, 4)
    e = 5⏎max = None⏎2e, max, max(1, 2) → (10, None, 2)
    __proto__ = 1⏎größe = 2⏎__proto__ + größe → 3
    [1, # one⏎⏎ 2]  # two⏎# none⏎'#' → [1, 2]⏎'#'
    (), (1,), (1), [], {}, set(), [true, null,] → ((), (1,), 1, [], {}, set(), [True, None])
    "it's", 'a"b', 'a"\'', '\x41\u00e9\101\n\d\0' → ("it's", 'a"b', 'a"\'', 'AéA\n\\d\x00')
    1 < 2 < 3, 3 > 2 > 2, 2 < 1 < 1/0, (1 < 2) < 2 → (True, False, False, True)
    0 or 'a', 1 or 1/0, [] and 1/0, 1 and 2, not 1 == 2 → ('a', 1, [], 2, True)
    'pa' in 'spam', [1] not in [[1]], 1 in {1: 2}, None is not None → (True, False, True, False)
    s = 'a👍bcd'⏎len(s), s[1], s[-1], s[::-2], s[3:99], s[:-99] → (5, '👍', 'd', 'dba', 'cd', '')
    (1, 2, 3)[1:], {(1, 2): 3}[1, 2], list('sp') * 2, -1 * 'a' → ((2, 3), 3, ['s', 'p', 's', 'p'], '')
    {1: 'a', 'b': 0, True: 'c'} + {0.5: 1, ≈0.5: 2} → {1: 'c', 'b': 0, 0.5: 2}
    {1, True, 1.0, ≈1, (1/3,), (2/6,)} → {1, (1/3,)}
    {'a': {1, 2}} == {'a': {2, 1}}, [1] == (1,), {1} < {1, 2} → (True, False, True)
    {1} | {2, 3} & {3}, {1, 2} - {2}, {1, 2} ^ {2, 3}, 'ab' & Set('b') → ({1, 3}, {1}, {1, 3}, {'b'})
    z = Set('hello')⏎(len(z), z[0], z[-1]) → (4, 'h', 'o')
    intersect({1, 2}, {3}), union({2}, range(3)), union('a', [[1]], ([1],)) → (set(), {2, 0, 1}, ['a', [1]])
    range(5, 0, -2), range(0), sum(range(5)), min('ba'), max([], [0]) → ([5, 3, 1], [], 10, 'a', [0])
    dict(zip('ab', range(9))), items({1: 2}), str([1]), upper('a') → ({'a': 0, 'b': 1}, [(1, 2)], '[1]', 'A')
    s = 'a👍🏽🇫🇷'⏎len(s), s[1], s[::-1], Set(s), combo(s, 2)[0], len('\r\n') → (3, '👍🏽', '🇫🇷👍🏽a', {'a', '👍🏽', '🇫🇷'}, 'a👍🏽', 2)
    15% - 20, 10%+5%, 7 % -3, 7%-3 → (-19.85, 0.15, -2, -2)
    reverse("a👍🏽b"), reverse(Set([1, 3])), subset((1, 2), 1) → ('b👍🏽a', {3, 1}, [(1,), (2,)])
    sort([{'n': 20}, {'n': 3}], 'n'), sort([1/2, ≈0.4, 0]) → ([{'n': 3}, {'n': 20}], [0, ≈ 0.4, 0.5])
    n = 2⏎sortby(range(4), "x % n", True), sortwith('bca', "x <= y") → ([1, 3, 0, 2], 'abc')
    Stack('a') * 2 + Stack([1]), empty(pop(Stack('a'))) → (Stack(['a', 'a', 1]), True)
    t = [{'a': 1, 'b': 2}, {'a': 2, 'b': 2}]⏎project(t, 'b'), find(t, 'a', '>', 1) → ([{'b': 2}], [{'a': 2, 'b': 2}])
    t = [{'a': 1}, {'a': 2}]⏎difference(t, select(t, 'a', 1)), bagof(t, "X['a'] < 2") → ([{'a': 2}], [{'a': 1}])
    t = {{'a': 1}}⏎join(t, [{'b': 2, 'a': 1}], 'a'), match(t, [], 'a') → ({{'a': 1, 'b': 2}}, set())
  `)('prints for %j: %j', (input, output) => {
    expect(run(input)).toBe(output);
  });

  it.each(examples`
    1 + $ → Unexpected character '$' (line 1, column 5)
    '👍' + nope → The name "nope" is not defined (line 1, column 7)
    constructor → "constructor" is not defined
    1⏎(1 + 2 → The bracket "(" is never closed (line 2, column 1)
    (1 + 2⏎x → the closing bracket ")" (line 1, column 7)
    1 +⏎2 → Expected a value, but found the end of the line (line 1, column 4)
    [1) → Expected "]", but found ")" (line 1, column 3)
    1) → closes nothing
    1 2 → Expected an operator before "2" (line 1, column 3)
    'abc → no closing quote (line 1, column 1)
    '\x4' → The escape \x is not valid
    {1: 2, 3} → Expected ":"
    {1, 2: 3} → Unexpected ":"
    {1:} → Expected a value
    [1][] → Expected a value
    [1][0:1:1:1] → Unexpected ":"
    1 + not 2 → need brackets
    1 not 2 → Expected "in"
    1 if 2 else 3 → "if" is not part of this language
    set True 1 → Expected a name
    1 = 2 → "==" compares
    sqrt 4 → sqrt is a function
    sqrt(1, 2) → sqrt takes 1 argument, not 2
    s = 'ab'⏎s(0) → Expected an operator between a string and a number
    [1] + (1,) → Cannot apply + to a list and a tuple
    1 < 'a' < 2 → Cannot order a number and a string (line 1, column 3)
    [1][1] → Index 1 is out of range for 1 item
    {}['a'] → no key 'a'
    'a'[::0] → cannot be zero
    pop(Stack()) → underflow
    sort([{'a': 1}, {'b': 2}], 'a') → no field 'a'
    find([], 'a', '~', 1) → Expected one of the comparisons
    sortwith([1, 2], "x < z") → In the formula 'x < z': The name "z" is not defined (line 1, column 1)
  `)('ends %j with "%s"', (input, message) => {
    expect(faultOf(input)).toContain(message);
  });

  it('takes any line ends, and prints up to the first fault', () => {
    const lines: string[] = [];
    expect(() => runScript('\ufeff1\r\n2\r3\n\n $\n4', (line) => lines.push(line))).toThrow('line 5, column 2');
    expect(lines).toEqual(['1', '2', '3']);
  });
});

describe('evaluate', () => {
  it('gives the value of one expression over the variables', () => {
    expect(evaluate('[x + 1, sqrt(x)]', new Map([['x', 2n]]))).toEqual([3n, Math.SQRT2]);
    expect(() => evaluate('1\n2')).toThrow('one expression');
  });
});

describe('the page on expressions', () => {
  const page = readFileSync(new URL('../../../docs/expressions.md', import.meta.url), 'utf8');

  it('gives true results in its examples', () => {
    const script = Array.from(page.matchAll(/```espalier\n(.*?)```/gs), ([, block]) => block).join('');
    const results = Array.from(script.matchAll(/# → (.*)/g), ([, result]) => result);
    expect(results.length).toBeGreaterThan(10);
    expect(run(script).split('\n')).toEqual(results);
  });

  it('names every function', () => {
    const code = page.match(/`[^`\n]+`/g)?.join(' ') ?? '';
    expect([...FUNCTIONS.keys()].filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
  });
});
