import { emptyWork, sameWork, type Work } from '../../../engine/work.ts';
import type { PageState, Snapshot } from '../model.ts';

/** A snapshot as the shelf holds it: its work, and its draft as work of its own. */
export function worksOf(type: string, { work, draft }: Snapshot): Work[] {
  const typed = draft === undefined ? [] : [{ ...(work ?? emptyWork(type)), input: draft, operations: [], step: null }];
  const isBlank = ({ input, operations, variables }: Work): boolean =>
    !/\S/.test(input) && operations.length + variables.length === 0;
  return [...(work ? [work] : []), ...typed].filter((each) => !isBlank(each));
}

export function shelved(state: PageState, works: readonly Work[]): PageState {
  const shelf = works.reduce((held, work) => [...held.filter((other) => !sameWork(other, work)), work], state.shelf);
  return { ...state, shelf };
}

export function unshelved(state: PageState, work: Work): PageState {
  return { ...state, shelf: state.shelf.filter((other) => !sameWork(other, work)) };
}
