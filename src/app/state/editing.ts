import { InputError } from '../../core/errors.ts';
import { emptyWork, type Work } from '../../engine/work.ts';
import type { Display } from '../../scene/style.ts';
import { likelierType, treeType } from '../../wrappers/registry.ts';
import { ask, cancel, enqueue, problemOf } from './jobs.ts';
import { change, describe, show } from './show.ts';
import { deskOf, dismiss, say, updateDesk, usePage } from './store.ts';

/** The setting that names the format of the input. */
export const FORMAT_SETTING = 'from';

function workOf(type: string): Work {
  return deskOf(usePage.getState(), type).work ?? emptyWork(type);
}

/** Goes to a type at once. A long job that it makes pointless is cancelled. */
export function turnTo(type: string): void {
  const before = usePage.getState();
  if (before.busy && before.shown) {
    cancel();
    if (type !== before.type)
      say({ topic: 'worker', text: `The work on “${treeType(before.type).title}” was cancelled.` });
  }
  usePage.setState({ type, playing: false, problem: undefined });
}

/** Shows a type's own work, or its first sample. */
export function chooseType(type: string): Promise<unknown> {
  turnTo(type);
  return enqueue(async () => {
    const { samples } = await describe(type);
    const { work, folded, own, draft } = deskOf(usePage.getState(), type);
    try {
      await show(work ?? { ...emptyWork(type), input: samples[0]?.input ?? '' }, { fresh: true, folded });
      if (!work) updateDesk(type, { own: own ?? {} });
    } catch (error) {
      if (!(error instanceof InputError && work)) throw error;
      // Saved work that cannot be drawn goes to the input box, and stays saved until the user moves on.
      await show(emptyWork(type), { fresh: true });
      updateDesk(type, { draft: draft ?? work.input, own: { work, draft } });
      usePage.setState({ problem: problemOf(error, work.input) });
    }
  });
}

export function setDraft(draft: string): void {
  updateDesk(usePage.getState().type, { draft });
}

/** Draws new input. Operations made on the old input go with it. Resolves with true if it was drawn. */
export function drawInput(
  type: string,
  input: string,
  { revise = (work) => work, fileName }: { revise?: (work: Work) => Work; fileName?: string } = {},
): Promise<unknown> {
  const { draft, draftSettings } = deskOf(usePage.getState(), type);
  turnTo(type);
  return enqueue(
    async () => {
      const work = workOf(type);
      const settings = draftSettings ?? work.settings;
      await change(revise({ ...work, input, settings, operations: [], step: null }), { fresh: true });
      // The user may have typed on meanwhile.
      const typed = deskOf(usePage.getState(), type).draft;
      updateDesk(type, { draft: typed === draft ? undefined : typed, draftSettings: undefined });
      if (typed === draft && draft?.trim() && draft !== input && draft !== work.input) offerBack(type, draft);
      suggestType(type, input, fileName);
      return true;
    },
    (error) => {
      suggestType(type, input, fileName);
      const problem = problemOf(error, input);
      // A file with a fault goes into the box to be mended, unless that would cost typed text.
      if (problem.source && deskOf(usePage.getState(), type).draft === undefined) updateDesk(type, { draft: input });
      usePage.setState(({ shown }) => ({ problem, type: shown?.work.type ?? type }));
    },
  );
}

/** Undo holds only what was drawn, so text that never was needs a way back of its own. */
function offerBack(type: string, draft: string): void {
  const run = (): void => {
    dismiss('draft');
    updateDesk(type, { draft });
    if (usePage.getState().type !== type) void chooseType(type);
  };
  say({ topic: 'draft', text: 'The text that you had typed was replaced.', action: { title: 'Put it back', run } });
}

function suggestType(type: string, input: string, fileName: string | undefined): void {
  const likely = likelierType(type, input, fileName);
  if (!likely) return;
  const run = (): void => {
    dismiss('suggestion');
    void drawInput(likely.id, input);
  };
  const text = `${fileName ?? 'This text'} may be meant for another tree type.`;
  say({ topic: 'suggestion', text, action: { title: `Open as ${likely.title}`, run } });
}

export function drawTyped(): void {
  const state = usePage.getState();
  const { draft, work } = deskOf(state);
  const input = draft ?? work?.input;
  if (input !== undefined) void drawInput(state.type, input);
}

/** Draws a sample, whatever format the user last chose. */
export function drawSample(type: string, input: string): void {
  const revise = (work: Work): Work => {
    const { [FORMAT_SETTING]: _, ...settings } = work.settings;
    return { ...work, settings };
  };
  void drawInput(type, input, { revise });
}

/** The operations made so far run again under the new setting. */
export function changeSetting(name: string, value: string): void {
  const state = usePage.getState();
  const { type } = state;
  const { draft, draftSettings, work } = deskOf(state);
  const settings = { ...(draftSettings ?? work?.settings), [name]: value };
  updateDesk(type, { draftSettings: settings });
  if (name === FORMAT_SETTING && draft !== undefined) return void drawTyped();
  const isFormat = name === FORMAT_SETTING;
  void enqueue(
    () => change({ ...workOf(type), settings, step: null }, { fresh: isFormat }).then(() => true),
    (error) => {
      const problem = problemOf(error, work?.input);
      const advice = isFormat ? 'The present input is not in that format. Type new input, or choose another. ' : '';
      usePage.setState({ problem: { ...problem, message: advice + problem.message } });
    },
  ).then((drawn) => {
    // A format stays chosen though the present input does not fit it: the user is about to type in it.
    const isLatest = deskOf(usePage.getState(), type).draftSettings === settings;
    if (isLatest && (drawn || !isFormat)) updateDesk(type, { draftSettings: undefined });
  });
}

export function changeDisplay({ toggled, ...options }: Display): void {
  void enqueue(async () => {
    const { shown, display } = usePage.getState();
    if (shown) await show(shown.work, { display: { ...display, ...options }, folded: toggled, sameNodes: true });
  });
}

/** Sets a variable, or with no text removes it. Resolves with true on success. */
export function setVariable(
  name: string,
  text: string | undefined,
  onError?: (error: unknown) => void,
): Promise<unknown> {
  const { type } = usePage.getState();
  return enqueue(async () => {
    const work = workOf(type);
    const variables = new Map(work.variables);
    if (text === undefined) variables.delete(name);
    else variables.set(name, await ask((engine) => engine.readVariable(work, name, text)));
    await change({ ...work, variables: [...variables], step: null });
    return true;
  }, onError);
}
