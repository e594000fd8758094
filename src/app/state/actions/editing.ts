import { InputError, type Offer } from '../../../core/errors.ts';
import type { Work } from '../../../engine/work.ts';
import { FORMAT_SETTING } from '../../../protocol/settings.ts';
import type { DrawOptions } from '../../../scene/style.ts';
import { withChoice } from '../../../wrappers/shared/settings.ts';
import { deskOf, followsTyping, LONGEST_EDITABLE, problemOf, textOf } from '../model.ts';
import type { Page } from '../page.ts';
import { failed } from '../transitions/messages.ts';
import {
  drawn,
  isReplacement,
  notDrawn,
  settingsChosen,
  submitted,
  typed,
  typeOffered,
  withdrawn,
} from '../transitions/typing.ts';
import { showDesk, turnTo } from './choosing.ts';
import { change, show, workOf } from './show.ts';

const TYPING_PAUSE = 300;

export async function chooseType(page: Page, type: string): Promise<void> {
  finishTyping(page);
  turnTo(page, type);
  await page.jobs.enqueue(() => showDesk(page, type));
  await resume(page, type);
}

/** Draws text that was on its way to the canvas when the page was closed. */
export async function resume(page: Page, type: string): Promise<void> {
  const state = page.get();
  if (state.type === type && deskOf(state).submitted && page.jobs.isIdle) await drawTyped(page);
}

/** Operations made on the old input go with it. */
function workWith(page: Page, type: string, input: string): Work {
  const work = workOf(page, type);
  const { draftSettings: settings = work.settings, extension } = deskOf(page.get(), type);
  return { ...work, input, extension, settings, operations: [], step: null };
}

export function typeText(page: Page, text: string): void {
  page.apply(typed, text, Date.now());
  const { type } = page.get();
  page.jobs.defer(TYPING_PAUSE, async () => {
    if (deskOf(page.get(), type).typedAt !== undefined) await followDraft(page, type);
  });
}

/** Ends the pause after typing now, so that what comes next acts on the tree of the new text. */
export function finishTyping(page: Page): void {
  page.jobs.endPause();
}

/** Draws the draft if that is quick, and notes a fault quietly. For use inside a job. */
export async function followDraft(page: Page, type: string): Promise<void> {
  const desk = deskOf(page.get(), type);
  const { draft, work: old } = desk;
  if (draft === undefined || desk.submitted || !followsTyping(desk) || page.get().shown?.work.type !== type) return;
  const work = workWith(page, type, draft);
  // An edit leaves the focus where it is, but a paste is another tree.
  const fresh = isReplacement(old?.input ?? '', draft) || isReplacement(draft, old?.input ?? '');
  try {
    await show(page, work, { fresh, andThen: (state) => drawn(state, work, old) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    page.apply(notDrawn, type, draft, problemOf(error, draft), false);
  }
  await suggestType(page, type, draft);
}

/** For use inside a job. */
async function suggestType(page: Page, type: string, input: string): Promise<void> {
  const other = await page.jobs.ask((engine) => engine.likelierType(type, input.slice(0, LONGEST_EDITABLE)));
  if (page.get().type === type)
    page.apply(
      typeOffered,
      other ? page.registry.get(other) : undefined,
      input,
      'This text may be meant for another tree type.',
    );
}

interface Submission {
  readonly revise?: (work: Work) => Work;
  readonly extension?: string;
  /** The type was chosen for this text, so no other is suggested. */
  readonly isSettled?: boolean;
  readonly display?: DrawOptions;
}

/** Draws new input. Resolves with true if it was drawn. */
export function drawInput(
  page: Page,
  type: string,
  input: string,
  { revise, extension, isSettled, display }: Submission = {},
): Promise<unknown> {
  turnTo(page, type);
  const before = deskOf(page.get(), type);
  const isTyped = input === textOf(before);
  page.apply(
    submitted,
    type,
    input,
    revise !== undefined || before.draftSettings !== undefined,
    extension ?? (isTyped ? before.extension : undefined),
  );
  // A long text takes a while to store, and must be stored by the time that its tree is seen.
  // The engine is asked first, so that the two work side by side.
  const store = (done: (saved: unknown) => void): unknown => setTimeout(() => done(page.autosave?.save()));
  const alongside = input.length > LONGEST_EDITABLE ? new Promise(store) : undefined;

  const withdraw = (): void => page.apply(withdrawn, type, input, before);
  const done = page.jobs.enqueue(
    async () => {
      const plain = workWith(page, type, input);
      const work = revise?.(plain) ?? plain;
      await show(page, work, {
        fresh: true,
        display,
        alongside,
        andThen: (state, earlier) => drawn(state, work, deskOf(earlier, type).work),
      });
      return true;
    },
    (error) => {
      const problem = problemOf(error, input);
      // A file with a fault stays in the box to be mended, if there is a place to mend.
      if (!isTyped && !problem.source) withdraw();
      page.apply(notDrawn, type, input, problem, true);
      const { shown, type: chosen } = page.get();
      if (problem.source && chosen === type && shown?.work.type !== type)
        void page.jobs.enqueue(() => showDesk(page, type));
    },
    withdraw,
  );
  if (!isSettled) void page.jobs.enqueue(() => suggestType(page, type, input));
  return done;
}

export function drawTyped(page: Page): Promise<unknown> {
  const state = page.get();
  const desk = deskOf(state);
  return desk.work || desk.draft !== undefined ? drawInput(page, state.type, textOf(desk)) : Promise.resolve();
}

export function withoutFormat(work: Work): Work {
  const { [FORMAT_SETTING]: _, ...settings } = work.settings;
  return { ...work, settings };
}

/** Draws a sample, whatever format the user last chose. */
export function drawSample(page: Page, type: string, input: string): Promise<unknown> {
  return drawInput(page, type, input, { revise: withoutFormat, isSettled: true });
}

/** The operations made so far run again under the new setting. */
export async function changeSetting(page: Page, name: string, value: string): Promise<void> {
  const { type } = page.get();
  const { draft, draftSettings, work, description } = deskOf(page.get());
  const settings = withChoice(description?.settings ?? [], draftSettings ?? work?.settings ?? {}, name, value);
  const isFormat = name === FORMAT_SETTING;
  page.apply(settingsChosen, type, settings);
  if (isFormat && draft !== undefined) return void (await drawTyped(page));
  finishTyping(page);
  const isDrawn = await page.jobs.enqueue(
    () => change(page, { ...workOf(page, type), settings, step: null }, { fresh: isFormat }),
    (error) => {
      const problem = problemOf(error, work?.input);
      const advice = isFormat ? 'The present input is not in that format. Type new input, or choose another. ' : '';
      page.apply(failed, { ...problem, message: advice + problem.message });
    },
  );
  // A format stays chosen though the present input does not fit it: the user is about to type in it.
  const isLatest = deskOf(page.get(), type).draftSettings === settings;
  if (isLatest && (isDrawn || !isFormat)) page.apply(settingsChosen, type, undefined);
}

/** Draws the text in the box under the setting that its error offered. */
export function takeRemedy(page: Page, { setting, value }: Offer): Promise<unknown> {
  const { draftSettings, work } = deskOf(page.get());
  page.apply(settingsChosen, page.get().type, { ...(draftSettings ?? work?.settings), [setting]: value });
  return drawTyped(page);
}

/** Makes the operations that typing displaced again, on the new input. */
export function runDisplaced(page: Page): Promise<unknown> {
  const { type } = page.get();
  finishTyping(page);
  return page.jobs.enqueue(async () => {
    const operations = deskOf(page.get(), type).displaced;
    if (operations) await change(page, { ...workOf(page, type), operations, step: null });
  });
}

/** Sets a variable, or with no text removes it. Resolves with true on success. */
export function setVariable(
  page: Page,
  name: string,
  text: string | undefined,
  onError?: (error: unknown) => void,
): Promise<unknown> {
  const { type } = page.get();
  finishTyping(page);
  return page.jobs.enqueue(async () => {
    const work = workOf(page, type);
    const variables = new Map(work.variables);
    if (text === undefined) variables.delete(name);
    else variables.set(name, await page.jobs.ask((engine) => engine.readVariable(work, name, text)));
    return change(page, { ...work, variables: [...variables], step: null });
  }, onError);
}
