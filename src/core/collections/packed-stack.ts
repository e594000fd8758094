import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { counted, withCommas } from '../text.ts';
import { describeKind } from './kinds.ts';
import { Stack } from './stacks.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Packs strings into one fixed buffer, as in C: each takes its UTF-8 bytes and a closing zero byte. */
export class PackedStack extends Stack<string> {
  readonly #buffer: Uint8Array;
  /** Each string starts at its offset, and the last offset is where the next string will. */
  readonly #offsets = [0];

  constructor(items: Iterable<string> = [], capacity: number = 2048) {
    super();
    if (!Number.isInteger(capacity) || capacity < 0 || capacity > LIMITS.inputBytes) {
      throw new InputError(`A packed stack holds a whole number of bytes, up to ${withCommas(LIMITS.inputBytes)}`);
    }
    this.#buffer = new Uint8Array(capacity);
    for (const item of items) this.push(item);
  }

  get capacity(): number {
    return this.#buffer.length;
  }

  get bytesUsed(): number {
    return this.#offsets[this.length];
  }

  get length(): number {
    return this.#offsets.length - 1;
  }

  /** Returns a copy of the part of the buffer that is in use. */
  bytes(): Uint8Array {
    return this.#buffer.slice(0, this.bytesUsed);
  }

  push(item: string): void {
    if (typeof item !== 'string') throw new InputError(`A packed stack holds only strings, not ${describeKind(item)}`);
    if (LONE_SURROGATE.test(item)) throw new InputError('A packed stack cannot hold half of a surrogate pair');
    const start = this.bytesUsed;
    const { read, written } = encoder.encodeInto(item, this.#buffer.subarray(start));
    if (read < item.length || start + written >= this.capacity) {
      const needed = counted(encoder.encode(item).length + 1, 'byte');
      const free = `${withCommas(this.capacity - start)} of ${withCommas(this.capacity)}`;
      throw new InputError(`Stack overflow: the string needs ${needed}, with ${free} free`);
    }
    this.#buffer[start + written] = 0;
    this.#offsets.push(start + written + 1);
  }

  like(items: Iterable<string>): PackedStack {
    return new PackedStack(items, this.capacity);
  }

  protected itemAt(position: number): string {
    return decoder.decode(this.#buffer.subarray(this.#offsets[position], this.#offsets[position + 1] - 1));
  }

  protected dropTop(): void {
    this.#offsets.pop();
  }
}
