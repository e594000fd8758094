import { messageOf } from '../../../core/errors.ts';
import type { GuestMessage, Order } from '../runtimes.ts';

// A guest is the script that starts an interpreter inside the sandbox. It is built on its own (scripts/runtimes.ts),
// and is the same in the page's worker and in the command's child process: it gets orders, and posts messages.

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

/** `start` loads the interpreter, and gives the function that runs a script in it. */
export function awaitOrders(start: (order: Order) => Promise<(script: string) => void>): void {
  let starting: ReturnType<typeof start> | undefined;
  globalThis.onmessage = async ({ data }: MessageEvent<Order>): Promise<void> => {
    try {
      if (!starting) limitMemory(data.memoryBytes);
      starting ??= start(data);
      const run = await starting;
      post('started');
      run(data.script);
      post('ended');
    } catch (error) {
      post('crashed', messageOf(error));
    }
  };
}
