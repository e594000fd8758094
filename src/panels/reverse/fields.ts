export const METHODS = { iterative: 'Iterative', recursive: 'Recursive' } as const;
export const FIRST_POSITIONS = { 0: 'From 0', 1: 'From 1' } as const;
export const ARRANGEMENTS = {
  combo: 'combo: unordered picks',
  subset: 'subset: ordered picks',
  permute: 'permute: every order',
} as const;

export const REVERSE_DEFAULTS = {
  items: 'spam',
  itemsReadAs: 'auto',
  method: 'iterative',
  firstPosition: '0',
  arrangement: 'combo',
  size: '2',
};

export type ReverseFields = Omit<typeof REVERSE_DEFAULTS, 'firstPosition'>;
