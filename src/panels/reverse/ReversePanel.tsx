import type { ReactNode } from 'react';
import { counted } from '../../core/text.ts';
import { Choice, Fault, Field } from '../shared/fields/Field.tsx';
import { ShowAsTree } from '../shared/fields/ShowAsTree.tsx';
import { chosen } from '../shared/fields/stored.ts';
import { useSavedFields } from '../shared/host.ts';
import { questionsFor } from '../shared/jobs/question.ts';
import { useAnswer } from '../shared/jobs/use-answer.ts';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { Wires } from '../shared/results/Cells.tsx';
import { ARRANGEMENTS, FIRST_POSITIONS, METHODS, REVERSE_DEFAULTS } from './fields.ts';
import type { Arrangements } from './jobs.ts';
import './reverse.css';

const ask = questionsFor<typeof import('./jobs.ts')>('reverse');

export default function ReversePanel(): ReactNode {
  const [{ firstPosition, ...fields }, setFields] = useSavedFields('reverse', REVERSE_DEFAULTS);
  const answer = useAnswer(fields, (asked) => ask('answerReverse', asked));
  const { notes, result } = answer;
  const base = firstPosition === '1' ? 1 : 0;
  return (
    <Panel answer={answer}>
      <Field
        label="Sequence"
        name="items"
        notes={notes}
        value={fields.items}
        placeholder="spam, or 1 2 3, or (1, 'two')"
        readAs={fields.itemsReadAs}
        onChange={(items, itemsReadAs) => setFields({ items, itemsReadAs })}
      >
        <ShowAsTree drawing={ask('recursionTree', fields)} disabled={'items' in notes.faults} />
      </Field>
      <div className="field-row">
        <Choice label="Method" titles={METHODS} value={fields.method} onChange={(method) => setFields({ method })} />
        <Choice
          label="Positions"
          titles={FIRST_POSITIONS}
          value={firstPosition}
          onChange={(first) => setFields({ firstPosition: first })}
        />
      </div>
      {result && (
        <Computed answer={answer}>
          <Printed text={result.printed} />
          <Wires wiring={result.wiring} afterLabel="Reversed" base={base} />
        </Computed>
      )}
      <div className="field-row ruled">
        <Choice
          label="Arrangements"
          titles={ARRANGEMENTS}
          value={fields.arrangement}
          onChange={(arrangement) => setFields({ arrangement })}
        />
        {chosen(ARRANGEMENTS, fields.arrangement) !== 'permute' && (
          <Field
            label="Pick size"
            kind="count"
            name="size"
            notes={notes}
            value={fields.size}
            onChange={(size) => setFields({ size })}
          />
        )}
      </div>
      {notes.faults.arrangement && <Fault fault={{ message: `Not listed. ${notes.faults.arrangement.message}` }} />}
      {result?.arrangements && (
        <Computed answer={answer}>
          <ArrangementList arrangements={result.arrangements} base={base} />
        </Computed>
      )}
    </Panel>
  );
}

function ArrangementList({ arrangements, base }: { arrangements: Arrangements; base: number }): ReactNode {
  const { count, listed, size } = arrangements;
  const total = counted(count, 'arrangement');
  const summary = `${listed.length < count ? `The first ${listed.length} of ${total}` : total}, with the positions picked`;
  return (
    <>
      <p className="hint" aria-live="polite">
        {count === 0 ? `No arrangements: the sequence has fewer than ${counted(size, 'item')}.` : summary}
      </p>
      <ol className="arrangements" aria-label="Listed arrangements">
        {listed.map(({ label, positions }, at) => (
          <li key={at} className="cell">
            {label}{' '}
            <span>
              {positions.map((position) => position + base).join(' ')}
              {positions.length < size && ' …'}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}
