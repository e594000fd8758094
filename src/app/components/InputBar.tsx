import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { withCommas } from '../../core/text.ts';
import { drawInput, drawTyped, setDraft } from '../state/editing.ts';
import { openFile } from '../state/files.ts';
import { pointAtCaret } from '../state/pointing.ts';
import { deskOf, usePage } from '../state/store.ts';
import { Icon } from './Icon.tsx';

/** A text box that holds more than this makes the whole page slow. */
const LONGEST_EDITABLE = 100_000;

export function InputBar(): ReactNode {
  const type = usePage((state) => state.type);
  const { draft, work, description } = usePage(deskOf);
  const range = usePage((state) => (state.shown?.work.type === state.type ? state.range : undefined));
  const fault = usePage((state) => state.problem?.source);
  const box = useRef<HTMLTextAreaElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);

  const text = draft ?? work?.input ?? '';
  const huge = text.length > LONGEST_EDITABLE;
  const isDrawn = !huge && text === work?.input;
  const faulty = !huge && fault?.text === text ? fault.place : undefined;
  const marked = faulty ?? (isDrawn ? range : undefined);

  useLayoutEffect(() => {
    if (!marked || !box.current || !backdrop.current) return;
    if (document.activeElement !== box.current) {
      box.current.setSelectionRange(marked.start, marked.end);
      box.current.scrollTop = (backdrop.current.querySelector('mark')?.offsetTop ?? 0) - 28;
    }
    backdrop.current.scrollTop = box.current.scrollTop;
  }, [marked]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    // In text of several lines, Enter begins another.
    if (!huge && text.includes('\n') && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    drawTyped();
  };

  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text');
    if (pasted.length <= LONGEST_EDITABLE) return;
    event.preventDefault();
    void drawInput(type, pasted);
  };

  return (
    <div className="input-bar">
      <div className="input-box">
        <div ref={backdrop} className="input-backdrop" aria-hidden="true">
          {marked && (
            <>
              {text.slice(0, marked.start)}
              <mark className={faulty && 'faulty'}>{text.slice(marked.start, marked.end) || ' '}</mark>
              {`${text.slice(marked.end)}\n`}
            </>
          )}
        </div>
        <textarea
          ref={box}
          aria-label="Input"
          aria-invalid={faulty !== undefined}
          rows={!huge && text.includes('\n') ? 4 : 1}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          value={huge ? '' : text}
          placeholder={
            huge
              ? `${withCommas(text.length)} characters, too many to edit here. Type to replace them.`
              : description?.placeholder
          }
          onChange={({ target }) => setDraft(target.value)}
          // A sample that is still on its way must not land among the first keystrokes.
          onFocus={() => work === undefined && draft === undefined && setDraft('')}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
          onSelect={({ currentTarget }) => {
            const byUser = document.activeElement === currentTarget;
            if (byUser && isDrawn && description?.hasRanges) void pointAtCaret(currentTarget.selectionStart);
          }}
          onScroll={({ currentTarget }) => backdrop.current?.scrollTo({ top: currentTarget.scrollTop })}
        />
      </div>
      <button type="button" className="primary" onClick={drawTyped}>
        Draw
      </button>
      <label className="button file">
        <Icon name="file" />
        <span className="wide-only">Open file</span>
        <input
          type="file"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void openFile(file);
            // So that the same file can be opened again.
            target.value = '';
          }}
        />
      </label>
    </div>
  );
}
