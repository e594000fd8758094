import type { Work } from '../../../engine/work.ts';
import type { RegisteredType } from '../../../protocol/registry.ts';
import { type Desk, deskOf, type PageState, type Problem, type Snapshot, textOf, withDesk } from '../model.ts';
import { remembered } from './history.ts';
import { dismissed, failed, said } from './messages.ts';

/** A longer pause in typing begins another Undo. */
const BURST_PAUSE = 5_000;

/** Whether most of the text has gone at once, as when all is selected and typed over. */
export function isReplacement(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept += 1;
  for (let back = 1; kept < most && before.at(-back) === after.at(-back); back++) kept += 1;
  return before.length - kept > Math.max(2, kept);
}

function withText(state: PageState, type: string, text: string, change: Partial<Desk>): PageState {
  return withDesk(state, type, { draft: text === deskOf(state, type).work?.input ? undefined : text, ...change });
}

/** A burst of typing is one change. */
export function typed(state: PageState, text: string, now: number): PageState {
  const { type } = state;
  const desk = deskOf(state);
  if (text === textOf(desk)) return state;
  const isEdit = !isReplacement(textOf(desk), text);
  const inBurst = isEdit && desk.typedAt !== undefined && now - desk.typedAt < BURST_PAUSE;
  const next = inBurst ? { ...state, problem: undefined } : remembered(state, type);
  const fault = text === desk.work?.input ? undefined : desk.fault;
  return withText(next, type, text, {
    typedAt: now,
    submitted: undefined,
    fault,
    displaced: desk.displaced,
    extension: isEdit ? desk.extension : undefined,
  });
}

/** A sample that is still on its way must not land among the first keystrokes. */
export function boxEntered(state: PageState): PageState {
  const { work, draft } = deskOf(state);
  return work === undefined && draft === undefined ? withDesk(state, state.type, { draft: '' }) : state;
}

/** The text goes into the box before it is drawn, so that neither a failure nor a reload can lose it. */
export function submitted(
  state: PageState,
  type: string,
  text: string,
  changesMore: boolean,
  extension: string | undefined,
): PageState {
  const desk = deskOf(state, type);
  const isOther = text !== textOf(desk);
  const wasTyping = desk.typedAt !== undefined;
  // Draw ends a burst of typing, and is part of the same Undo.
  const isAsDrawn = desk.draft === undefined && !desk.work?.operations.length;
  const next = !isOther && !changesMore && (wasTyping || desk.submitted || isAsDrawn) ? state : remembered(state, type);
  const entered = withDesk(next, type, { draft: text, extension, submitted: true, typedAt: undefined });
  if (!isOther || !/\S/.test(textOf(desk)) || !(wasTyping || (desk.draft !== undefined && !desk.submitted)))
    return entered;
  const action = { title: 'Put it back', intent: { kind: 'undo', type } } as const;
  return said(entered, { topic: 'draft', text: 'The text that you had typed was replaced.', action });
}

/** Takes back `submitted`, for text that is of no use in the box. */
export function withdrawn(state: PageState, type: string, text: string, before: Desk): PageState {
  const { draft, submitted: isWaiting, work, description } = deskOf(state, type);
  if (draft !== text || !isWaiting || work !== before.work) return state;
  const desks = { ...state.desks, [type]: { ...before, description, submitted: undefined } };
  return dismissed({ ...state, desks }, 'draft');
}

/** Comes after the work has been shown. `replaced` is the work that it took the place of. */
export function drawn(state: PageState, work: Work, replaced: Work | undefined): PageState {
  const desk = deskOf(state, work.type);
  const settle = (snapshot: Snapshot): Snapshot => (snapshot.draft === work.input ? { work } : snapshot);
  const isCurrent = desk.draft === work.input;
  const next = withDesk(state, work.type, {
    // The user may have gone on meanwhile, even back to the text that was drawn before.
    draft: isCurrent ? undefined : (desk.draft ?? (replaced?.input === work.input ? undefined : replaced?.input)),
    past: isCurrent ? desk.past : desk.past.map(settle),
    submitted: desk.submitted && !isCurrent,
    draftSettings: undefined,
    fault: undefined,
    displaced: desk.typedAt !== undefined && replaced?.operations.length ? replaced.operations : desk.displaced,
  });
  return { ...next, problem: undefined };
}

/** With `loudly`, it is an alert, as long as the user is still on that type. */
export function notDrawn(state: PageState, type: string, text: string, fault: Problem, loudly: boolean): PageState {
  const isCurrent = deskOf(state, type).draft === text;
  const next = isCurrent ? withDesk(state, type, { fault, submitted: undefined }) : state;
  const undrawn =
    text === deskOf(next, type).work?.input && isCurrent ? withDesk(next, type, { draft: undefined }) : next;
  return loudly && state.type === type ? failed(undrawn, fault) : undrawn;
}

/** Offers `input` to another type, or with none takes the last offer back. */
export function typeOffered(
  state: PageState,
  other: RegisteredType | undefined,
  input: string,
  text: string,
  extension?: string,
): PageState {
  if (!other) return dismissed(state, 'suggestion');
  const action = {
    title: `Open as ${other.title}`,
    intent: { kind: 'draw', type: other.id, input, extension },
  } as const;
  return said(state, { topic: 'suggestion', text, action });
}

export function settingsChosen(state: PageState, type: string, draftSettings: Work['settings'] | undefined): PageState {
  return withDesk(state, type, { draftSettings });
}
