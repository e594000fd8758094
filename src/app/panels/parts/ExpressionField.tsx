import type { ReactNode } from 'react';
import type { Drawing } from '../shared/drawing.ts';
import type { Question } from '../shared/lane.ts';
import { type FieldNotes, hasFaults } from '../shared/notes.ts';
import { Field } from './Field.tsx';
import { ShowAsTree } from './ShowAsTree.tsx';

export interface Example {
  readonly expression: string;
  /** Where the expression is too long to be its own title. */
  readonly title?: string;
}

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
