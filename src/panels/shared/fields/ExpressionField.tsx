import type { ReactNode } from 'react';
import type { Question } from '../jobs/question.ts';
import type { FieldNotes } from '../reading/notes.ts';
import type { ExpressionFields } from '../reading/read.ts';
import type { Drawing } from '../results/drawing.ts';
import type { Example } from './example.ts';
import { Field } from './Field.tsx';
import { ShowAsTree } from './ShowAsTree.tsx';

interface Props {
  readonly label: string;
  readonly fields: ExpressionFields;
  readonly notes: FieldNotes;
  readonly examples: readonly Example[];
  readonly drawing: Question<Drawing>;
  onChange(change: ExpressionFields): void;
}

/** Shows the field `expression` of a panel, with examples to start from. */
export function ExpressionField({ label, fields, notes, examples, drawing, onChange }: Props): ReactNode {
  const hasFaults = Object.keys(notes.faults).length > 0;
  return (
    <div>
      <Field
        label={label}
        name="expression"
        notes={notes}
        value={fields.expression}
        readAs={fields.expressionReadAs}
        onChange={(expression, expressionReadAs) => onChange({ expression, expressionReadAs })}
        placeholder="Type one, or pick an example"
      >
        <ShowAsTree drawing={drawing} disabled={hasFaults || fields.expression.trim() === ''} />
      </Field>
      <fieldset className="examples" aria-label="Examples">
        {examples.map(({ expression, title }) => (
          <button
            key={expression}
            type="button"
            className="chip"
            title={title && expression}
            onClick={() => onChange({ expression, expressionReadAs: 'auto' })}
          >
            <span>{title ?? expression}</span>
          </button>
        ))}
      </fieldset>
    </div>
  );
}
