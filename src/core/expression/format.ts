import { Dict } from '../collections/dict.ts';
import { Tuple } from '../collections/kinds.ts';
import { ItemSet } from '../collections/sets.ts';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { counted, shortened, withCommas } from '../text.ts';
import { abridgedNumber, numberResult, numberSource, numberText } from './format-number.ts';
import { log10Of } from './integers.ts';
import { quoted } from './literals.ts';
import type { Numeric } from './rational.ts';
import { Spelled, spelledSource } from './spelled.ts';
import { type Collection, isCollection, lengthOf, type Value } from './values.ts';
import { weigh } from './weight.ts';

function bracketsOf(collection: Collection): readonly [open: string, close: string] {
  if (Array.isArray(collection)) return ['[', ']'];
  if (collection instanceof Tuple) return ['(', collection.length === 1 ? ',)' : ')'];
  if (collection instanceof Dict) return ['{', '}'];
  if (collection instanceof ItemSet) return collection.size === 0 ? ['set(', ')'] : ['{', '}'];
  return ['Stack([', '])'];
}

/** Parts are joined in batches, because millions of small strings take far more memory than their text. */
const BATCH = 4096;

/** A spelling of this length is shown whole, however little room is left. */
const LONGEST_AMOUNT = 24;

/** Writes a value until `room` characters are used, and then only closes its brackets. */
class Printer {
  isCut = false;
  #room: number;
  #text = '';
  #parts: string[] = [];
  readonly #spell: (number: Numeric) => string;

  constructor(value: Value, room: number, spellNumber: (number: Numeric) => string) {
    this.#room = room;
    this.#spell = isCollection(value) && spellNumber === numberResult ? numberText : spellNumber;
    // This refuses a value that is deep enough for the recursion below to overflow.
    weigh(value);
    this.#value(value);
  }

  get text(): string {
    return this.#text + this.#parts.join('');
  }

  #write(part: string): void {
    this.#room -= part.length;
    if (this.#parts.push(part) < BATCH) return;
    this.#text = this.text;
    this.#parts = [];
  }

  #value(value: Value): void {
    if (!isCollection(value)) {
      this.#write(this.#scalar(value));
      return;
    }
    const [open, close] = bracketsOf(value);
    this.#write(open);
    let isFirst = true;
    for (const item of value) {
      if (!isFirst) this.#write(', ');
      isFirst = false;
      if (this.#room <= 0) {
        this.isCut = true;
        this.#write('…');
        break;
      }
      if (value instanceof Dict) {
        const [key, entry] = item as [Value, Value];
        this.#value(key);
        this.#write(': ');
        this.#value(entry);
      } else {
        this.#value(item);
      }
    }
    this.#write(close);
  }

  #scalar(value: Exclude<Value, Collection>): string {
    if (value === null) return 'None';
    if (typeof value === 'boolean') return value ? 'True' : 'False';
    if (typeof value === 'string') {
      const part = shortened(value, Math.max(this.#room, 8));
      this.isCut ||= part !== value;
      return quoted(part);
    }
    if (value instanceof Spelled) {
      if (this.#spell === numberSource) return spelledSource(value);
      if (value.text.length <= Math.max(this.#room, LONGEST_AMOUNT)) return value.text;
      return this.#scalar(value.value);
    }
    const isShort = this.#room > 2 * LIMITS.digits || (typeof value === 'bigint' && Math.abs(Number(value)) < 1e15);
    const abridged = isShort ? undefined : abridgedNumber(value, this.#room);
    this.isCut ||= abridged !== undefined;
    return abridged ?? this.#spell(value);
  }
}

function whole(value: Value, spellNumber: (number: Numeric) => string): string {
  const printer = new Printer(value, LIMITS.inputBytes, spellNumber);
  if (!printer.isCut) return printer.text;
  throw new InputError(`The value is too large to print: the limit is ${withCommas(LIMITS.inputBytes)} characters`);
}

/** The value as Python 3 prints it, but with exact numbers in full and inexact ones marked. */
export function formatValue(value: Value): string {
  return whole(value, numberResult);
}

/** Text that reads back as the same value. */
export function formatSource(value: Value): string {
  return whole(value, numberSource);
}

/** As `formatSource`, for a value that is only compared, so that its spelling does not matter. */
export function plainSource(value: Value): string {
  return formatSource(value instanceof Spelled ? value.value : value);
}

/** About `room` characters of the value, for a label or a sentence. */
export function formatBrief(value: Value, room: number = 24): string {
  return new Printer(value, room, numberText).text;
}

/** As `formatValue`, but a value that needs more than about `room` characters is shown in part, with its count. */
export function formatWithin(value: Value, room: number): string {
  const { text, isCut } = new Printer(value, room, numberResult);
  if (!isCut) return text;
  if (isCollection(value)) return `${text} (${counted(lengthOf(value), 'item')})`;
  if (typeof value === 'string') return `${text} (${counted(lengthOf(value), 'character')})`;
  return typeof value === 'bigint' ? `${text} (${counted(digitCount(value), 'digit')})` : text;
}

function digitCount(value: bigint): number {
  const nearestPower = Math.round(log10Of(value));
  const bound = 10n ** BigInt(nearestPower);
  return value >= bound || value <= -bound ? nearestPower + 1 : nearestPower;
}
