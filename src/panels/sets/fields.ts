export const SET_KINDS = { hashed: 'Hashed', list: 'List-backed' } as const;

export const SETS_DEFAULTS = {
  sets: JSON.stringify([
    { name: 'a', text: '1 2 3 4 5 6 7' },
    { name: 'b', text: 'range(2, 13, 2)' },
    { name: 'c', text: '{3, 6, 9, 12, 15}' },
  ]),
  implementation: 'hashed',
  expression: '(a | b) & c',
  expressionReadAs: 'auto',
};

export type SetsFields = typeof SETS_DEFAULTS;

export const RACE_DEFAULTS = { sizes: '50 20 10 5', repeats: '5' };
