import type { Work } from '../../engine/work.ts';
import { enqueue } from './jobs.ts';
import { remember, show } from './show.ts';
import { type Shown, usePage } from './store.ts';

/** At the speed 1. */
const STEP_TIME = 750;
/** An operation with more steps than this opens at its end, since nobody would watch it through. */
const LONGEST_AUTOPLAY = 400;

/** The work with its steps closed. A last operation that changed nothing, such as a search, is forgotten. */
export function settled({ work, view }: Shown): Work {
  return { ...work, operations: view.changedTree ? work.operations : work.operations.slice(0, -1), step: null };
}

/** Runs the text of the Operation box and plays its steps. Resolves with true if it ran. */
export function operate(text: string): Promise<unknown> {
  usePage.setState({ playing: false });
  return enqueue(async () => {
    const { shown } = usePage.getState();
    if (!shown) return false;
    const before = settled(shown);
    const { work, view } = await show({ ...before, operations: [...before.operations, text], step: 0 });
    if (view.changedTree) remember(work.type, before);
    const count = view.step?.count ?? 0;
    if (count > LONGEST_AUTOPLAY) await show({ ...work, step: count - 1 });
    usePage.setState({ problem: undefined, playing: count > 1 && count <= LONGEST_AUTOPLAY });
    return true;
  });
}

function moveStep(to: (index: number) => number | undefined): Promise<unknown> {
  return enqueue(async () => {
    const { shown } = usePage.getState();
    const step = shown?.view.step && to(shown.view.step.index);
    if (shown && step !== undefined) await show({ ...shown.work, step: Math.max(0, step) });
  });
}

export function stepBy(offset: number): void {
  usePage.setState({ playing: false });
  void moveStep((index) => index + offset);
}

let latestSeek = 0;

export function seek(step: number): Promise<unknown> {
  latestSeek = step;
  usePage.setState({ playing: false });
  // A dragged scrubber asks faster than a large tree is laid out.
  return moveStep(() => (step === latestSeek ? step : undefined));
}

export async function togglePlay(): Promise<void> {
  const { playing, shown } = usePage.getState();
  const step = shown?.view.step;
  if (!step) return;
  if (!playing && step.index === step.count - 1) await seek(0);
  usePage.setState({ playing: !playing });
}

export function closeSteps(): Promise<unknown> {
  usePage.setState({ playing: false });
  return enqueue(async () => {
    const { shown } = usePage.getState();
    if (shown?.view.step) await show(settled(shown));
  });
}

/** While the page is playing, each step shown sets a timer for the next. */
export function keepPlaying(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  usePage.subscribe((state, before) => {
    if (state.playing === before.playing && state.shown === before.shown && state.speed === before.speed) return;
    clearTimeout(timer);
    const step = state.shown?.view.step;
    if (!state.playing) return;
    if (!step || step.index === step.count - 1) return usePage.setState({ playing: false });
    const advance = (): unknown => moveStep((index) => (usePage.getState().playing ? index + 1 : undefined));
    timer = setTimeout(advance, (step.index === 0 ? STEP_TIME / 2 : STEP_TIME) / state.speed);
  });
}
