import { type ClipboardEvent, type ReactNode, type TextareaHTMLAttributes, useRef } from 'react';
import { counted, shortened } from '../../../core/text.ts';
import { useFittedRows } from '../../../react/use-fitted-rows.ts';

interface Props extends TextareaHTMLAttributes<HTMLTextAreaElement> {
  readonly value: string;
  onReplace(value: string): void;
}

const MOST_ROWS = 6;
/** A browser takes seconds to lay out many more characters than this, and the page stands still meanwhile. */
const LONGEST_EDITABLE = 300_000;
const PREVIEW = 2_000;

/** Grows with its text. Of a very long text, which it keeps whole, it shows only the start. */
export function TextArea({ value, onReplace, ...attributes }: Props): ReactNode {
  const isLong = value.length > LONGEST_EDITABLE;
  const shown = isLong ? shortened(value, PREVIEW) : value;
  const box = useRef<HTMLTextAreaElement>(null);
  useFittedRows(box, shown, MOST_ROWS);

  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const pasted = event.clipboardData.getData('text').replace(/\r\n?/g, '\n');
    const { selectionStart, selectionEnd } = event.currentTarget;
    const text = isLong ? pasted : value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    if (pasted === '' || (!isLong && text.length <= LONGEST_EDITABLE)) return;
    event.preventDefault();
    onReplace(text);
  };

  return (
    <>
      <textarea
        {...attributes}
        value={shown}
        ref={box}
        rows={1}
        wrap={shown.split('\n', 3).length > 2 ? 'off' : 'soft'}
        readOnly={isLong}
        onPaste={onPaste}
      />
      {isLong && (
        <p className="long-text">
          {counted(value.length, 'character')}: too long to edit here. Paste to replace them.
          <button type="button" className="chip" onClick={() => onReplace('')}>
            Clear
          </button>
        </p>
      )}
    </>
  );
}
