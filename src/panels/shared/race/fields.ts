export type Sizes = Record<string, string>;

export const SET_RACE_DEFAULTS: Sizes = { sizes: '50 20 10 5', repeats: '5' };
export const STACK_RACE_DEFAULTS: Sizes = { rounds: '200', pushes: '200', pops: '200', reads: '0 50 200' };
