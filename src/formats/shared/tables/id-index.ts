// A million ids do not fit the processor's caches, so each look into a table waits for memory, and a comparison of strings
// waits three times. Loops that do nothing else can wait for many at once. So names are first turned into codes, which
// are then looked up together. A hash only proposes a row: a last pass compares the texts, which lie packed in words.

/** No row has the id. */
export const MISSING = -2;
const LONGEST_EXACT = 9;
/** The memory for so many names is read ahead, by a loop that does nothing else, and is still in the cache when it is used. */
const BATCH = 256;
/** What is read ahead is put here, or the compiler would leave the reading out. */
const readAhead = new Int32Array(BATCH);

/** A number for each of a list of names, and the text of those whose number is only a hash. */
export class Codes {
  count = 0;
  readonly codes: Int32Array;
  /** The text of a name runs from its start to that of the next. */
  readonly #starts: Int32Array;
  #words = new Int32Array(16);

  constructor(most: number) {
    this.codes = new Int32Array(most);
    this.#starts = new Int32Array(most + 1);
  }

  /** A whole number that is written in the one plain way is its own code, and 007 is not 7. Any other name has a negative hash. */
  add(name: string): void {
    const { length } = name;
    let end = this.#starts[this.count];
    let code = length === 0 || length > LONGEST_EXACT || (length > 1 && name.charCodeAt(0) === 48) ? -1 : 0;
    for (let at = 0; at < length && code >= 0; at++) {
      const digit = name.charCodeAt(at) - 48;
      code = digit < 0 || digit > 9 ? -1 : 10 * code + digit;
    }
    if (code < 0) {
      const start = end;
      end = this.#pack(name, start);
      const words = this.#words;
      for (let at = start; at < end; at++) {
        code = Math.imul(code ^ words[at], 0x9e3779b1);
        code ^= code >>> 15;
      }
      code |= 1 << 31;
    }
    this.codes[this.count++] = code;
    this.#starts[this.count] = end;
  }

  /** Whether two names that have one code are the same. */
  isSame(name: number, others: Codes, other: number): boolean {
    const words = this.#words;
    const otherWords = others.#words;
    const end = this.#starts[name + 1];
    let difference = 0;
    // The first word is the length, so texts of different lengths differ there.
    for (let at = this.#starts[name], otherAt = others.#starts[other]; at < end; at++, otherAt++)
      difference |= words[at] ^ otherWords[otherAt];
    return difference === 0;
  }

  /** Reads both ends of the texts of a batch of names, of which some may be missing. */
  fetch(names: Int32Array, from: number, to: number): void {
    const starts = this.#starts;
    const words = this.#words;
    for (let at = from; at < to; at++) readAhead[at - from] = starts[Math.max(names[at], 0)];
    for (let at = from; at < to; at++)
      readAhead[at - from] = words[readAhead[at - from]] ^ words[Math.max(starts[Math.max(names[at], 0) + 1] - 1, 0)];
  }

  /** Writes the length and then four characters a word. If one is wider than a byte, the length is negative and each has a word. */
  #pack(name: string, start: number): number {
    const { length } = name;
    if (start + length >= this.#words.length) this.#grow(start, length);
    const words = this.#words;
    let end = start + 1;
    let widest = 0;
    let at = 0;
    for (; at + 3 < length; at += 4) {
      const a = name.charCodeAt(at);
      const b = name.charCodeAt(at + 1);
      const c = name.charCodeAt(at + 2);
      const d = name.charCodeAt(at + 3);
      widest |= a | b | c | d;
      words[end++] = (a << 24) | (b << 16) | (c << 8) | d;
    }
    if (at < length) {
      let rest = 0;
      for (; at < length; at++) {
        const unit = name.charCodeAt(at);
        widest |= unit;
        rest = (rest << 8) | unit;
      }
      words[end++] = rest;
    }
    words[start] = widest > 255 ? -length : length;
    if (widest <= 255) return end;
    for (at = 0; at < length; at++) words[start + 1 + at] = name.charCodeAt(at);
    return start + 1 + length;
  }

  /** Memory that is never written costs nothing, so it grows in few and large steps. */
  #grow(used: number, wanted: number): void {
    const larger = new Int32Array(2 * (used + wanted) + 8 * this.codes.length);
    larger.set(this.#words.subarray(0, used));
    this.#words = larger;
  }
}

/** Finds a row by its id, and keeps no string. */
export class IdIndex {
  /** The first row whose id an earlier one has, or -1. The rows after it are not in the index. */
  readonly repeat: number = -1;
  /** Each slot is a code, and a row's position plus one. */
  readonly #slots: Int32Array;
  readonly #ids: Codes;

  constructor(ids: Codes) {
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * ids.count + 4)));
    this.#slots = slots;
    this.#ids = ids;
    for (let row = 0; row < ids.count && this.repeat < 0; row++) {
      if (row % BATCH === 0) this.#fetch(ids, row);
      const slot = this.#slotOf(ids.codes[row], ids, row);
      if (slots[slot + 1] > 0) this.repeat = row;
      slots[slot] = ids.codes[row];
      slots[slot + 1] ||= row + 1;
    }
  }

  get(id: string): number {
    const codes = new Codes(1);
    codes.add(id);
    return this.rowsOf(codes)[0];
  }

  /** The row of each name. */
  rowsOf(names: Codes): Int32Array {
    const { count, codes } = names;
    const rows = new Int32Array(count);
    for (let from = 0; from < count; from += BATCH) {
      const to = Math.min(from + BATCH, count);
      this.#fetch(names, from);
      for (let at = from; at < to; at++) rows[at] = this.#rowIn(this.#slotOf(codes[at], undefined, at));
      if (codes[from] < 0) this.#ids.fetch(rows, from, to);
      for (let at = from; at < to; at++) {
        if (codes[at] < 0 && rows[at] >= 0 && !names.isSame(at, this.#ids, rows[at]))
          rows[at] = this.#rowIn(this.#slotOf(codes[at], names, at));
      }
    }
    return rows;
  }

  #fetch({ count, codes }: Codes, from: number): void {
    const slots = this.#slots;
    const mask = slots.length - 2;
    const to = Math.min(from + BATCH, count);
    for (let at = from; at < to; at++) readAhead[at - from] = slots[(2 * codes[at]) & mask];
  }

  #rowIn(slot: number): number {
    const entry = this.#slots[slot + 1];
    return entry > 0 ? entry - 1 : MISSING;
  }

  /** The slot that has the name, or else the empty one where it belongs. Without `names`, the code alone decides. */
  #slotOf(code: number, names: Codes | undefined, name: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = (2 * code) & mask; ; slot = (slot + strideOf(code)) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === code && (!names || names.isSame(name, this.#ids, entry - 1)))) return slot;
    }
  }
}

/** An odd number of slots, which differs between codes, as ids that count up fill a long run of them. */
function strideOf(code: number): number {
  return ((Math.imul(code, 0x9e3779b1) >>> 10) << 2) | 2;
}
