import { type ComponentType, useEffect, useState, useSyncExternalStore } from 'react';
import { asActivity } from '../../engine/activity.ts';
import { usePage } from '../browser/use-page.ts';
import { LONGEST_EDITABLE, LONGEST_IN_FIELD, type PageState, textOf, typeStateOf } from '../state/model.ts';

/** The same bound is in phone.css. */
const NARROW = '(max-width: 760px), (max-height: 480px)';
const SEVERAL_LINES = /\n.*\n\s*\S/;

/** Where the parts of the page stand. It follows from what the type and its text have, and from the window. */
export interface Places {
  /** Present while the input is in an editor, and not in the plain field. */
  readonly Editor?: ComponentType;
  /** The input would have an editor, though the user may have closed it. */
  readonly suitsEditor: boolean;
  /** All but the tree takes turns in one sheet. */
  readonly isPhone: boolean;
  readonly isSideOpen: boolean;
}

const Blank = (): null => null;

function watchWidth(listener: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

function suitsEditor(state: PageState): boolean {
  const typeState = typeStateOf(state);
  const { hasProgram, inputs } = typeState.description ?? {};
  const text = textOf(typeState);
  // It does not go from under the user's hands when their text grows short, or too long.
  const isInUse = typeState.typedAt !== undefined && document.activeElement?.closest('.editor');
  const isWanted =
    text.length > LONGEST_IN_FIELD
      ? text.length <= LONGEST_EDITABLE
      : hasProgram || inputs?.length || SEVERAL_LINES.test(text);
  return !!(isWanted || isInUse) && !state.embedded && !state.isPresenting;
}

/** Loads the editor once there is text for it. Until it has come, and if it cannot, the plain field stays. */
export function useArrangement(): Places {
  const [loaded, setLoaded] = useState<Places['Editor']>();
  const isPhone = useSyncExternalStore(watchWidth, () => matchMedia(NARROW).matches);
  const suits = usePage(suitsEditor);
  const isWanted = usePage((state) => suits && (isPhone || !state.editorClosed));
  const sideOpen = usePage((state) => state.sideOpen);
  const isLong = usePage((state) => textOf(typeStateOf(state)).length > LONGEST_IN_FIELD);
  // The tree of a long text comes first. The editor's room is kept meanwhile, so that the canvas does not move.
  const isDue = usePage((state) => isWanted && !(isLong && typeStateOf(state).submitted));
  useEffect(() => {
    if (!isDue) return;
    asActivity(import('./EditorPane.tsx'))
      .then(({ EditorPane }) => setLoaded(() => EditorPane))
      .catch(() => undefined);
  }, [isDue]);
  const Editor = isWanted ? (loaded ?? (isLong ? Blank : undefined)) : undefined;
  return { Editor, suitsEditor: suits, isPhone, isSideOpen: sideOpen[Editor ? 'editor' : 'field'] };
}
