import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { TextEditor } from '../editor/text-editor.ts';
import { useInput } from './use-input.ts';

/** The editor for the main input. It fills whatever holds it. */
export function EditorPane(): ReactNode {
  const input = useInput(Infinity);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<TextEditor>(undefined);

  useLayoutEffect(() => {
    editor.current ??= new TextEditor(host.current as HTMLDivElement, input);
    editor.current.update(input);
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
