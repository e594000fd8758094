import { isThing, Literal, type Value } from '../trace/thing.ts';
import type { Deed } from './calls.ts';

// A heap's pop may return the item that it removed, a part of it, or neither, such as the new size. So a function is
// held to the top only if most of its calls return something that was in the heap.

const DEEPEST_PART = 2;

/** An item with all that it holds. A max-heap is often a min-heap of negated keys, so each number counts both ways. */
function partsOf(value: Value, time: number, depth = DEEPEST_PART): unknown[] {
  if (value === null || typeof value === 'boolean') return [];
  if (isThing(value))
    return [
      value,
      ...[...(depth > 0 ? value.at(time).values() : [])].flatMap((part) => partsOf(part, time, depth - 1)),
    ];
  const plain = identityOf(value);
  return typeof plain === 'number' ? [plain, -plain] : [plain];
}

function identityOf(value: Value | undefined): unknown {
  return value instanceof Literal ? (Number.isNaN(Number(value.text)) ? value.text : Number(value.text)) : value;
}

/** The pops that returned something other than the top which they removed. */
export function wrongReturns(deeds: readonly Deed[]): Set<Deed> {
  const byName = new Map<string, { deed: Deed; isTop: boolean; isItem: boolean; isSize: boolean }[]>();
  for (const deed of deeds) {
    const { call, before, operation, change } = deed;
    if (operation?.end !== 'top' || change.removed.length !== 1 || call.end === undefined || !before.items) continue;
    const { result, start, end } = call;
    const items = before.items();
    const isRepacked = isThing(result) && result.born > start && result.kind !== 'list';
    const returned = (isRepacked ? [...result.at(end).values()] : [result]).map(identityOf);
    const isFrom = (item: Value): boolean => partsOf(item, start).some((part) => returned.includes(part));
    const isTop = isFrom(items[0]);
    const isItem = isTop || ((result ?? null) !== null && items.some(isFrom));
    const pop = { deed, isTop, isItem, isSize: result === items.length - 1 };
    if (!byName.get(call.name)?.push(pop)) byName.set(call.name, [pop]);
  }
  const returning = [...byName.values()].filter(
    (pops) => 2 * pops.filter(({ isItem }) => isItem).length > pops.length && !pops.every(({ isSize }) => isSize),
  );
  return new Set(returning.flat().flatMap(({ deed, isTop }) => (isTop ? [] : deed)));
}
