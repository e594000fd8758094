import { messageOf } from '../../../core/errors.ts';
import type { GuestMessage, Order } from '../runtimes.ts';

// A guest is the script that starts an interpreter inside the sandbox. It is built on its own (scripts/runtimes.ts),
// and is the same in the page's worker and in the command's child process: it gets one order, and posts messages.

const PAGE_BYTES = 65_536;

export function post(...message: GuestMessage): void {
  postMessage(message);
}

/** Both interpreters ask for more memory through this one method. */
function limitMemory(mostBytes: number): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (this: WebAssembly.Memory, pages: number): number {
    if (this.buffer.byteLength + pages * PAGE_BYTES <= mostBytes) return grow.call(this, pages);
    post('full');
    throw new RangeError('Out of memory');
  };
}

export function awaitOrder(run: (order: Order) => Promise<void>): void {
  globalThis.onmessage = ({ data }: MessageEvent<Order>): void => {
    globalThis.onmessage = null;
    limitMemory(data.memoryBytes);
    run(data).then(
      () => post('ended'),
      (error: unknown) => post('crashed', messageOf(error)),
    );
  };
}
