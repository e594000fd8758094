import type { ReactNode } from 'react';
import { ExpressionField } from '../shared/fields/ExpressionField.tsx';
import { NamedFields } from '../shared/fields/NamedFields.tsx';
import { useSavedFields } from '../shared/host.ts';
import { questionsFor } from '../shared/jobs/question.ts';
import { useAnswer } from '../shared/jobs/use-answer.ts';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { TABLES_DEFAULTS } from './fields.ts';
import { GridTable } from './GridTable.tsx';
import './tables.css';

const ask = questionsFor<typeof import('./jobs.ts')>('tables');

export default function TablesPanel(): ReactNode {
  const [fields, setFields] = useSavedFields('tables', TABLES_DEFAULTS);
  const answer = useAnswer(fields, (asked) => ask('answerTables', asked));
  const { notes, result } = answer;
  const pictureOf = (index: number): ReactNode => {
    const grid = result?.tables[index];
    return <Computed answer={answer}>{grid && <GridTable label={`Table ${index + 1}`} grid={grid} />}</Computed>;
  };
  return (
    <Panel answer={answer}>
      <ExpressionField
        label="Table expression"
        fields={fields}
        notes={notes}
        examples={result?.examples ?? []}
        drawing={ask('tablesTree', fields)}
        onChange={setFields}
      />
      {result && (
        <Computed answer={answer}>
          {result.grid && <GridTable label="Result table" grid={result.grid} />}
          <Printed text={result.printed} />
        </Computed>
      )}
      <NamedFields
        noun="table"
        stored={fields.tables}
        notes={notes}
        placeholder={"Paste CSV with a header, or type [{'name': 'fig'}]"}
        pictureOf={pictureOf}
        onChange={(tables) => setFields({ tables })}
      />
    </Panel>
  );
}
