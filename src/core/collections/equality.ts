import { CustomNumber, kindOf } from './kinds.ts';
import { mappingOf } from './rows.ts';
import { itemsOf } from './sequences.ts';

type AnyNumber = number | bigint | boolean | CustomNumber;

/** By exact value, whatever the types. NaN equals itself and comes last, so that the order is total. */
export function compareNumbers(a: AnyNumber, b: AnyNumber): number {
  const left = typeof a === 'boolean' ? Number(a) : a;
  const right = typeof b === 'boolean' ? Number(b) : b;
  if (left instanceof CustomNumber) return left.compareTo(right);
  if (right instanceof CustomNumber) return -right.compareTo(left);
  if (left < right) return -1;
  return left > right ? 1 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** Pairs are remembered only after this many, which ends a cycle at no cost to small values. */
const PAIRS_BEFORE_MEMORY = 10_000;

/** Structural equality at any depth, with Python's rules: `1`, `1n` and `true` are equal; sets and dicts have no order. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === typeof b && typeof a !== 'object') return Object.is(a, b);
  const pending = [a, b];
  let met: Map<unknown, Set<unknown>> | undefined;
  for (let pairs = 0; pending.length > 0; pairs++) {
    const right = pending.pop();
    const left = pending.pop();
    const before = pending.length;
    if (!equalAtTop(left, right, pending)) return false;
    if (pairs < PAIRS_BEFORE_MEMORY || pending.length === before) continue;
    met ??= new Map();
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) pending.length = before;
    else met.set(left, partners.add(right));
  }
  return true;
}

/** Compares the outermost level, and adds the pairs of parts that are still in doubt to `pending`. */
function equalAtTop(a: unknown, b: unknown, pending: unknown[]): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'number':
      return compareNumbers(a as AnyNumber, b as AnyNumber) === 0;
    case 'date':
      return Object.is(Number(a), Number(b));
    case 'list':
    case 'tuple':
    case 'stack': {
      const left = itemsOf(a as Iterable<unknown>);
      const right = itemsOf(b as Iterable<unknown>);
      if (left.length !== right.length) return false;
      for (let at = left.length - 1; at >= 0; at--) if (left[at] !== right[at]) pending.push(left[at], right[at]);
      return true;
    }
    case 'dict': {
      const left = mappingOf(a as object);
      const right = mappingOf(b as object);
      if (left.size !== right.size) return false;
      for (const [key, value] of left) {
        if (!right.has(key)) return false;
        if (value !== right.get(key)) pending.push(value, right.get(key));
      }
      return true;
    }
    case 'set':
      return equalSets(a as ReadonlySet<unknown>, b as ReadonlySet<unknown>);
    default:
      return a === b;
  }
}

function equalSets(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean {
  if (a.size !== b.size) return false;
  if (!(a instanceof Set || b instanceof Set)) return holdsAll(b, a);
  // A built-in Set finds compound items only by identity, so each is matched by hand with one partner.
  const unmatched = new Set(b);
  for (const item of a) {
    if (unmatched.delete(item)) continue;
    const partners = [...unmatched];
    const at = partners.findIndex((partner) => equal(item, partner));
    if (at < 0) return false;
    unmatched.delete(partners[at]);
  }
  return true;
}

function holdsAll(set: ReadonlySet<unknown>, items: Iterable<unknown>): boolean {
  for (const item of items) if (!set.has(item)) return false;
  return true;
}
