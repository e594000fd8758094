import type { ReactNode } from 'react';
import { usePanelFields } from '../../app/browser/use-page.ts';
import { ExpressionField } from '../shared/fields/ExpressionField.tsx';
import { Choice } from '../shared/fields/Field.tsx';
import { NamedFields } from '../shared/fields/NamedFields.tsx';
import { useAnswer } from '../shared/jobs/use-answer.ts';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { SET_RACE } from '../shared/race/courses.ts';
import { Race } from '../shared/race/Race.tsx';
import { TraceLog } from '../shared/results/TraceLog.tsx';
import { SET_KINDS, SETS_DEFAULTS } from './fields.ts';
import { Venn } from './Venn.tsx';

export default function SetsPanel(): ReactNode {
  const [fields, setFields] = usePanelFields('sets', SETS_DEFAULTS);
  const answer = useAnswer(fields, (api, asked) => api.answerSets(asked));
  const { notes, result } = answer;
  return (
    <Panel answer={answer}>
      <NamedFields
        noun="set"
        stored={fields.sets}
        notes={notes}
        placeholder="spam, or 1 2 3, or [(1, 2), 'x']"
        onChange={(sets) => setFields({ sets })}
      >
        <Choice
          label="Implementation"
          titles={SET_KINDS}
          value={fields.implementation}
          onChange={(implementation) => setFields({ implementation })}
        />
      </NamedFields>
      <ExpressionField
        label="Set expression"
        value={fields.expression}
        notes={notes}
        examples={result?.examples ?? []}
        drawing={(api) => api.setsTree(fields)}
        onChange={(expression) => setFields({ expression })}
      />
      {result && (
        <Computed answer={answer}>
          <Printed text={result.printed} />
          {result.venn ? <Venn venn={result.venn} /> : <p className="hint">Add a second set to see a Venn diagram.</p>}
          <TraceLog trace={result.trace} />
        </Computed>
      )}
      <Race course={SET_RACE} />
    </Panel>
  );
}
