import type { Engine, Subject, TypeDescription } from '../../../engine/engine.ts';
import { emptyWork, sameWork, type Work } from '../../../engine/work.ts';
import type { Display } from '../../../scene/style.ts';
import { type PageState, type Shown, typeStateOf } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import {
  described,
  displayChosen,
  displayFor,
  played,
  type ShowOptions,
  sameReading,
  showed,
  timed,
} from '../transitions/showing.ts';

interface Showing extends ShowOptions {
  /** Must be over before the tree is seen. */
  readonly alongside?: Promise<unknown>;
  /** The rest of the change. It is applied together with the showing, so that nobody sees half of it. */
  andThen?(state: PageState, before: PageState): PageState;
}

export function workOf(page: Page, type: string): Work {
  return typeStateOf(page.get(), type).work ?? emptyWork(type);
}

/** The work with its steps closed. A last operation that only asks, such as a search, is forgotten. */
export function settled({ work, view }: Shown): Work {
  return { ...work, operations: view.isEdit ? work.operations : work.operations.slice(0, -1), step: null };
}

/** For use inside a job. */
export async function describe(page: Page, type: string): Promise<TypeDescription> {
  const known = typeStateOf(page.get(), type).description;
  const description = known ?? (await page.jobs.ask((engine) => engine.describe(type)));
  if (!known) page.apply(described, type, description);
  return description;
}

/** Has the engine draw `work`, and only then makes it the page's work. For use inside a job. */
export async function show(page: Page, work: Work, { alongside, andThen, ...options }: Showing = {}): Promise<Shown> {
  await describe(page, work.type);
  const { shown } = page.get();
  const display = displayFor(page.get(), work, options);
  const began = Date.now();
  const prepared = work.step === null ? undefined : page.beforeSteps?.();
  try {
    const view = await page.jobs.ask((engine) => engine.view({ work, display }, shown?.view.drawingKey));
    await Promise.all([alongside, prepared]);
    page.apply((before) => {
      const state = showed(before, work, view, display, options);
      return andThen?.(state, before) ?? state;
    });
  } finally {
    if (!sameReading(shown?.work, work)) page.apply(timed, work.type, Date.now() - began);
  }
  return page.get().shown as Shown;
}

/** Shows `work` as something that the user did, and so can undo. For use inside a job. */
export async function change(page: Page, work: Work, options: ShowOptions = {}): Promise<true> {
  page.apply(played, false);
  await show(page, work, {
    ...options,
    andThen(state, before) {
      const typeState = typeStateOf(before, work.type);
      return typeState.work && sameWork(typeState.work, work)
        ? state
        : remembered(state, work.type, { ...typeState, draftSettings: undefined });
    },
  });
  return true;
}

export function changeDisplay(page: Page, options: Display): Promise<unknown> {
  return page.jobs.enqueue(async () => {
    const { shown, display } = page.get();
    const andThen = (state: PageState): PageState => displayChosen(state, options);
    if (shown) await show(page, shown.work, { display: { ...display, ...options }, sameNodes: true, andThen });
  });
}

/** Asks about the tree that is on the canvas when the question's turn comes. */
export function askAboutTree<Answer>(
  page: Page,
  question: (engine: Pick<Engine, keyof Engine>, subject: Subject) => Promise<Answer>,
  onError?: (error: unknown) => void,
): Promise<Answer | undefined> {
  return page.jobs.enqueue(async () => {
    const work = page.get().shown?.work;
    return work && page.jobs.ask((engine) => question(engine, { work, display: displayFor(page.get(), work) }));
  }, onError);
}
