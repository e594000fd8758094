import { type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { shortened } from '../../../core/text.ts';
import { IconButton } from '../../../react/Icon.tsx';
import type { FieldNotes } from '../reading/notes.ts';
import { Field } from './Field.tsx';
import { entryField, type NamedText, namedTextsOf } from './stored.ts';

interface Props {
  readonly noun: 'set' | 'table';
  /** This is the list as it is saved. */
  readonly stored: string;
  readonly notes: FieldNotes;
  readonly placeholder: string;
  /** These controls stand beside the button that adds an entry. */
  readonly children?: ReactNode;
  /** Draws what is shown with an entry. */
  pictureOf?(index: number): ReactNode;
  onChange(stored: string): void;
}

function freeName(entries: readonly NamedText[]): string {
  for (let count = 0; ; count++) {
    const name = count < 26 ? String.fromCharCode(97 + count) : `a${count}`;
    if (!entries.some((entry) => entry.name.trim() === name)) return name;
  }
}

/** Shows a list of texts that the user names, adds to and removes from. */
export function NamedFields({ noun, stored, notes, placeholder, children, pictureOf, onChange }: Props): ReactNode {
  const entries = useMemo(() => namedTextsOf(stored), [stored]);
  const list = useRef<HTMLDivElement>(null);
  const [removed, setRemoved] = useState<{ entry: NamedText; index: number }>();
  const save = (next: readonly NamedText[]): void => onChange(JSON.stringify(next));
  const edit = (index: number, change: Partial<NamedText>): void =>
    save(entries.with(index, { ...entries[index], ...change }));
  const saveAndFocus = (next: readonly NamedText[], index: number): void => {
    flushSync(() => save(next));
    list.current?.querySelectorAll('textarea')[Math.min(index, next.length - 1)]?.focus();
  };
  const remove = (index: number): void => {
    setRemoved(entries[index].text.trim() ? { entry: entries[index], index } : undefined);
    saveAndFocus(entries.toSpliced(index, 1), index);
  };
  const restore = (entry: NamedText, index: number): void => {
    setRemoved(undefined);
    saveAndFocus(entries.toSpliced(index, 0, entry), index);
  };

  return (
    <div ref={list} className={`named named-${noun}s`}>
      {entries.map(({ name, text, readAs }, index) => (
        <div key={index} className="named-entry">
          <Field
            label={`${noun === 'set' ? 'Items of set' : 'Rows of table'} ${name}`}
            lead={
              <input
                type="text"
                aria-label={`Name of ${noun} ${index + 1}`}
                spellCheck={false}
                autoCapitalize="off"
                value={name}
                onChange={({ target }) => edit(index, { name: target.value })}
              />
            }
            name={entryField(index)}
            notes={notes}
            value={text}
            readAs={readAs}
            placeholder={placeholder}
            onChange={(typed, choice) => edit(index, { text: typed, readAs: choice })}
          >
            <IconButton
              icon="close"
              label={`Remove ${noun} ${name}`}
              disabled={entries.length === 1}
              onClick={() => remove(index)}
            />
          </Field>
          {pictureOf?.(index)}
        </div>
      ))}
      <div className="buttons named-end">
        <button
          type="button"
          onClick={() => saveAndFocus([...entries, { name: freeName(entries), text: '' }], entries.length)}
        >
          Add a {noun}
        </button>
        {removed && (
          <button type="button" onClick={() => restore(removed.entry, removed.index)}>
            Put back {shortened(removed.entry.name, 12)}
          </button>
        )}
        {children}
      </div>
    </div>
  );
}
