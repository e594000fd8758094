// A million ids do not fit the processor's caches, so each look into the table waits for memory. Loops that do nothing
// else can wait for many at once. So ids are first turned into codes, the codes are looked up together, and only then are
// the texts compared.

/** No row has the id. */
export const MISSING = -2;
const LONGEST_EXACT = 9;

/** A whole number that is written in the one plain way is its own code, and 007 is not 7. Any other id has a negative FNV-1a hash. */
export function codeOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  let number = id.length === 0 || id.length > LONGEST_EXACT || (id.length > 1 && id.charCodeAt(0) === 48) ? -1 : 0;
  for (let at = 0; at < id.length; at++) {
    const code = id.charCodeAt(at);
    hash = Math.imul(hash ^ code, 0x01000193);
    number = number < 0 || code < 48 || code > 57 ? -1 : 10 * number + code - 48;
  }
  return number >= 0 ? number : (hash ^ (hash >>> 15)) | (1 << 31);
}

/** Finds a row by its id, and keeps no string. */
export class IdIndex {
  /** The first row whose id an earlier one has, or -1. The rows after it are not in the index. */
  readonly repeat: number = -1;
  /** Each slot is a code, and a row's position plus one. */
  readonly #slots: Int32Array;
  readonly #idOf: (row: number) => string;

  constructor(codes: Int32Array, idOf: (row: number) => string) {
    this.#idOf = idOf;
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * codes.length + 4)));
    this.#slots = slots;
    for (let row = 0; row < codes.length && this.repeat < 0; row++) {
      const code = codes[row];
      let slot = this.#slotOf(code, 2 * code);
      if (slots[slot + 1] > 0) slot = this.#exactSlotOf(idOf(row), code);
      if (slots[slot + 1] > 0) this.repeat = row;
      slots[slot] = code;
      slots[slot + 1] ||= row + 1;
    }
  }

  get(id: string): number {
    return this.#rowIn(this.#exactSlotOf(id, codeOf(id)));
  }

  /** Replaces each code by the row that has its name as an id. */
  replaceAll(codes: Int32Array, nameOf: (at: number) => string): void {
    const isDoubtful = new Uint8Array(codes.length);
    for (let at = 0; at < codes.length; at++) {
      isDoubtful[at] = codes[at] >>> 31;
      codes[at] = this.#rowIn(this.#slotOf(codes[at], 2 * codes[at]));
    }
    for (let at = 0; at < codes.length; at++) {
      if (!isDoubtful[at] || codes[at] === MISSING) continue;
      const name = nameOf(at);
      if (this.#idOf(codes[at]) !== name) codes[at] = this.get(name);
    }
  }

  #rowIn(slot: number): number {
    return this.#slots[slot + 1] > 0 ? this.#slots[slot + 1] - 1 : MISSING;
  }

  /** The first slot from this one on that has the code, or else is empty. */
  #slotOf(code: number, from: number): number {
    const slots = this.#slots;
    let slot = from & (slots.length - 2);
    while (slots[slot + 1] > 0 && slots[slot] !== code) slot = (slot + strideOf(code)) & (slots.length - 2);
    return slot;
  }

  #exactSlotOf(id: string, code: number): number {
    let slot = this.#slotOf(code, 2 * code);
    while (code < 0 && this.#slots[slot + 1] > 0 && this.#idOf(this.#rowIn(slot)) !== id)
      slot = this.#slotOf(code, slot + strideOf(code));
    return slot;
  }
}

/** An odd number of slots, which differs between codes, as ids that count up fill a long run of them. */
function strideOf(code: number): number {
  return ((Math.imul(code, 0x9e3779b1) >>> 10) << 2) | 2;
}
