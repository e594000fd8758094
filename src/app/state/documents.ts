import { shortened } from '../../core/text.ts';
import {
  type Content,
  LONGEST_IN_FIELD,
  type PageState,
  type RecentDocument,
  sameContent,
  type TypeState,
  textOf,
  withTypeState,
} from './model.ts';

// No action has to put work aside. After every transition the store calls `withDocumentsKept`, which copies what each
// type shows into the list of recent work, under the document's id. Showing something else only changes the id, so what
// was there stays in the list as it last stood. A document leaves the list only when the user deletes it.

export function newId(): string {
  return Math.random().toString(36).slice(2, 12);
}

/** Whether most of the text has gone at once, as when all is selected and typed over. */
export function isReplacement(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  let back = 0;
  // Megabytes are compared in blocks, which is many times quicker than by characters.
  for (const size of [4096, 1]) {
    const isSame = (start: number, shift: number): boolean =>
      kept + size <= most && before.slice(start, start + size) === after.slice(start + shift, start + shift + size);
    while (isSame(kept - back, 0)) kept += size;
    for (; isSame(before.length - back - size, after.length - before.length); back += size) kept += size;
  }
  return before.length - kept > Math.max(2, kept);
}

/** The newest comes first. */
export function recentOf({ documents }: Pick<PageState, 'documents'>): RecentDocument[] {
  return Object.values(documents).sort((a, b) => b.time - a.time);
}

export function nameOf(document: Content & Pick<RecentDocument, 'name' | 'title'>): string {
  return (
    document.title ??
    document.name ??
    (shortened(textOf(document).slice(0, 200).replace(/\s+/g, ' ').trim(), 60) || 'Empty')
  );
}

/** The latest document of a type that the user made or changed. */
export function latestOwn(state: PageState, type: string): RecentDocument | undefined {
  return recentOf(state).find((document) => document.type === type && !document.origin);
}

export function withDocument(state: PageState, id: string, document: RecentDocument | undefined): PageState {
  const { [id]: _, ...others } = state.documents;
  return { ...state, documents: document ? { ...others, [id]: document } : others };
}

/** Adds many at once, since each change copies the list. */
export function withDocuments(state: PageState, added: readonly RecentDocument[]): PageState {
  return { ...state, documents: { ...state.documents, ...Object.fromEntries(added.map((each) => [each.id, each])) } };
}

export function withDocumentsKept(changed: PageState, before: PageState, now: number): PageState {
  if (changed.types === before.types || changed.embedded) return changed;
  let state = changed;
  for (const [type, typeState] of Object.entries(changed.types)) {
    const earlier = before.types[type];
    if (typeState === earlier || !isWorthKeeping(typeState)) continue;
    const { id = newId() } = typeState;
    const [old, document] = [state.documents[id], documentOf(typeState, id, type)];
    if (old && id === earlier?.id && isSameDocument(old, document)) continue;
    // Two changes within a millisecond still have an order.
    const time = Object.values(state.documents).reduce((latest, other) => Math.max(latest, other.time + 1), now);
    state = withTypeState(withDocument(state, id, { ...document, title: old?.title, time }), type, {
      id,
      unkept: undefined,
    });
  }
  return state;
}

function isWorthKeeping(typeState: TypeState): boolean {
  const { id, unkept, work } = typeState;
  if (id !== undefined) return true;
  const hasMore = typeState.draft === undefined && work && work.operations.length + work.variables.length > 0;
  return (/\S/.test(textOf(typeState)) || !!hasMore) && !(unkept && sameContent(unkept, typeState));
}

function documentOf(typeState: TypeState, id: string, type: string): Omit<RecentDocument, 'time'> {
  const { name, fromFile, origin, display, draft, draftSettings, submitted, extension, displaced } = typeState;
  let { work } = typeState;
  // A long text that the draft replaces belongs to the document before, and need not be kept twice.
  if (draft !== undefined && work && work.input.length > LONGEST_IN_FIELD && isReplacement(work.input, draft))
    work = { ...work, input: '', operations: [], step: null };
  return { id, type, name, fromFile, origin, display, work, draft, draftSettings, submitted, extension, displaced };
}

function isSameDocument(a: Omit<RecentDocument, 'time'>, b: Omit<RecentDocument, 'time'>): boolean {
  const rest = ({ name, fromFile, origin, display, submitted, displaced, work }: typeof a): string =>
    JSON.stringify([name, fromFile, origin, display, !!submitted, displaced, work?.step]);
  return sameContent(a, b) && rest(a) === rest(b);
}
