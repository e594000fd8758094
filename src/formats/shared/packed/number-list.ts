/** A list of whole numbers that grows, outside the collector's care. */
export class NumberList {
  /** It is replaced as the list grows, and has room to spare. */
  numbers: Int32Array;
  length = 0;

  /** Room that is never written costs nothing, so a guess may be generous. */
  constructor(expected: number) {
    this.numbers = new Int32Array(Math.ceil(expected) + 16);
  }

  /** Adds so many zeros, at most 16, and returns where they begin. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.numbers.length) {
      const larger = new Int32Array(2 * this.numbers.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    return start;
  }

  push(number: number): void {
    const at = this.extend(1);
    this.numbers[at] = number;
  }
}
