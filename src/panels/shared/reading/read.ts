import { describeKind } from '../../../core/collections/kinds.ts';
import { InputError } from '../../../core/errors.ts';
import { type FieldReading, readField } from '../../../core/expression/field.ts';
import { formatBrief, formatWithin } from '../../../core/expression/format.ts';
import { asIterable, isCollection, lengthOf, type Scope, type Value } from '../../../core/expression/values.ts';
import { checkInputText, LIMITS } from '../../../core/limits.ts';
import { counted, withCommas } from '../../../core/text.ts';

export interface FieldValue<Read> {
  readonly value: Read;
  /** How the text was understood, as a sentence. */
  readonly reading: string;
}

/** Characters of a value in a reading, and in a result. */
const READING_ROOM = 32;
const RESULT_ROOM = 200;

export function printed(value: Value): string {
  return formatWithin(value, RESULT_ROOM);
}

function sentenceOf({ value, readAs }: FieldReading): string {
  if (readAs === 'expression' && isCollection(value)) {
    return `Read as ${describeKind(value)} of ${counted(lengthOf(value), 'item')}`;
  }
  const kind = readAs === 'word' ? 'the word ' : readAs === 'items' ? 'the list ' : '';
  return `Read as ${kind}${formatWithin(value, READING_ROOM)}`;
}

export function readValue(text: string, variables?: Scope): FieldValue<Value> {
  checkInputText(text);
  const read = readField(text, variables);
  return { value: read.value, reading: sentenceOf(read) };
}

/** A lone number is a list of one, or `1 2 3` would be an error until its second item was typed. */
export function readSequence(text: string, variables?: Scope): FieldValue<Iterable<Value>> {
  const { value, reading } = readValue(text, variables);
  if (typeof value === 'string' || isCollection(value)) return { value: asIterable(value), reading };
  return { value: [value], reading: sentenceOf({ value: [value], readAs: 'items' }) };
}

export function asCount(value: Value, least: number, most: number = LIMITS.nodes): number {
  if (typeof value === 'bigint' && value >= least && value <= most) return Number(value);
  const found = Array.isArray(value) && value.length === 0 ? '' : `, not ${formatBrief(value)}`;
  throw new InputError(`Expected a whole number from ${least} to ${withCommas(most)}${found}`);
}

/** One count, which may have commas between its thousands. */
export function readCount(text: string, least: number, most?: number): number {
  return asCount(readValue(text.replace(/(\d),(?=\d{3}\b)/g, '$1')).value, least, most);
}
