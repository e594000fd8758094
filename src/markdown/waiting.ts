import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import { messageOf } from '../core/errors.ts';
import type { Fence, MarkdownOptions, Rendered } from './options.ts';

// markdown-it cannot wait for a promise, but types and formats are loaded when they are needed. So a fence is drawn in
// another thread, and this one sleeps on shared memory until the answer is there.

/** A thread that has died cannot say so to one that sleeps, so the wait has an end. */
const MOST_MILLISECONDS = 120_000;

interface Line {
  readonly port: MessagePort;
  /** Its one number becomes 1 once an answer is waiting. */
  readonly signal: Int32Array;
}

let thread: (Line & { readonly worker: Worker }) | undefined;

export function renderFenceNow(fence: Fence, options: MarkdownOptions): Rendered {
  thread ??= start();
  const { port, signal, worker } = thread;
  Atomics.store(signal, 0, 0);
  port.postMessage({ fence, options });
  Atomics.wait(signal, 0, 0, MOST_MILLISECONDS);
  const answer = receiveMessageOnPort(port);
  if (answer) return answer.message;
  void worker.terminate();
  thread = undefined;
  return { line: fence.line, error: 'The tree was not drawn within two minutes' };
}

function start(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const fences: Line = { port: port2, signal };
  // Flags such as --input-type are for the site's own script, and would stop this one.
  const worker = new Worker(new URL(import.meta.url), { workerData: { fences }, transferList: [port2], execArgv: [] });
  worker.on('error', () => undefined).unref();
  return { port: port1, signal, worker };
}

if (!isMainThread && workerData?.fences) {
  const { port, signal }: Line = workerData.fences;
  port.on('message', async ({ fence, options }) => {
    const rendering = import('./fence.ts').then(({ renderFence }) => renderFence(fence, options));
    port.postMessage(await rendering.catch((error: unknown) => ({ line: fence.line, error: messageOf(error) })));
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });
}
