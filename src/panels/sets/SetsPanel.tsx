import type { ReactNode } from 'react';
import { ExpressionField } from '../shared/fields/ExpressionField.tsx';
import { Choice } from '../shared/fields/Field.tsx';
import { NamedFields } from '../shared/fields/NamedFields.tsx';
import { useSavedFields } from '../shared/host.ts';
import { questionsFor } from '../shared/jobs/question.ts';
import { useAnswer } from '../shared/jobs/use-answer.ts';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { Race, type RaceForm } from '../shared/race/Race.tsx';
import { TraceLog } from '../shared/results/TraceLog.tsx';
import { RACE_DEFAULTS, SET_KINDS, SETS_DEFAULTS } from './fields.ts';
import { Venn } from './Venn.tsx';

const ask = questionsFor<typeof import('./jobs.ts')>('sets');

const RACE: RaceForm = {
  id: 'set-race',
  description: 'Builds a set of each size, then intersects them all and unites them all.',
  defaults: RACE_DEFAULTS,
  fields: [
    { name: 'sizes', label: 'Sizes', kind: 'line' },
    { name: 'repeats', label: 'Times', kind: 'count' },
  ],
  question: (sizes) => ask('raceSets', sizes),
};

export default function SetsPanel(): ReactNode {
  const [fields, setFields] = useSavedFields('sets', SETS_DEFAULTS);
  const answer = useAnswer(fields, (asked) => ask('answerSets', asked));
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
        fields={fields}
        notes={notes}
        examples={result?.examples ?? []}
        drawing={ask('setsTree', fields)}
        onChange={setFields}
      />
      {result && (
        <Computed answer={answer}>
          <Printed text={result.printed} />
          {result.venn ? <Venn venn={result.venn} /> : <p className="hint">Add a second set to see a Venn diagram.</p>}
          <TraceLog trace={result.trace} />
        </Computed>
      )}
      <Race race={RACE} />
    </Panel>
  );
}
