const SLOT = 4;
/**
 * Finds rows by id, several times faster than a map would. Small whole numbers index an array. Other ids go in a hash
 * table that compares them where they stand in their text, so that no string is made for them.
 */
export class IdIndex {
  /** Each entry is a row's position plus one, so that zero means none. */
  readonly #byNumber: Int32Array;
  /** Each slot is four numbers: an entry, the hash of its id, and the start and end of that id. */
  #slots: Int32Array | undefined;
  /** The text that each row's id stands in. */
  #texts: string[] = [];
  readonly #rows: number;

  constructor(rows: number) {
    this.#rows = rows;
    this.#byNumber = new Int32Array(rows * 4);
  }

  /** The row whose id is `text`, or the stretch of it between `start` and `end`. */
  get(text: string, start: number = 0, end: number = text.length): number | undefined {
    const number = this.#numberOf(text, start, end);
    const entry = number >= 0 ? this.#byNumber[number] : this.#slots?.[this.#slotOf(this.#slots, text, start, end)];
    return entry ? entry - 1 : undefined;
  }

  /** Gives a row the id that `get` would look up. Returns false if another row has it. */
  set(row: number, text: string, start: number = 0, end: number = text.length): boolean {
    const number = this.#numberOf(text, start, end);
    if (number >= 0) {
      this.#byNumber[number] ||= row + 1;
      return this.#byNumber[number] === row + 1;
    }
    if (!this.#slots) this.#texts = new Array(this.#rows + 1);
    this.#slots ??= new Int32Array(SLOT * 2 ** Math.ceil(Math.log2(1.5 * this.#rows + 4)));
    const slots = this.#slots;
    const slot = this.#slotOf(slots, text, start, end);
    if (slots[slot] > 0) return false;
    slots[slot] = row + 1;
    slots[slot + 2] = start;
    slots[slot + 3] = end;
    this.#texts[row] = text;
    return true;
  }

  /** The slot that holds the id, or else the empty one where it belongs, which is given its FNV-1a hash. */
  #slotOf(slots: Int32Array, text: string, start: number, end: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    const mask = slots.length - SLOT;
    for (let slot = ((hash ^ (hash >>> 15)) * SLOT) & mask; ; slot = (slot + SLOT) & mask) {
      if (slots[slot] === 0) {
        slots[slot + 1] = hash;
        return slot;
      }
      if (slots[slot + 1] !== hash || slots[slot + 3] - slots[slot + 2] !== end - start) continue;
      const [other, from] = [this.#texts[slots[slot] - 1], slots[slot + 2]];
      let same = 0;
      while (start + same < end && other.charCodeAt(from + same) === text.charCodeAt(start + same)) same += 1;
      if (start + same === end) return slot;
    }
  }

  /** Gives -1 unless the id is a number that fits, written in the one plain way: 007 is not 7. */
  #numberOf(text: string, start: number, end: number): number {
    if (start === end || (text.charCodeAt(start) === 48 && end - start > 1)) return -1;
    let number = 0;
    for (let at = start; at < end; at++) {
      const digit = text.charCodeAt(at) - 48;
      number = number * 10 + digit;
      if (digit < 0 || digit > 9 || number >= this.#byNumber.length) return -1;
    }
    return number;
  }
}
