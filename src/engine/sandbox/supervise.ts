import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { counted, shortened } from '../../core/text.ts';
import type { Execution, Program } from '../../protocol/program.ts';

/** Starts a guest that reports to `onMessage`, and returns the function that kills it. */
export type Launch = (onMessage: (message: unknown) => void) => () => void;

interface Watch {
  /** It ends the run at once. What was written until then is kept. */
  readonly signal?: AbortSignal;
  onStart?(): void;
}

const SECONDS_TO_START = 120;
const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

/** Collects what a guest writes, and holds it to the limits from outside, since nothing inside it can be trusted. */
export function supervise(
  { seconds }: Program,
  launch: Launch,
  { signal, onStart }: Watch = {},
): Promise<Omit<Execution, 'input'>> {
  return new Promise((resolve, reject) => {
    const parts: string[] = [];
    let size = 0;
    let state: 'starting' | 'running' | 'over' = 'starting';
    let timer = setTimeout(() => end('It took too long'), SECONDS_TO_START * 1000);
    const stop = (): void => end('The program was stopped');

    function end(interruption?: string): void {
      if (state === 'over') return;
      if (state === 'starting' && !signal?.aborted)
        reject(new InputError(`The interpreter did not start. ${interruption ?? ''}`));
      else resolve({ id: Math.random().toString(36).slice(2), output: new Blob([parts.join('')]), interruption });
      state = 'over';
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      kill();
    }

    const kill = launch((message) => {
      const [kind, text] = Array.isArray(message) ? message : [];
      if (state === 'over') return;
      if (kind === 'started' && state === 'starting') {
        state = 'running';
        clearTimeout(timer);
        timer = setTimeout(end, seconds * 1000, `The program met the time limit of ${counted(seconds, 'second')}`);
        onStart?.();
      } else if (kind === 'wrote' && typeof text === 'string') {
        size += text.length;
        if (size <= LIMITS.executionBytes) parts.push(text);
        else end(`The record of the run met its limit of ${megabytes(LIMITS.executionBytes)}`);
      } else if (kind === 'ended') end();
      else if (kind === 'full') end(`The program met the memory limit of ${megabytes(LIMITS.programBytes)}`);
      else end(`The interpreter failed: ${typeof text === 'string' ? shortened(text, 200) : 'it gave no reason'}`);
    });
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop);
  });
}
