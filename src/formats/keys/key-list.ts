import { InputError, type Range } from '../../core/errors.ts';
import { checkNodeCount, LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import { type Key, keyFromText } from '../../core/trees/key.ts';
import { listIn } from './find-list.ts';
import { isSeparator, KeyScanner } from './scanner.ts';
import { type Commas, groupsThousands } from './thousands.ts';

export interface KeyList {
  readonly keys: Key[];
  /** The value of each key, by index. It ends at the last key that has one. */
  readonly values: (string | undefined)[];
  /** Words round the list that are no keys: its name, and a last "and". */
  readonly leftOut?: readonly string[];
  /** Commas were read as parts of numbers. */
  readonly hasThousands?: boolean;
}

/** Reads keys as people type them. docs/trees.md has the rules. No text is a fault, unless it passes a limit. */
export function readKeys(text: string, commas: Commas = 'auto'): KeyList {
  const { body, bracket, leftOut } = listIn(text);
  const hasThousands = groupsThousands(body, commas);
  const scanner = new KeyScanner(body, bracket === '{', hasThousands);
  const keys: Key[] = [];
  const values: (string | undefined)[] = [];
  let distinct: Set<number | string> | undefined;
  while (scanner.skipSeparators()) {
    const whole = scanner.loneWholeNumber();
    const key = whole < 0 ? keyFromText(scanner.key()) : whole;
    const value = whole < 0 ? scanner.value() : undefined;
    if (value !== undefined) {
      while (values.length < keys.length) values.push(undefined);
      values.push(value);
    }
    // Repeats may need no node, so a long list is too long only once its different keys are too many.
    if (keys.push(key) > LIMITS.nodes) {
      distinct ??= new Set(keys.map(spelling));
      checkNodeCount(distinct.add(spelling(key)).size);
      if (keys.length > LIMITS.keys) {
        throw new InputError(`The list is too long: the limit is ${withCommas(LIMITS.keys)} keys, repeats included`);
      }
    }
  }
  if (hasThousands) return { keys, values, leftOut, hasThousands };
  return leftOut.length > 0 ? { keys, values, leftOut } : { keys, values };
}

/** The keys that `readKeys` gives, one at a time, each with the place of itself and its value. */
export function* placedKeys(text: string, commas: Commas = 'auto'): Generator<Range & { readonly key: Key }> {
  const { body, bracket, shift } = listIn(text);
  const scanner = new KeyScanner(body, bracket === '{', groupsThousands(body, commas));
  while (scanner.skipSeparators()) {
    const start = scanner.at;
    const key = keyFromText(scanner.key());
    scanner.value();
    // The search for a value that is left out passes spaces.
    let end = scanner.at;
    while (isSeparator(body, end - 1)) end -= 1;
    yield { key, start: start + shift, end: end + shift };
  }
}

/** Writes a key so that `readKeys` gives it back. */
export function quotedKey(key: Key): string {
  if (typeof key !== 'string') return String(key).includes(',') ? `"${key}"` : String(key);
  if (key !== '' && !/["'“‘=]|^[[({⟨\u3008\u2329<‹]/.test(key) && !key.split('').some((_, at) => isSeparator(key, at)))
    return key;
  const quote = key.includes('"') && !key.includes("'") ? "'" : '"';
  return quote + key.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

function spelling(key: Key): number | string {
  return typeof key === 'object' ? key.text : key;
}
