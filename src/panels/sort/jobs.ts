import { type InsertionStep, insertionSort } from '../../core/collections/insertion-sort.ts';
import { itemsOf, sameType } from '../../core/collections/sequences.ts';
import { countedSort, picked, type SortOrder } from '../../core/collections/sort.ts';
import { InputError } from '../../core/errors.ts';
import { compilerIn } from '../../core/expression/evaluator.ts';
import { formatBrief } from '../../core/expression/format.ts';
import { parseExpression } from '../../core/expression/parse.ts';
import { isNumeric, isTruthy, type Value } from '../../core/expression/values.ts';
import { chosen } from '../shared/fields/stored.ts';
import { type Answer, type FieldValue, Notes } from '../shared/reading/notes.ts';
import { printed, readItem, readSequence } from '../shared/reading/read.ts';
import type { ReadAs } from '../shared/reading/read-as.ts';
import { type Wiring, wiringOf } from '../shared/results/excerpt.ts';
import { SORT_RULES, type SortFields } from './fields.ts';

export interface Insertion {
  /** The steps cover only the first items, which have these labels. */
  readonly labels: readonly string[];
  readonly itemCount: number;
  readonly steps: readonly InsertionStep[];
  readonly comparisons: number;
  /** This is less than `itemCount` if the sort was stopped before its end. */
  readonly placedCount: number;
}

export interface SortResult {
  readonly printed: string;
  readonly wiring: Wiring;
  readonly mergeComparisons: number;
  readonly insertion: Insertion;
}

const MOST_STEPPED_ITEMS = 40;
/** The insertion sort is quadratic, and must not hold up the answer. */
const MOST_COMPARISONS = 250_000;

/** Numbers cannot be ordered among text, so beside a code such as `02134` or a range such as `1-5` they are text too. */
function readItems(text: string, readAs: ReadAs): FieldValue<Value & Iterable<Value>> {
  const field = readSequence(text, readAs);
  const items = itemsOf(field.value);
  const isCode = (item: Value): boolean => typeof item === 'string' && /\d/.test(item) && !/\p{L}/u.test(item);
  if (readAs !== 'auto' || !items.some(isNumeric) || !items.some(isCode)) return field;
  return { ...readSequence(text, 'text'), doubts: field.doubts };
}

function readRule(by: keyof typeof SORT_RULES, fields: SortFields, notes: Notes): SortOrder<Value> | undefined {
  if (by === 'value') return {};
  const text = fields[by];
  if (by === 'field') {
    if (text.trim() === '') throw new InputError('Type a key such as age, or an index such as 0');
    const field = notes.read(by, { text, readAs: fields.fieldReadAs }, readItem);
    return field === undefined ? undefined : { field };
  }
  // The text is parsed here first, because the compiler's errors have no place to point at.
  parseExpression(text);
  const formula = compilerIn(new Map())(text, by === 'key' ? ['x'] : ['x', 'y']);
  notes.readings[by] = by === 'key' ? 'Each item is x' : 'True if x comes before y';
  return by === 'key' ? { key: formula } : { before: (x, y) => isTruthy(formula(x, y)) };
}

function insertionOf(items: readonly Value[], order: SortOrder<Value>): Insertion {
  const labels = items.slice(0, MOST_STEPPED_ITEMS).map((item) => formatBrief(item));
  const steps: InsertionStep[] = [];
  let latest: InsertionStep | undefined;
  for (const step of insertionSort(items, order)) {
    if (step.comparisons > MOST_COMPARISONS) break;
    if (step.item < labels.length) steps.push({ ...step, placed: [...step.placed] });
    latest = step;
  }
  const { comparisons = 0, placed = [] } = latest ?? {};
  return { labels, itemCount: items.length, steps, comparisons, placedCount: placed.length };
}

export function answerSort(fields: SortFields): Answer<SortResult> {
  const notes = new Notes();
  const by = chosen(SORT_RULES, fields.by);
  const sequence = notes.read('items', { text: fields.items, readAs: fields.itemsReadAs }, readItems);
  const rule = notes.attempt(by, () => readRule(by, fields, notes));
  if (sequence === undefined || !rule) return { notes };

  const order = { ...rule, descending: fields.direction === 'descending' };
  const items = itemsOf(sequence);
  const result = notes.attempt(by === 'value' ? 'items' : by, () => {
    const { positions, comparisons } = countedSort(items, order);
    return {
      printed: printed(sameType(sequence, picked(items, positions)) as Value),
      wiring: wiringOf(items, positions),
      mergeComparisons: comparisons,
      insertion: insertionOf(items, order),
    };
  });
  return { notes, result };
}
