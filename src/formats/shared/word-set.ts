const [UNKNOWN, LETTER, OTHER] = [0, 1, 2];
/** Each UTF-16 unit is classified when it is first met. */
const KINDS = new Uint8Array(0x10000);
const NO_LETTERS = 0x811c9dc5 | 0;

function isLetter(code: number): boolean {
  const kind = KINDS[code];
  if (kind !== UNKNOWN) return kind === LETTER;
  KINDS[code] = /[\p{L}\p{N}]/u.test(String.fromCharCode(code)) ? LETTER : OTHER;
  return KINDS[code] === LETTER;
}

/** One step of the FNV-1a hash, which here is the same for upper and lower case. */
function hashWith(hash: number, code: number): number {
  return Math.imul(hash ^ (code | 32), 0x01000193);
}

/** Where a run of letters and digits ends. */
export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isLetter(text.charCodeAt(at))) at += 1;
  return at;
}

/** A set of words that keeps only their hashes, since a string for each word of a long text would cost more than reading it. */
export class WordSet {
  #table = new Int32Array(1024);
  #size = 0;

  addAll(text: string): void {
    for (let at = 0, hash = NO_LETTERS; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 32;
      if (isLetter(code)) hash = hashWith(hash, code);
      else if (hash !== NO_LETTERS) {
        this.#add(hash || 1);
        hash = NO_LETTERS;
      }
    }
  }

  /** The start of each word of the text that is not in the set. */
  missingFrom(text: string): number[] {
    const starts: number[] = [];
    for (let at = 0, start = 0, hash = NO_LETTERS; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 32;
      if (isLetter(code)) {
        hash = hashWith(hash, code);
        continue;
      }
      if (at > start && this.#table[this.#slotOf(hash || 1)] === 0) starts.push(start);
      hash = NO_LETTERS;
      start = at + 1;
    }
    return starts;
  }

  #add(hash: number): void {
    const slot = this.#slotOf(hash);
    if (this.#table[slot] !== 0) return;
    this.#table[slot] = hash;
    if (2 * ++this.#size < this.#table.length) return;
    const full = this.#table;
    this.#table = new Int32Array(4 * full.length);
    for (let at = 0; at < full.length; at++) if (full[at] !== 0) this.#table[this.#slotOf(full[at])] = full[at];
  }

  /** An empty slot holds 0, so a hash of 0 is stored as 1. */
  #slotOf(hash: number): number {
    const table = this.#table;
    const mask = table.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }
}
