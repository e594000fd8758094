import type { Engine, Subject, TypeDescription } from '../../../engine/engine.ts';
import { emptyWork, sameWork, type Work } from '../../../engine/work.ts';
import type { Display } from '../../../scene/style.ts';
import { deskOf, type PageState, type Shown } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import { described, displayFor, played, type ShowOptions, sameReading, showed, timed } from '../transitions/showing.ts';

/** A drawing that takes longer than this is not made again at each pause in typing. */
const QUICK = 400;

interface Showing extends ShowOptions {
  /** Must be over before the tree is seen. */
  readonly alongside?: Promise<unknown>;
  /** The rest of the change. It is applied together with the showing, so that nobody sees half of it. */
  andThen?(state: PageState, before: PageState): PageState;
}

export function workOf(page: Page, type: string): Work {
  return deskOf(page.get(), type).work ?? emptyWork(type);
}

/** For use inside a job. */
export async function describe(page: Page, type: string): Promise<TypeDescription> {
  const known = deskOf(page.get(), type).description;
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
  try {
    const view = await page.jobs.ask((engine) => engine.view({ work, display }, shown?.view.drawingKey));
    await alongside;
    page.apply((before) => {
      const state = showed(before, work, view, display, options);
      return andThen?.(state, before) ?? state;
    });
  } finally {
    if (!sameReading(shown?.work, work)) page.apply(timed, work.type, Date.now() - began > QUICK);
  }
  return page.get().shown as Shown;
}

/** Shows `work` as something that the user did, and so can undo. For use inside a job. */
export async function change(page: Page, work: Work, options: ShowOptions = {}): Promise<true> {
  page.apply(played, false);
  await show(page, work, {
    ...options,
    andThen(state, before) {
      const desk = deskOf(before, work.type);
      return desk.work && sameWork(desk.work, work) ? state : remembered(state, work.type, desk);
    },
  });
  return true;
}

export function changeDisplay(page: Page, options: Display): Promise<unknown> {
  return page.jobs.enqueue(async () => {
    const { shown, display } = page.get();
    if (shown) await show(page, shown.work, { display: { ...display, ...options }, sameNodes: true });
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
