import { sameWork, type Work } from '../../../engine/work.ts';
import { type Desk, deskOf, type PageState, withDesk } from '../model.ts';
import { NOT_TYPING, remembered } from './history.ts';

/** Comes after `work` has been shown in place of what `before` had. */
export function lent(state: PageState, before: PageState, work: Work, source: string): PageState {
  const { loan, work: ownWork, draft, past, future, submitted } = deskOf(before, work.type);
  const own = loan ? loan.own : ownWork || draft ? { work: ownWork, draft, past, future } : undefined;
  // A reload opens the link to the user's own work.
  if (own?.work && sameWork(own.work, work)) {
    return withDesk(state, work.type, {
      draft: own.draft,
      past: own.past,
      future: own.future,
      submitted,
      loan: undefined,
    });
  }
  return withDesk(state, work.type, {
    loan: { source, own, display: loan?.display ?? before.display },
    draft: undefined,
    draftSettings: undefined,
    past: [],
    future: [],
    ...NOT_TYPING,
  });
}

/** Comes after the first sample has been shown. It is not saved, unless the user has begun to type. */
export function sampled(state: PageState, type: string): PageState {
  const { draft, past, loan } = deskOf(state, type);
  return draft || past.length > 0 || loan ? state : withDesk(state, type, { loan: {} });
}

/** Saved work that cannot be drawn goes to the input box, and stays saved until the user moves on. */
export function setAside(state: PageState, type: string, { work, draft, past, future, loan }: Desk): PageState {
  const own = { work, draft, past, future };
  return withDesk(state, type, { draft: draft ?? work?.input, past: [], future: [], loan: loan ?? { own } });
}

/** Comes after the user's own work has been shown again, in place of the desk `left`. */
export function returned(state: PageState, type: string, left: Desk): PageState {
  const own = left.loan?.own;
  // They may have begun to change the loan meanwhile.
  if (!own) return withDesk(remembered(state, type, left), type, { draft: undefined });
  return withDesk(state, type, { draft: own.draft, past: own.past, future: own.future, loan: undefined });
}
