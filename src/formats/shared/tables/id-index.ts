// A million ids do not fit the processor's caches, so each look into a table waits for memory, and a comparison of strings
// waits three times. Loops that do nothing else can wait for many at once. So names are first turned into codes, which
// are then looked up together. A hash only proposes a row: a last pass compares the texts, which lie packed as bytes.

/** No row has the id. */
export const MISSING = -2;
const LONGEST_EXACT = 9;
/** This byte stands before the two bytes of a character that does not fit in one. */
const WIDE = 255;

/** A number for each of a list of names, and the text of those whose number is only a hash. */
export class Codes {
  count = 0;
  readonly codes: Int32Array;
  /** The text of a name runs from its start to that of the next. */
  readonly #starts: Int32Array;
  #bytes = new Uint8Array(64);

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
      const bytes = this.#withRoom(end + 3 * length);
      code = 0x811c9dc5 | 0;
      for (let at = 0; at < length; at++) {
        const unit = name.charCodeAt(at);
        code = Math.imul(code ^ unit, 0x01000193);
        if (unit >= WIDE) {
          bytes[end++] = WIDE;
          bytes[end++] = unit >> 8;
        }
        bytes[end++] = unit;
      }
      code = (code ^ (code >>> 15)) | (1 << 31);
    }
    this.codes[this.count++] = code;
    this.#starts[this.count] = end;
  }

  /** Whether two names that have one code are the same. */
  isSame(name: number, others: Codes, other: number): boolean {
    const bytes = this.#bytes;
    const otherBytes = others.#bytes;
    const end = this.#starts[name + 1];
    let at = this.#starts[name];
    let otherAt = others.#starts[other];
    if (others.#starts[other + 1] - otherAt !== end - at) return false;
    while (at < end) if (bytes[at++] !== otherBytes[otherAt++]) return false;
    return true;
  }

  #withRoom(size: number): Uint8Array {
    if (size > this.#bytes.length) {
      const larger = new Uint8Array(4 * size);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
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
    for (let at = 0; at < count; at++) rows[at] = this.#rowIn(this.#slotOf(codes[at], undefined, at));
    for (let at = 0; at < count; at++) {
      if (codes[at] < 0 && rows[at] >= 0 && !names.isSame(at, this.#ids, rows[at]))
        rows[at] = this.#rowIn(this.#slotOf(codes[at], names, at));
    }
    return rows;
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
