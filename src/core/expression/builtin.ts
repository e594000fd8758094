import type { Value } from './values.ts';

/** Turns text such as `x['age'] < y['age']` into a function of the named parameters. */
export type Compile = (formula: Value, parameters: readonly string[]) => (...values: Value[]) => Value;

/** A function of the language. */
export interface Builtin {
  /** The fewest and the most arguments. */
  readonly least: number;
  readonly most: number;
  run(values: readonly Value[], compile: Compile): Value;
}

export type Builtins = Readonly<Record<string, Builtin>>;

export function builtin(least: number, most: number, run: Builtin['run']): Builtin {
  return { least, most, run };
}

export function ofOne(run: (value: Value) => Value): Builtin {
  return builtin(1, 1, ([value]) => run(value));
}
