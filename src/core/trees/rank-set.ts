/** A set of small whole numbers, as bits under bits that say which words hold any. A million fit in the processor's cache. */
export class RankSet {
  readonly #tiers: Int32Array[] = [];

  /** It holds 0 and `last`, so that any number between them has a member on each side. */
  constructor(last: number) {
    for (let most = last; most > 0; most >>= 5) this.#tiers.push(new Int32Array((most >> 5) + 1));
    this.add(0);
    this.add(last);
  }

  add(member: number): void {
    for (let tier = 0, at = member; tier < this.#tiers.length; tier++, at >>= 5) this.#tiers[tier][at >> 5] |= 1 << at;
  }

  /** The greatest member below `bound`. */
  before(bound: number): number {
    const tiers = this.#tiers;
    let tier = 0;
    let at = bound;
    while ((tiers[tier][at >> 5] & ~(-1 << at)) === 0) {
      tier += 1;
      at >>= 5;
    }
    at = (at & ~31) + highestBit(tiers[tier][at >> 5] & ~(-1 << at));
    while (tier-- > 0) at = 32 * at + highestBit(tiers[tier][at]);
    return at;
  }

  /** The least member above `bound`. */
  after(bound: number): number {
    const tiers = this.#tiers;
    let tier = 0;
    let at = bound;
    while ((tiers[tier][at >> 5] & (-2 << at)) === 0) {
      tier += 1;
      at >>= 5;
    }
    at = (at & ~31) + lowestBit(tiers[tier][at >> 5] & (-2 << at));
    while (tier-- > 0) at = 32 * at + lowestBit(tiers[tier][at]);
    return at;
  }
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

function lowestBit(word: number): number {
  return highestBit(word & -word);
}
