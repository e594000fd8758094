import type { ReactNode } from 'react';
import type { Question } from '../jobs/question.ts';
import { type FieldNotes, hasFaults } from '../reading/notes.ts';
import type { Drawing } from '../results/drawing.ts';
import type { Example } from './example.ts';
import { Field } from './Field.tsx';
import { ShowAsTree } from './ShowAsTree.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly notes: FieldNotes;
  readonly examples: readonly Example[];
  readonly drawing: Question<Drawing>;
  onChange(value: string): void;
}

/** The field `expression` of a panel, with examples to start from. */
export function ExpressionField({ examples, drawing, ...field }: Props): ReactNode {
  return (
    <div>
      <Field {...field} name="expression" placeholder="Type one, or pick an example">
        <ShowAsTree drawing={drawing} disabled={hasFaults(field.notes) || field.value.trim() === ''} />
      </Field>
      <fieldset className="examples" aria-label="Examples">
        {examples.map(({ expression, title }) => (
          <button
            key={expression}
            type="button"
            className="chip"
            title={title && expression}
            onClick={() => field.onChange(expression)}
          >
            <span>{title ?? expression}</span>
          </button>
        ))}
      </fieldset>
    </div>
  );
}
