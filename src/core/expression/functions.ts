import { InputError } from '../errors.ts';
import { counted, shortened } from '../text.ts';
import type { Builtin, Compile } from './builtin.ts';
import { COLLECTION_FUNCTIONS } from './collection-functions.ts';
import { MATH_FUNCTIONS } from './math-functions.ts';
import { PYTHON_FUNCTIONS } from './python-functions.ts';
import type { Value } from './values.ts';

/** A Map, so that `constructor` and `__proto__` are names like any other. */
export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...MATH_FUNCTIONS, ...PYTHON_FUNCTIONS, ...COLLECTION_FUNCTIONS }),
);

/** A variable of the same name hides one of these. */
export const NAMED_NUMBERS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['e', Math.E],
]);

export function callFunction(name: string, values: readonly Value[], compile: Compile): Value {
  const builtin = FUNCTIONS.get(name);
  if (!builtin) throw new InputError(`There is no function "${shortened(name)}", so its call has no value`);
  const { least, most, run } = builtin;
  if (values.length >= least && values.length <= most) return run(values, compile);
  let wanted = counted(most, 'argument');
  if (most === Infinity) wanted = `at least ${counted(least, 'argument')}`;
  else if (least < most) wanted = `${least} to ${most} arguments`;
  throw new InputError(`${name} takes ${wanted}, not ${values.length}`);
}
