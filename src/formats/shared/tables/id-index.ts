// A million ids do not fit the processor's caches, so each look into a table waits for memory, and a comparison of texts
// waits three times. Loops that do nothing else can wait for many at once. So names are first turned into codes, which
// are then looked up together. Two names count as equal if 63 bits of their hashes are: of a million rows, two with
// different ids pass for one about once in twenty million tables.

/** No row has the id. */
export const MISSING = -2;
const LONGEST_EXACT = 9;

/** Two numbers for each of a list of names. */
export class Codes {
  count = 0;
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;

  constructor(most: number) {
    this.firsts = new Int32Array(most);
    this.seconds = new Int32Array(most);
  }

  /** A whole number that is written in the one plain way is its own code, and 007 is not 7. Any other name has two hashes, the first negative. */
  add(name: string): void {
    let first = 0x811c9dc5 | 0;
    let second = name.length;
    let number =
      name.length === 0 || name.length > LONGEST_EXACT || (name.length > 1 && name.charCodeAt(0) === 48) ? -1 : 0;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul(second ^ code, 0x5bd1e995);
      second ^= second >>> 15;
      number = number < 0 || code < 48 || code > 57 ? -1 : 10 * number + code - 48;
    }
    if (number < 0) this.seconds[this.count] = second;
    this.firsts[this.count++] = number < 0 ? (first ^ (first >>> 15)) | (1 << 31) : number;
  }
}

/** Finds a row by its id, and keeps no string. */
export class IdIndex {
  /** The first row whose id an earlier one has, or -1. The rows after it are not in the index. */
  readonly repeat: number = -1;
  /** Each slot is the first number of a code, and a row's position plus one. */
  readonly #slots: Int32Array;
  readonly #seconds: Int32Array;

  constructor({ count, firsts, seconds }: Codes) {
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * count + 4)));
    this.#slots = slots;
    this.#seconds = seconds;
    for (let row = 0; row < count && this.repeat < 0; row++) {
      const slot = this.#slotOf(firsts[row], seconds[row]);
      if (slots[slot + 1] > 0) this.repeat = row;
      slots[slot] = firsts[row];
      slots[slot + 1] ||= row + 1;
    }
  }

  get(id: string): number {
    const codes = new Codes(1);
    codes.add(id);
    return this.rowsOf(codes)[0];
  }

  /** The row of each name, in place of the first numbers. */
  rowsOf({ count, firsts, seconds }: Codes): Int32Array {
    for (let at = 0; at < count; at++) {
      const entry = this.#slots[this.#slotOf(firsts[at], seconds[at]) + 1];
      firsts[at] = entry > 0 ? entry - 1 : MISSING;
    }
    return firsts;
  }

  /** The slot that has the code, or else the empty one where it belongs. */
  #slotOf(first: number, second: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = (2 * first) & mask; ; slot = (slot + strideOf(first)) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === first && (first >= 0 || this.#seconds[entry - 1] === second))) return slot;
    }
  }
}

/** An odd number of slots, which differs between codes, as ids that count up fill a long run of them. */
function strideOf(code: number): number {
  return ((Math.imul(code, 0x9e3779b1) >>> 10) << 2) | 2;
}
