import { InputError } from '../../core/errors.ts';
import { emptyWork, type Work } from '../../engine/work.ts';
import type { DrawOptions } from '../../scene/scene.ts';
import { ask, cancel, enqueue, problemOf } from './jobs.ts';
import { change, describe, show } from './show.ts';
import { deskOf, updateDesk, usePage } from './store.ts';

/** The setting that names the format of the input. */
export const FORMAT_SETTING = 'from';

function workOf(type: string): Work {
  return deskOf(usePage.getState(), type).work ?? emptyWork(type);
}

/** Goes to a type at once. A long job that it makes pointless is cancelled. */
export function turnTo(type: string): void {
  if (usePage.getState().busy && usePage.getState().shown) cancel();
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
  revise: (work: Work) => Work = (work) => work,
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
      return true;
    },
    (error) => {
      const problem = problemOf(error, input);
      // A file with a fault goes into the box to be mended, unless that would cost typed text.
      if (problem.source && deskOf(usePage.getState(), type).draft === undefined) updateDesk(type, { draft: input });
      usePage.setState(({ shown }) => ({ problem, type: shown?.work.type ?? type }));
    },
  );
}

export function drawTyped(): void {
  const state = usePage.getState();
  const { draft, work } = deskOf(state);
  const input = draft ?? work?.input;
  if (input !== undefined) void drawInput(state.type, input);
}

/** Draws text that we wrote, a sample or a panel's, whatever format the user last chose. */
export function drawExample(type: string, input: string, variables: Work['variables'] = []): void {
  void drawInput(type, input, (work) => {
    const { [FORMAT_SETTING]: _, ...settings } = work.settings;
    return { ...work, settings, variables: [...new Map([...work.variables, ...variables])] };
  });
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
    (error) => usePage.setState({ problem: problemOf(error, work?.input) }),
  ).then((drawn) => {
    // A format stays chosen though the present input does not fit it: the user is about to type in it.
    const isLatest = deskOf(usePage.getState(), type).draftSettings === settings;
    if (isLatest && (drawn || !isFormat)) updateDesk(type, { draftSettings: undefined });
  });
}

export function changeDisplay(options: DrawOptions): void {
  void enqueue(async () => {
    const { shown, display } = usePage.getState();
    if (shown) await show(shown.work, { display: { ...display, ...options }, sameNodes: true });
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

export function travel(direction: 'undo' | 'redo'): void {
  const { type } = usePage.getState();
  const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  usePage.setState({ playing: false });
  void enqueue(async () => {
    const desk = deskOf(usePage.getState(), type);
    const target = desk[from]?.at(-1);
    if (!target || !desk.work) return;
    const fresh = target.input !== desk.work.input;
    await show({ ...target, step: null }, { fresh });
    updateDesk(type, {
      [from]: desk[from]?.slice(0, -1),
      [to]: [...(desk[to] ?? []), desk.work],
      draftSettings: undefined,
    });
    if (fresh) updateDesk(type, { draft: undefined });
    usePage.setState({ problem: undefined });
  });
}
