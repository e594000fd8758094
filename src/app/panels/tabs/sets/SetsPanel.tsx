import type { ReactNode } from 'react';
import { usePanelFields } from '../../../browser/use-page.ts';
import { ExpressionField } from '../../controls/ExpressionField.tsx';
import { Choice } from '../../controls/Field.tsx';
import { NamedFields } from '../../controls/NamedFields.tsx';
import { TraceLog } from '../../displays/TraceLog.tsx';
import { Computed, Panel, Printed } from '../../frame/Panel.tsx';
import { useAnswer } from '../../jobs/use-answer.ts';
import { SET_KINDS, SETS_DEFAULTS } from '../../logic/sets/fields.ts';
import { SET_RACE } from '../../race/courses.ts';
import { Race } from '../../race/Race.tsx';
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
