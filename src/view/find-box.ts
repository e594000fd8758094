import { withCommas } from '../core/text.ts';
import { html, setText } from './elements.ts';

interface FindHost {
  find(query: string): Promise<Int32Array | undefined> | Int32Array | undefined;
  onFound(box: number): void;
  onLeave(): void;
}

const TYPING_PAUSE = 250;

/** Goes to the first match after a pause in typing, and to the next or previous one on Enter or Shift+Enter. */
export class FindBox {
  readonly input: HTMLInputElement = html('input', {
    type: 'text',
    'aria-label': 'Find',
    placeholder: 'Find',
    spellcheck: false,
    autocapitalize: 'off',
  });
  readonly #position = html('span', { 'aria-live': 'polite' });
  readonly element: HTMLElement = html('div', { class: 'espalier-find' }, this.input, this.#position);
  readonly #host: FindHost;
  #found: { readonly boxes: Int32Array; readonly at: number } | undefined;
  /** It changes whenever an answer that is on its way would be out of date. */
  #round = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: FindHost) {
    this.#host = host;
    this.input.addEventListener('input', () => {
      this.forget();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#search(), TYPING_PAUSE);
    });
    this.input.addEventListener('keydown', ({ key, shiftKey }) => {
      if (key === 'Escape') host.onLeave();
      if (key !== 'Enter') return;
      const count = this.#found?.boxes.length;
      if (this.#found && count) this.#go(this.#found.boxes, (this.#found.at + (shiftKey ? count - 1 : 1)) % count);
      else void this.#search();
    });
  }

  /** Drops the matches, which were those of another query or tree. */
  forget(): void {
    this.#round += 1;
    this.#found = undefined;
    setText(this.#position, '');
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.input.value = '';
    this.forget();
  }

  async #search(): Promise<void> {
    clearTimeout(this.#timer);
    const round = this.#round;
    const boxes = this.input.value.trim() === '' ? undefined : await this.#host.find(this.input.value);
    if (boxes && round === this.#round) this.#go(boxes, 0);
  }

  #go(boxes: Int32Array, at: number): void {
    this.#found = { boxes, at };
    setText(this.#position, boxes.length > 0 ? `${withCommas(at + 1)} of ${withCommas(boxes.length)}` : 'No match');
    if (boxes.length > 0) this.#host.onFound(boxes[at]);
  }
}
