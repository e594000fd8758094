// People expect `file9` before `file10` and `9:30` before `10:15`, which the order of the language does not give. So
// each key is replaced by its rank among all the keys, and the two sorts, whose comparisons are counted, go by those.

import { compareNumbers } from '../../core/collections/equality.ts';
import { formatValue } from '../../core/expression/format.ts';
import type { Numeric } from '../../core/expression/rational.ts';
import { amountOf } from '../../core/expression/spelled.ts';
import { asItems, asNumber, isCollection, isNumeric, isSequence, type Value } from '../../core/expression/values.ts';
import { firstPartOf, largestUnitFirst, withHours } from '../shared/reading/dates.ts';
import { areVersions } from '../shared/reading/words.ts';

const COLLATOR = new Intl.Collator('en', { numeric: true });
const LEADING_AMOUNT = /^[-−+]?\p{Sc}?[-−]?(?:\d{1,3}(?:,\d{3})+|\d+|(?=\.\d))(?:\.\d+)*/u;

/** What starts with a number goes by that, and then by the rest. Any other text comes after. */
interface Place {
  readonly leaf: Value;
  readonly number: Numeric | undefined;
  readonly rest: string;
}

function comparePlaces(a: Place, b: Place): number {
  const byNumber =
    a.number === undefined || b.number === undefined
      ? Number(a.number === undefined) - Number(b.number === undefined)
      : compareNumbers(a.number, b.number);
  return byNumber || (a.rest === b.rest ? 0 : COLLATOR.compare(a.rest, b.rest));
}

function placesOf(leaves: readonly Value[], isDayFirst: boolean): Place[] {
  const texts = withHours(leaves.map((leaf) => (typeof leaf === 'string' ? largestUnitFirst(leaf, isDayFirst) : '')));
  const starts = texts.map((text) => LEADING_AMOUNT.exec(text)?.[0] ?? '');
  // A decimal that was read as text is a version.
  const isVersions = areVersions(starts) || texts.some((text) => /^[1-9]\d*\.\d+$/.test(text));
  return leaves.map((leaf, at) => {
    if (isNumeric(leaf) && !isVersions) return { leaf, number: asNumber(leaf), rest: '' };
    const text = isNumeric(leaf) ? formatValue(leaf) : texts[at];
    const whole = isVersions ? undefined : amountOf(text);
    if (whole !== undefined) return { leaf, number: whole, rest: '' };
    const start = isVersions ? (/^-?\d+/.exec(text)?.[0] ?? '') : starts[at];
    const number = amountOf(start);
    return { leaf, number, rest: number === undefined ? text : text.slice(start.length) };
  });
}

/** Values are nested no deeper than the limit on brackets. */
function withLeaves(key: Value, replace: (leaf: Value) => Value): Value {
  if (!isCollection(key)) return replace(key);
  return isSequence(key) ? asItems(key).map((part) => withLeaves(part, replace)) : key;
}

export interface Ranking {
  readonly ranks: readonly Value[];
  /** The keys hold dates that could have the day or the month first. */
  readonly hasOpenDates: boolean;
}

/** `None` comes last in either direction. `isDayFirst` decides for dates that do not show it themselves. */
export function ranksOf(keys: readonly Value[], descending: boolean, isDayFirst: boolean): Ranking {
  if (keys.every(isNumeric)) return { ranks: keys, hasOpenDates: false };
  const found = new Set<Value>();
  for (const key of keys) withLeaves(key, (leaf) => found.add(leaf) && null);
  found.delete(null);
  const leaves = [...found];
  const first = firstPartOf(leaves.filter((leaf) => typeof leaf === 'string'));
  const places = placesOf(leaves, first === 'unknown' ? isDayFirst : first === 'day').sort(comparePlaces);
  const ranks = new Map<Value, number>([[null, descending ? -1 : places.length]]);
  let rank = 0;
  places.forEach((place, at) => {
    if (at > 0 && comparePlaces(places[at - 1], place) !== 0) rank = at;
    ranks.set(place.leaf, rank);
  });
  return {
    ranks: keys.map((key) => withLeaves(key, (leaf) => ranks.get(leaf) as number)),
    hasOpenDates: first === 'unknown',
  };
}
