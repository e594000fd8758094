import { hash } from './hashing.ts';
import { CustomNumber, kindOf } from './kinds.ts';
import { type Mapping, mappingOf } from './rows.ts';
import { itemsOf } from './sequences.ts';

type AnyNumber = number | bigint | boolean | CustomNumber;

/** Compares by exact value, whatever the types. NaN equals itself and comes last, so that the order is total. */
export function compareNumbers(a: AnyNumber, b: AnyNumber): number {
  const left = typeof a === 'boolean' ? Number(a) : a;
  const right = typeof b === 'boolean' ? Number(b) : b;
  if (left instanceof CustomNumber) return left.compareTo(right);
  if (right instanceof CustomNumber) return -right.compareTo(left);
  if (left < right) return -1;
  return left > right ? 1 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** Compares two collections. In place of a recursive call, it yields a pair of parts and is told if they are equal. */
type Inquiry = Generator<[unknown, unknown], boolean, boolean>;

/** Only a cycle or a very long chain goes this deep. From then on pairs are remembered, which ends a cycle. */
const DEPTH_BEFORE_MEMORY = 2_000;

/** Compares structures of any depth as Python does: `1`, `1n` and `true` are equal; sets and dicts have no order. */
export function equal(a: unknown, b: unknown): boolean {
  const plain = plainVerdict(a, b);
  if (plain !== undefined) return plain;
  const open = [{ left: a, right: b, inquiry: inquire(a, b) }];
  let verdicts: Map<unknown, Map<unknown, boolean>> | undefined;
  let verdict = true;
  while (open.length > 0) {
    const current = open[open.length - 1];
    const step = current.inquiry.next(verdict);
    if (step.done) {
      verdict = step.value;
      verdicts?.get(current.left)?.set(current.right, verdict);
      open.pop();
      continue;
    }
    const [left, right] = step.value;
    if (open.length > DEPTH_BEFORE_MEMORY) verdicts ??= new Map();
    const known = plainVerdict(left, right) ?? verdicts?.get(left)?.get(right);
    verdict = known ?? true;
    if (known !== undefined) continue;
    verdicts?.set(left, (verdicts.get(left) ?? new Map()).set(right, true));
    open.push({ left, right, inquiry: inquire(left, right) });
  }
  return verdict;
}

/** Gives the answer, unless it depends on the parts of two collections. */
function plainVerdict(a: unknown, b: unknown): boolean | undefined {
  if (a === b) return true;
  if (typeof a === typeof b && typeof a !== 'object') return Object.is(a, b);
  const kind = kindOf(a);
  if (kind !== kindOf(b) || kind === 'other') return false;
  if (kind === 'number') return compareNumbers(a as AnyNumber, b as AnyNumber) === 0;
  return kind === 'date' ? Object.is(Number(a), Number(b)) : undefined;
}

function inquire(a: unknown, b: unknown): Inquiry {
  const kind = kindOf(a);
  if (kind === 'dict') return inquireDicts(mappingOf(a as object), mappingOf(b as object));
  const [left, right] = [itemsOf(a as Iterable<unknown>), itemsOf(b as Iterable<unknown>)];
  return kind === 'set' ? inquireInAnyOrder(left, right) : inquireInOrder(left, right);
}

function* inquireInOrder(a: readonly unknown[], b: readonly unknown[]): Inquiry {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!(plainVerdict(a[at], b[at]) ?? (yield [a[at], b[at]]))) return false;
  return true;
}

function* inquireDicts(a: Mapping, b: Mapping): Inquiry {
  if (a.size !== b.size) return false;
  for (const [key, item] of a) {
    // Looking up a compound key would call `equal` again, and so recurse.
    if (typeof key !== 'string') return yield* inquireInAnyOrder([...a], [...b]);
    if (!b.has(key) || !(plainVerdict(item, b.get(key)) ?? (yield [item, b.get(key)]))) return false;
  }
  return true;
}

/** Finds each item a partner of its own among those with the same hash. */
function* inquireInAnyOrder(a: readonly unknown[], b: readonly unknown[]): Inquiry {
  if (a.length !== b.length) return false;
  const unmatched = new Map<number, unknown[]>();
  for (const item of b) {
    const code = hash(item);
    if (!unmatched.get(code)?.push(item)) unmatched.set(code, [item]);
  }
  for (const item of a) {
    const candidates = unmatched.get(hash(item)) ?? [];
    let at = 0;
    while (at < candidates.length && !(yield [item, candidates[at]])) at += 1;
    if (candidates.splice(at, 1).length === 0) return false;
  }
  return true;
}
