import { type InsertionStep, insertionSort } from '../../core/collections/insertion-sort.ts';
import { fieldOf } from '../../core/collections/rows.ts';
import { itemsOf, sameType } from '../../core/collections/sequences.ts';
import { countedSort, picked, type SortOrder } from '../../core/collections/sort.ts';
import { InputError } from '../../core/errors.ts';
import { compilerIn } from '../../core/expression/evaluator.ts';
import { formatBrief } from '../../core/expression/format.ts';
import { parseExpression } from '../../core/expression/parse.ts';
import { isTruthy, type Value } from '../../core/expression/values.ts';
import { chosen } from '../shared/fields/stored.ts';
import { type Answer, Notes } from '../shared/reading/notes.ts';
import { printed, readItem, readSequence } from '../shared/reading/read.ts';
import { type Wiring, wiringOf } from '../shared/results/excerpt.ts';
import { SORT_RULES, type SortFields } from './fields.ts';
import { ranksOf } from './ranks.ts';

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
  /** The order rests on the choice of day or month first. */
  readonly hasOpenDates: boolean;
}

const MOST_STEPPED_ITEMS = 40;
/** The insertion sort is quadratic, and must not hold up the answer. */
const MOST_COMPARISONS = 250_000;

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

function keyOf(item: Value, { key, field }: SortOrder<Value>): Value {
  return (key ? key(item) : field === undefined ? item : fieldOf(item, field)) as Value;
}

function insertionOf(items: readonly Value[], ranks: readonly Value[], order: SortOrder<Value>): Insertion {
  const labels = items.slice(0, MOST_STEPPED_ITEMS).map((item) => formatBrief(item));
  const steps: InsertionStep[] = [];
  let latest: InsertionStep | undefined;
  for (const step of insertionSort(ranks, order)) {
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
  const sequence = notes.read('items', { text: fields.items, readAs: fields.itemsReadAs }, readSequence);
  const rule = notes.attempt(by, () => readRule(by, fields, notes));
  if (sequence === undefined || !rule) return { notes };

  const descending = fields.direction === 'descending';
  const order = { before: rule.before, descending };
  const items = itemsOf(sequence);
  const result = notes.attempt(by === 'value' ? 'items' : by, () => {
    const { ranks, hasOpenDates } = rule.before
      ? { ranks: items, hasOpenDates: false }
      : ranksOf(
          items.map((item) => keyOf(item, rule)),
          descending,
          fields.dates === 'day',
        );
    const { positions, comparisons } = countedSort(ranks, order);
    return {
      printed: printed(sameType(sequence, picked(items, positions)) as Value),
      wiring: wiringOf(items, positions),
      mergeComparisons: comparisons,
      insertion: insertionOf(items, ranks, order),
      hasOpenDates,
    };
  });
  return { notes, result };
}
