import { afterPause } from '../../engine/activity.ts';
import { isSubmitKey } from './submit-key.ts';

const PAUSE = 400;
/** Whatever may act on the text, replace it or close the page begins with one of these. */
const LEAVING = [
  'pointerdown',
  'click',
  'focusout',
  'drop',
  'popstate',
  'beforeunload',
  'pagehide',
  'visibilitychange',
];

/**
 * To hand over a text of megabytes is to copy, compare and save it, which is too much for each key. So its edits wait
 * for a pause in typing, or for the moment before anything else could need them.
 */
export class LateEdits {
  readonly #handOver: () => void;
  readonly #listening = new AbortController();
  #callOff: (() => void) | undefined;

  constructor(handOver: () => void) {
    this.#handOver = handOver;
    const first = { capture: true, signal: this.#listening.signal };
    for (const name of LEAVING) addEventListener(name, () => this.flush(), first);
    addEventListener('keydown', (event) => isSubmitKey(event) && this.flush(), first);
  }

  get areWaiting(): boolean {
    return this.#callOff !== undefined;
  }

  add(): void {
    this.#callOff?.();
    this.#callOff = afterPause(PAUSE, () => this.flush());
  }

  flush(): void {
    if (!this.areWaiting) return;
    this.drop();
    this.#handOver();
  }

  drop(): void {
    this.#callOff?.();
    this.#callOff = undefined;
  }

  destroy(): void {
    this.flush();
    this.#listening.abort();
  }
}
