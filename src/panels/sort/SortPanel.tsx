import type { ReactNode } from 'react';
import { withCommas } from '../../core/text.ts';
import { Choice, Field } from '../shared/fields/Field.tsx';
import { chosen } from '../shared/fields/stored.ts';
import { useSavedFields } from '../shared/host.ts';
import { questionsFor } from '../shared/jobs/question.ts';
import { useAnswer } from '../shared/jobs/use-answer.ts';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { BarChart } from '../shared/results/BarChart.tsx';
import { Wires } from '../shared/results/Cells.tsx';
import { DATE_ORDERS, DIRECTIONS, SORT_DEFAULTS, SORT_RULES, type SortFields } from './fields.ts';
import { InsertionSteps } from './InsertionSteps.tsx';
import type { SortResult } from './jobs.ts';

const RULE_LABELS = { field: 'Key or index', key: 'Key of x', test: 'Test in x and y' } as const;

const ask = questionsFor<typeof import('./jobs.ts')>('sort');

export default function SortPanel(): ReactNode {
  const [{ step, ...fields }, setFields] = useSavedFields('sort', SORT_DEFAULTS);
  const answer = useAnswer(fields, (asked) => ask('answerSort', asked));
  const { notes, result } = answer;
  const by = chosen(SORT_RULES, fields.by);
  const edit = (change: Partial<SortFields>): void => setFields({ ...change, step: '0' });
  return (
    <Panel answer={answer}>
      <Field
        label="Items to sort"
        name="items"
        notes={notes}
        value={fields.items}
        placeholder="spam, or 3 1 2, or a list of rows"
        readAs={fields.itemsReadAs}
        onChange={(items, itemsReadAs) => edit({ items, itemsReadAs })}
      />
      <div className="field-row">
        <Choice label="Sort by" titles={SORT_RULES} value={by} onChange={(rule) => edit({ by: rule })} />
        <Choice
          label="Direction"
          titles={DIRECTIONS}
          value={fields.direction}
          onChange={(direction) => edit({ direction })}
        />
        {result?.hasOpenDates && (
          <Choice label="Dates" titles={DATE_ORDERS} value={fields.dates} onChange={(dates) => edit({ dates })} />
        )}
        {by !== 'value' && (
          <Field
            label={RULE_LABELS[by]}
            kind="line"
            name={by}
            notes={notes}
            value={fields[by]}
            readAs={fields.fieldReadAs}
            onChange={(text, fieldReadAs) => edit(by === 'field' ? { field: text, fieldReadAs } : { [by]: text })}
          />
        )}
      </div>
      {result && (
        <Computed answer={answer}>
          <Printed text={result.printed} />
          <Wires wiring={result.wiring} afterLabel="Sorted" />
          {result.insertion.itemCount > 0 && (
            <>
              <Comparisons result={result} />
              <InsertionSteps insertion={result.insertion} step={step} onStep={(next) => setFields({ step: next })} />
            </>
          )}
        </Computed>
      )}
    </Panel>
  );
}

function Comparisons({ result: { mergeComparisons, insertion } }: { readonly result: SortResult }): ReactNode {
  const { comparisons, placedCount, itemCount } = insertion;
  if (placedCount < itemCount) {
    return (
      <p className="hint">
        Merge sort made {withCommas(mergeComparisons)} comparisons. Insertion sort was stopped after{' '}
        {withCommas(comparisons)}, with {withCommas(placedCount)} of {withCommas(itemCount)} items placed.
      </p>
    );
  }
  const bars = Object.entries({ 'Merge sort': mergeComparisons, 'Insertion sort': comparisons });
  return <BarChart title="Comparisons" bars={bars.map(([name, size]) => ({ name, size, figure: withCommas(size) }))} />;
}
