/** Finds rows by id. Most ids are small whole numbers, and an array finds those several times faster than a map. */
export class IdIndex {
  /** Each entry is a row's position plus one, so that zero means none. */
  readonly #byNumber: Int32Array;
  readonly #byText = new Map<string, number>();

  constructor(rows: number) {
    this.#byNumber = new Int32Array(rows * 4);
  }

  /** The row whose id is `text`, or the stretch of it between `start` and `end`. */
  get(text: string, start: number = 0, end: number = text.length): number | undefined {
    const number = this.#numberOf(text, start, end);
    if (number < 0) return this.#byText.get(text.slice(start, end));
    return this.#byNumber[number] > 0 ? this.#byNumber[number] - 1 : undefined;
  }

  /** Gives a row the id that `get` would look up. Returns false if another row had it. */
  set(row: number, text: string, start: number = 0, end: number = text.length): boolean {
    const number = this.#numberOf(text, start, end);
    if (number < 0) return this.#byText.size < this.#byText.set(text.slice(start, end), row).size;
    const isNew = this.#byNumber[number] === 0;
    this.#byNumber[number] = row + 1;
    return isNew;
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
