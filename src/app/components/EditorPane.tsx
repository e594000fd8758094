import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { afterPause } from '../../engine/activity.ts';
import { usePage } from '../browser/use-page.ts';
import type { InputProps } from '../editor/input-props.ts';
import { TextEditor } from '../editor/text-editor.ts';
import { LONGEST_IN_FIELD, typeStateOf } from '../state/model.ts';
import { FILE_PANEL, FileTabs } from './FileTabs.tsx';
import { useFiles } from './use-files.ts';
import { useInput } from './use-input.ts';

/** Milliseconds in which the tree is painted. */
const AFTER_TREE = 50;

/** The editor for the main input, under the tabs of a program's files. It fills whatever holds it. */
export function EditorPane(): ReactNode {
  const files = useFiles(useInput(Infinity));
  const { sources, current, input } = files;
  const hasTabs = sources.length > 1;
  const panel = hasTabs && { id: FILE_PANEL, role: 'tabpanel', 'aria-labelledby': `tab-file-${current}` };
  return (
    <>
      {hasTabs && <FileTabs {...files} />}
      <div className="editor-pane" {...panel}>
        <Editor key={current} input={input} />
      </div>
    </>
  );
}

function Editor({ input }: { input: InputProps }): ReactNode {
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

  return <div ref={host} className="editor" />;
}
