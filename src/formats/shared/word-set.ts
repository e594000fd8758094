const [UNKNOWN, LETTER, OTHER] = [0, 1, 2];
/** Each UTF-16 unit is classified when it is first met. */
const KINDS = new Uint8Array(0x10000);

function isLetter(code: number): boolean {
  if (KINDS[code] === UNKNOWN) KINDS[code] = /[\p{L}\p{N}]/u.test(String.fromCharCode(code)) ? LETTER : OTHER;
  return KINDS[code] === LETTER;
}

/** Visits each run of letters and digits with its FNV-1a hash, which is never 0 and is the same in upper and lower case. */
export function forEachWord(text: string, visit: (hash: number, start: number, end: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const start = at;
    let hash = 0x811c9dc5 | 0;
    for (; at < text.length && isLetter(text.charCodeAt(at)); at++)
      hash = Math.imul(hash ^ (text.charCodeAt(at) | 32), 0x01000193);
    if (at > start) visit(hash || 1, start, at);
  }
}

/** A set of words that keeps only their hashes, since a string for each word of a long text would cost more than reading it. */
export class WordSet {
  #table = new Int32Array(1024);
  #size = 0;

  has(hash: number): boolean {
    return this.#table[this.#slotOf(hash)] !== 0;
  }

  addAll(text: string): void {
    forEachWord(text, this.#add);
  }

  readonly #add = (hash: number): void => {
    const slot = this.#slotOf(hash);
    if (this.#table[slot] !== 0) return;
    this.#table[slot] = hash;
    if (2 * ++this.#size < this.#table.length) return;
    const full = this.#table;
    this.#table = new Int32Array(4 * full.length);
    for (const each of full) if (each !== 0) this.#table[this.#slotOf(each)] = each;
  };

  #slotOf(hash: number): number {
    const table = this.#table;
    const mask = table.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }
}
