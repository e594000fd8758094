const SLOTS = 1_024;

/** Numbers the keys or the tags of a document. One that comes again is known where it stands, with no new string. */
export class Names {
  /** The names, by their numbers. */
  readonly all: string[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #recent = new Int32Array(SLOTS).fill(-1);

  numberOf(name: string): number {
    const known = this.#numbers.get(name);
    if (known !== undefined) return known;
    this.#numbers.set(name, this.all.length);
    return this.all.push(name) - 1;
  }

  /** Gives -1 for a name with an escape in it, and may do so for any once there are `most`. */
  numberAt(text: string, start: number, end: number, most: number = Infinity): number {
    const length = end - start;
    const slot =
      (31 * text.charCodeAt(start) + 97 * text.charCodeAt(end - 2) + 7 * text.charCodeAt(end - 1) + length) &
      (SLOTS - 1);
    const recent = this.#recent[slot];
    if (recent >= 0 && this.all[recent].length === length) {
      const name = this.all[recent];
      let same = 0;
      while (same < length && name.charCodeAt(same) === text.charCodeAt(start + same)) same += 1;
      if (same === length) return recent;
    }
    if (this.all.length >= most) return -1;
    const name = text.slice(start, end);
    if (name.includes('\\')) return -1;
    this.#recent[slot] = this.numberOf(name);
    return this.#recent[slot];
  }
}
