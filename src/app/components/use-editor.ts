import { type ComponentType, useEffect, useState, useSyncExternalStore } from 'react';
import { asActivity } from '../../engine/activity.ts';
import { usePage } from '../browser/use-page.ts';
import { LONGEST_EDITABLE, textOf, typeStateOf } from '../state/model.ts';

/** Narrower, an editor would leave the canvas no room. */
const WIDE = '(min-width: 901px)';
const SEVERAL_LINES = /\n.*\n\s*\S/;

export interface EditorPlace {
  /** Present while the editor is to be shown. */
  readonly Editor?: ComponentType;
  /** The text would have an editor, but the user has closed it. */
  readonly isClosed: boolean;
}

function watchWidth(listener: () => void): () => void {
  const query = matchMedia(WIDE);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** Loads the editor once there is text for it. Until it has come, and if it cannot, the plain field stays. */
export function useEditor(): EditorPlace {
  const [Editor, setEditor] = useState<EditorPlace['Editor']>();
  const isWide = useSyncExternalStore(watchWidth, () => matchMedia(WIDE).matches);
  const isClosed = usePage((state) => state.editorClosed);
  const applies = usePage((state) => {
    const typeState = typeStateOf(state);
    const text = textOf(typeState);
    // It does not go from under the user's hands when their text grows short.
    const isInUse = typeState.typedAt !== undefined && document.activeElement?.matches('.editor') === true;
    return (
      isWide &&
      !state.embedded &&
      !state.isPresenting &&
      text.length <= LONGEST_EDITABLE &&
      (isInUse || SEVERAL_LINES.test(text))
    );
  });
  const isWanted = applies && !isClosed;
  useEffect(() => {
    if (!isWanted) return;
    asActivity(import('./EditorPane.tsx'))
      .then(({ EditorPane }) => setEditor(() => EditorPane))
      .catch(() => undefined);
  }, [isWanted]);
  return { Editor: isWanted ? Editor : undefined, isClosed: applies && isClosed };
}
