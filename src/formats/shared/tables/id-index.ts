/** Finds rows by id. Most ids are small whole numbers, and an array finds those several times faster than a map. */
export class IdIndex {
  /** A row's position plus one, so that zero means none. */
  readonly #byNumber: Int32Array;
  readonly #byText = new Map<string, number>();

  constructor(rows: number) {
    this.#byNumber = new Int32Array(rows * 4);
  }

  get(id: string): number | undefined {
    const number = this.#numberOf(id);
    if (number < 0) return this.#byText.get(id);
    return this.#byNumber[number] > 0 ? this.#byNumber[number] - 1 : undefined;
  }

  set(id: string, row: number): void {
    const number = this.#numberOf(id);
    if (number < 0) this.#byText.set(id, row);
    else this.#byNumber[number] = row + 1;
  }

  /** -1 unless the id is a number that fits, written in the one plain way: 007 is not 7. */
  #numberOf(id: string): number {
    if (id === '' || (id[0] === '0' && id.length > 1)) return -1;
    let number = 0;
    for (let at = 0; at < id.length; at++) {
      const digit = id.charCodeAt(at) - 48;
      number = number * 10 + digit;
      if (digit < 0 || digit > 9 || number >= this.#byNumber.length) return -1;
    }
    return number;
  }
}
