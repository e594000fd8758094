import { describe, expect, it } from 'vitest';
import { formatWithin } from './format.ts';
import { examples } from './script.testkit.ts';
import { evaluate } from './script.ts';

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
