import { InputError } from '../errors.ts';
import { shortened } from '../text.ts';
import { describeKind, kindOf } from './kinds.ts';
import { itemsOf, positionOf } from './sequences.ts';

/** A `Map` and a `Dict` share these methods. */
export interface Mapping extends Iterable<[unknown, unknown]> {
  readonly size: number;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
}

function isMapping(row: object): row is Mapping {
  return Symbol.iterator in row;
}

/** Gives one view of a plain object, a `Map` or a `Dict`. */
export function mappingOf(row: object): Mapping {
  return isMapping(row) ? row : new Map(Object.entries(row));
}

/** Makes a row of the same type as `model`. */
export function rowLike(model: object, entries: [unknown, unknown][]): object {
  if (!isMapping(model)) return Object.fromEntries(entries);
  return new (model.constructor as new (entries: [unknown, unknown][]) => object)(entries);
}

/** Reads a field of a row, by key or by index. One that is missing is an error, never `undefined`. */
export function fieldOf(row: unknown, field: unknown): unknown {
  const kind = kindOf(row);
  if (kind === 'list' || kind === 'tuple' || kind === 'string' || kind === 'stack') {
    if (typeof field === 'number' || typeof field === 'bigint') {
      const items = itemsOf(row as Iterable<unknown>);
      return items[positionOf(field, items.length)];
    }
  } else if (typeof row === 'object' && row !== null) {
    if (kind === 'dict' && isMapping(row)) {
      if (row.has(field)) return row.get(field);
    } else if (kind === 'dict' ? Object.hasOwn(row, field as PropertyKey) : String(field) in row && kind === 'other') {
      return Reflect.get(row, field as PropertyKey);
    }
  }
  const subject = kind === 'dict' ? 'A row' : `An item is ${describeKind(row)}, which`;
  throw new InputError(`${subject} has no field ${describeField(field)}`);
}

/** Reads a field that is to be put in order, which an empty cell cannot be. `position` rows come before this one. */
export function filledFieldOf(row: unknown, field: unknown, position: number): unknown {
  const cell = fieldOf(row, field);
  if (cell !== null) return cell;
  throw new InputError(`Cannot order by ${describeField(field)}: it is empty in row ${position + 1}`);
}

function describeField(field: unknown): string {
  if (typeof field === 'string') return `'${shortened(field)}'`;
  return typeof field === 'object' ? `that is ${describeKind(field)}` : shortened(String(field));
}
