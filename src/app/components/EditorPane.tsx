import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { afterPause } from '../../engine/activity.ts';
import { usePage } from '../browser/use-page.ts';
import { TextEditor } from '../editor/text-editor.ts';
import { LONGEST_IN_FIELD, typeStateOf } from '../state/model.ts';
import { useInput } from './use-input.ts';

/** Milliseconds in which the tree is painted. */
const AFTER_TREE = 50;

/** The editor for the main input. It fills whatever holds it. */
export function EditorPane(): ReactNode {
  const input = useInput(Infinity);
  const isOnItsWay = usePage((state) => typeStateOf(state).submitted);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<TextEditor>(undefined);

  useLayoutEffect(() => {
    const show = (): void => {
      editor.current ??= new TextEditor(host.current as HTMLDivElement, input);
      editor.current.update(input);
    };
    if (input.text.length <= LONGEST_IN_FIELD || editor.current?.holds(input.text)) return show();
    // A long text from elsewhere would hold up its own tree, so it is set only once that is seen.
    if (document.activeElement === host.current) input.handover.caret = 0;
    editor.current?.destroy();
    editor.current = undefined;
    return isOnItsWay ? undefined : afterPause(AFTER_TREE, show);
  });
  useLayoutEffect(
    () => () => {
      editor.current?.destroy();
      editor.current = undefined;
    },
    [],
  );

  return (
    <div className="editor-pane">
      <div ref={host} className="editor" />
    </div>
  );
}
