import { shownName } from '../../../core/field-roles.ts';
import type { Call } from '../trace/history.ts';
import { type Field, isThing, type Thing, type Value } from '../trace/thing.ts';

/** A variable, or a field that is reached from one, with the object that it holds. */
export interface Holding {
  readonly thing: Thing;
  /** It is written as `--var` takes it: `tree.root`. */
  readonly name: string;
  readonly holder?: Thing;
  readonly field?: Field;
  /** It is a variable of a call that is not part of the driving code. */
  readonly isLocal?: boolean;
}

const DEEPEST_HOLDER = 3;

export function variablesOf(stack: readonly Call[], time: number): Holding[] {
  return stack.flatMap(({ variables: holder, isDriver }) =>
    [...holder.at(time)].flatMap(([field, thing]) =>
      isThing(thing) && field !== '<wrapped>' ? { thing, name: String(field), holder, field, isLocal: !isDriver } : [],
    ),
  );
}

/** Adds what the holdings hold in turn, without looking into any object that `isClosed`. */
export function withContents(given: readonly Holding[], time: number, isClosed: (thing: Thing) => boolean): Holding[] {
  const found = [...given];
  const opened = new Set<Thing>();
  for (let depth = 0, from = 0; depth < DEEPEST_HOLDER; depth++) {
    const level = found.slice(from);
    from = found.length;
    for (const { thing: holder, name } of level) {
      if (!holder.holdsThings || opened.has(holder) || isClosed(holder)) continue;
      opened.add(holder);
      for (const [field, thing] of holder.at(time))
        if (isThing(thing)) found.push({ thing, name: `${name}.${shownName(field)}`, holder, field });
    }
  }
  return found;
}

/** Follows a name such as `tree.root` or `trees[0]` from the outermost call that has it. Nothing has `undefined`. */
export function lookUp(name: string, stack: readonly Call[], time: number): Value | undefined {
  const [first, ...path] = name.split(/[.[\]'"]+/).filter(Boolean);
  let value = stack.map(({ variables }) => variables.at(time).get(first)).find((each) => each !== undefined);
  for (const part of path)
    value = isThing(value) ? [...value.at(time)].find(([field]) => shownName(field) === part)?.[1] : undefined;
  return value;
}
