/** A step is shown for so many milliseconds at the speed 1. */
export const STEP_TIME = 750;

export interface PlaybackOptions {
  /** The step that is shown, while there are steps. */
  readonly step?: { readonly index: number; readonly count: number };
  /** Each takes effect when it is given a new value. In between, the user's own choice holds. */
  readonly playing?: boolean;
  readonly speed?: number;
  readonly stepTime?: number;
  /** Asks the host to show a step, which it does by an update. A promise says when it is done with the request. */
  onSeek(index: number): unknown;
  /** The user has pressed Play or Pause. */
  onToggle?(playing: boolean): void;
  /** The user, or the end of the steps, has changed these. */
  onChange?(state: { readonly playing: boolean; readonly speed: number }): void;
}

/** Which step comes when. It knows no DOM. */
export class Playback {
  playing = false;
  speed = 1;
  readonly #onOwnChange: () => void;
  #options: PlaybackOptions | undefined;
  /** The step that was last asked for, until the host is done with that. Presses in quick succession add up. */
  #wanted: { readonly index: number } | undefined;
  #timer: { readonly key: string; readonly id: ReturnType<typeof setTimeout> } | undefined;

  constructor(onOwnChange: () => void) {
    this.#onOwnChange = onOwnChange;
  }

  update(options: PlaybackOptions): void {
    const { playing, speed } = options;
    if (playing !== undefined && playing !== this.#options?.playing) this.playing = playing;
    if (speed !== undefined && speed !== this.#options?.speed) this.speed = speed;
    this.#options = options;
    this.#schedule();
  }

  seek(index: number): void {
    this.set({ playing: false });
    void this.#ask(index);
  }

  stepBy(offset: number): void {
    this.seek((this.#wanted?.index ?? this.#options?.step?.index ?? 0) + offset);
  }

  /** At the last step, playing starts again from the first. */
  togglePlay(): void {
    const step = this.#options?.step;
    if (!step) return;
    if (!this.playing && step.index === step.count - 1) void this.#ask(0);
    this.#options?.onToggle?.(!this.playing);
    this.set({ playing: !this.playing });
  }

  set({ playing = this.playing, speed = this.speed }: { playing?: boolean; speed?: number }): void {
    if (playing === this.playing && speed === this.speed) return;
    Object.assign(this, { playing, speed });
    this.#schedule();
    this.#onOwnChange();
    this.#options?.onChange?.({ playing: this.playing, speed });
  }

  stop(): void {
    this.#options = undefined;
    this.#schedule();
  }

  async #ask(index: number): Promise<void> {
    const count = this.#options?.step?.count;
    if (!count) return;
    const wanted = { index: Math.max(0, Math.min(count - 1, index)) };
    this.#wanted = wanted;
    try {
      await this.#options?.onSeek(wanted.index);
    } finally {
      if (this.#wanted === wanted) this.#wanted = undefined;
      this.#schedule();
    }
  }

  /** While it plays, each step that is shown sets a timer for the next. */
  #schedule(): void {
    const { step, stepTime = STEP_TIME } = this.#options ?? {};
    const key = this.playing && step && !this.#wanted ? `${step.index} ${step.count} ${this.speed}` : undefined;
    if (key === this.#timer?.key) return;
    clearTimeout(this.#timer?.id);
    this.#timer = undefined;
    if (!key || !step) return;
    if (step.index === step.count - 1) return void this.set({ playing: false });
    const pause = (step.index === 0 ? stepTime / 2 : stepTime) / this.speed;
    this.#timer = { key, id: setTimeout(() => this.#ask(step.index + 1), pause) };
  }
}
