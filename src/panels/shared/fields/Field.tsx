import { type ChangeEvent, type ReactNode, useId } from 'react';
import { ProblemView } from '../../../react/ProblemView.tsx';
import type { FieldFault, FieldNotes } from '../reading/notes.ts';
import { type ReadAs, readAsAfterEdit } from '../reading/read-as.ts';
import { chosen } from './stored.ts';
import { TextArea } from './TextArea.tsx';

interface FieldProps {
  readonly label: string;
  /** This stands in the label's place, and leaves the label to screen readers. */
  readonly lead?: ReactNode;
  /** The field has this name in `notes`. */
  readonly name: string;
  readonly notes: FieldNotes;
  readonly value: string;
  /** This is the saved choice of how to read the value. */
  readonly readAs?: string;
  readonly placeholder?: string;
  /** `text` grows with what is typed; the others are one line. */
  readonly kind?: 'text' | 'line' | 'count';
  /** These controls stand beside the box. */
  readonly children?: ReactNode;
  onChange(value: string, readAs: ReadAs): void;
}

/** Shows a text box that says how it was read, or what is wrong with it, and offers the other readings. */
export function Field(props: FieldProps): ReactNode {
  const { label, lead, name, notes, value, readAs, placeholder, kind = 'text', children, onChange } = props;
  const id = useId();
  const fault = notes.faults[name];
  const edit = (text: string): void => onChange(text, readAsAfterEdit({ text: value, readAs }, text));
  const box = {
    id,
    value,
    placeholder,
    spellCheck: false,
    autoCapitalize: 'off',
    autoComplete: 'off',
    autoCorrect: 'off',
    'aria-invalid': fault !== undefined,
    'aria-describedby': `${id}-note`,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => edit(target.value),
  };
  return (
    <div className={`field ${kind}-field${lead ? ' led' : ''}`}>
      <label htmlFor={id} className={lead ? 'unseen' : undefined}>
        {label}
      </label>
      {lead && <div className="field-lead">{lead}</div>}
      <div className="field-box">
        {kind === 'text' ? (
          <TextArea {...box} onReplace={edit} />
        ) : (
          <input {...box} type="text" inputMode={kind === 'count' ? 'numeric' : undefined} />
        )}
        {children}
      </div>
      <div className="field-note">
        <div id={`${id}-note`}>{fault ? <Fault fault={fault} text={value} /> : notes.readings[name]}</div>
        {notes.others[name]?.map((other, at) => (
          // The key is the place, so that the focus stays on the button that now leads back.
          <button key={at} type="button" className="other-reading" onClick={() => onChange(value, other.readAs)}>
            {other.title}: {other.preview}
          </button>
        ))}
      </div>
    </div>
  );
}

export function Fault({ fault: { message, place }, text = '' }: { fault: FieldFault; text?: string }): ReactNode {
  return (
    <div className="message error">
      <ProblemView problem={{ message, source: place && { text, place } }} />
    </div>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly titles: Readonly<Record<string, string>>;
  readonly value: string;
  onChange(value: string): void;
}

export function Choice({ label, titles, value, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="field choice-field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={chosen(titles, value)} onChange={({ target }) => onChange(target.value)}>
        {Object.entries(titles).map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}
