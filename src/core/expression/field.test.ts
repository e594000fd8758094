import { describe, expect, it } from 'vitest';
import { readField } from './field.ts';
import { formatValue, formatWithin } from './format.ts';
import { examples } from './script.testkit.ts';
import { evaluate } from './script.ts';

const variables = new Map([['a', [1n]]]);

describe('a field', () => {
  it.each(examples`
    spam → word 'spam'
    e → word 'e'
    a👍🏽b → word 'a👍🏽b'
    it's → word "it's"
    1 -2 3.5 → items [1, -2, 3.5]
    ham, eggs None → items ['ham', 'eggs', None]
    salt and pepper → items ['salt', 'and', 'pepper']
    → items []
    42 → expression 42
    a → expression [1]
    1 in a → expression True
    a + [2] → expression [1, 2]
    'two words' → expression 'two words'
  `)('reads %j as %s', (text, reading) => {
    const { readAs, value } = readField(text, variables);
    expect(`${readAs} ${formatValue(value)}`).toBe(reading);
  });

  it.each(['[1, 2', 'a | nope', '1/0', "'open", '1e999999999'])('does not pass off %j as words', (text) => {
    expect(() => readField(text, variables)).toThrow('column');
  });
});

describe('printing within a budget', () => {
  it.each(examples`
    [1, 2] → [1, 2]
    1/3 → 1/3 ≈ 0.333333333333
    range(10^4) → [0, 1, 2, 3, 4, 5, 6, …] (10,000 items)
    {1: range(99), 2: 0} → {1: [0, 1, 2, 3, 4, …], …} (2 items)
    'ab' * 50 → 'abababababababababa…' (100 characters)
    -2^1000 → -1.07151…e+301 (302 digits)
    10^400 - 1 → 1.00000…e+400 (400 digits)
  `)('shows %s as %s', (text, shown) => {
    expect(formatWithin(evaluate(text), 20)).toBe(shown);
  });
});
