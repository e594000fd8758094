/**
 * A 52-bit hash of an id and a number, wide enough that a million nodes do not collide.
 * It is negative, so that it never meets the counters that wrappers use as ids.
 */
export function derivedId(from: number, salt: number): number {
  let low = Math.imul((from | 0) ^ Math.imul(salt + 1, 0x9e3779b1), 0x85ebca6b);
  let high = Math.imul(((from / 2 ** 32) | 0) + salt + 1, 0xc2b2ae35) ^ (low >>> 15);
  low = Math.imul(low ^ (low >>> 13) ^ high, 0x27d4eb2f);
  high = Math.imul(high ^ (high >>> 16), 0x165667b1) ^ (low >>> 17);
  return -1 - ((high >>> 12) * 2 ** 32 + (low >>> 0));
}

export function numericId(id: number | string): number {
  if (typeof id === 'number') return id;
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = derivedId(hash, id.charCodeAt(at));
  return hash;
}
