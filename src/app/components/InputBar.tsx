import type { ReactNode } from 'react';
import { Icon, IconButton } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { drawTyped } from '../state/actions/editing.ts';
import { openFile } from '../state/actions/files.ts';
import { typeStateOf } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { InputField } from './InputField.tsx';
import type { EditorPlace } from './use-editor.ts';

const RunButton = onDemand(async () => (await import('./RunButton.tsx')).RunButton);

/** The plain field, unless the editor stands in for it, and the ways to give a text. */
export function InputBar({ editor }: { editor: EditorPlace }): ReactNode {
  const hasProgram = usePage((state) => typeStateOf(state).description?.hasProgram);
  return (
    <div className="input-bar">
      {!editor.Editor && <InputField />}
      {editor.isClosed && (
        <IconButton
          icon="editor"
          label="Open the editor"
          onClick={() => page.apply(arranged, { editorClosed: false })}
        />
      )}
      {hasProgram ? (
        <RunButton />
      ) : (
        <button type="button" className="primary" onClick={() => drawTyped(page)}>
          Draw
        </button>
      )}
      <label className="button file">
        <Icon name="file" />
        <span className="wide-only">Open file</span>
        <input
          type="file"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void openFile(page, file);
            // So that the same file can be opened again.
            target.value = '';
          }}
        />
      </label>
    </div>
  );
}
