import { type ChangeEvent, type ReactNode, useId } from 'react';
import { ProblemView } from '../../../react/ProblemView.tsx';
import type { FieldFault, FieldNotes } from '../reading/notes.ts';
import { chosen } from './stored.ts';
import { TextArea } from './TextArea.tsx';

interface FieldProps {
  readonly label: string;
  /** Stands in the label's place, and leaves the label to screen readers. */
  readonly lead?: ReactNode;
  /** The field's name in `notes`. */
  readonly name: string;
  readonly notes: FieldNotes;
  readonly value: string;
  readonly placeholder?: string;
  /** `text` grows with what is typed; the others are one line. */
  readonly kind?: 'text' | 'line' | 'count';
  /** Controls beside the box. */
  readonly children?: ReactNode;
  onChange(value: string): void;
}

/** A text box with how it was read, or what is wrong with it. */
export function Field(props: FieldProps): ReactNode {
  const { label, lead, name, notes, value, placeholder, kind = 'text', children, onChange } = props;
  const id = useId();
  const fault = notes.faults[name];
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
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(target.value),
  };
  return (
    <div className={`field ${kind}-field${lead ? ' led' : ''}`}>
      <label htmlFor={id} className={lead ? 'unseen' : undefined}>
        {label}
      </label>
      {lead && <div className="field-lead">{lead}</div>}
      <div className="field-box">
        {kind === 'text' ? (
          <TextArea {...box} onReplace={onChange} />
        ) : (
          <input {...box} type="text" inputMode={kind === 'count' ? 'numeric' : undefined} />
        )}
        {children}
      </div>
      <div id={`${id}-note`} className="field-note">
        {fault ? <Fault fault={fault} text={value} /> : notes.readings[name]}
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
