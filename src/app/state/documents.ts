import { shortened } from '../../core/text.ts';
import {
  type Content,
  LONGEST_EDITABLE,
  type PageState,
  type RecentDocument,
  sameContent,
  type TypeState,
  textOf,
  withTypeState,
} from './model.ts';
import { dismissed, said } from './transitions/messages.ts';

// No action has to put work aside. After every transition the store calls `withDocumentsKept`, which copies what each
// type shows into the list of recent work, under the document's id. Showing something else only changes the id, so what
// was there stays in the list as it last stood. A document leaves the list when the user deletes it, or when the list
// is full and the user has been told.

export const MOST_DOCUMENTS = 100;
const TOPIC = 'full';

export function newId(): string {
  return Math.random().toString(36).slice(2, 12);
}

/** Whether most of the text has gone at once, as when all is selected and typed over. */
export function isReplacement(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept += 1;
  for (let back = 1; kept < most && before.at(-back) === after.at(-back); back++) kept += 1;
  return before.length - kept > Math.max(2, kept);
}

/** The newest comes first. */
export function recentOf({ documents }: Pick<PageState, 'documents'>): RecentDocument[] {
  return Object.values(documents).sort((a, b) => b.time - a.time);
}

export function nameOf(document: Content & { readonly name?: string }): string {
  return document.name ?? (shortened(textOf(document).slice(0, 200).replace(/\s+/g, ' ').trim(), 60) || 'Empty');
}

/** The latest document of a type that the user made or changed. */
export function latestOwn(state: PageState, type: string): RecentDocument | undefined {
  return recentOf(state).find((document) => document.type === type && !document.origin);
}

export function withDocument(state: PageState, id: string, document: RecentDocument | undefined): PageState {
  const { [id]: _, ...others } = state.documents;
  return { ...state, documents: document ? { ...others, [id]: document } : others };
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
    state = withTypeState(withDocument(state, id, { ...document, time }), type, { id, unkept: undefined });
    if (!old) state = withinBound(state);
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
  const { name, origin, display, draft, draftSettings, submitted, extension, displaced } = typeState;
  // A long text cannot be edited, so under a draft it belongs to the document before, and need not be kept twice.
  const isBorrowed = draft !== undefined && typeState.work && typeState.work.input.length > LONGEST_EDITABLE;
  const work = isBorrowed ? { ...typeState.work, input: '', operations: [], step: null } : typeState.work;
  return { id, type, name, origin, display, work, draft, draftSettings, submitted, extension, displaced };
}

function isSameDocument(a: Omit<RecentDocument, 'time'>, b: Omit<RecentDocument, 'time'>): boolean {
  const rest = ({ name, origin, display, submitted, displaced, work }: typeof a): string =>
    JSON.stringify([name, origin, display, !!submitted, displaced, work?.step]);
  return sameContent(a, b) && rest(a) === rest(b);
}

/** A document drops out only after a message has named it. */
function withinBound(grown: PageState): PageState {
  const isShown = (id: string): boolean => Object.values(grown.types).some((typeState) => typeState.id === id);
  const { nextToDrop } = grown;
  const mayDrop = recentOf(grown).findLast(({ id }) => !isShown(id))?.id === nextToDrop;
  const isOver = Object.keys(grown.documents).length > MOST_DOCUMENTS;
  const state = isOver && mayDrop && nextToDrop ? withDocument(grown, nextToDrop, undefined) : grown;
  const recent = recentOf(state);
  const oldest = recent.findLast(({ id }) => !isShown(id));
  if (recent.length < MOST_DOCUMENTS || !oldest) return dismissed({ ...state, nextToDrop: undefined }, TOPIC);
  const text = `Recent work is full, at ${MOST_DOCUMENTS} documents. The next new one will push out the oldest, “${nameOf(oldest)}”.`;
  const action = { title: 'Open it', intent: { kind: 'open', id: oldest.id } } as const;
  return said({ ...state, nextToDrop: oldest.id }, { topic: TOPIC, text, action });
}
