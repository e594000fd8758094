import type { ReactNode } from 'react';
import { ExpressionField } from '../shared/fields/ExpressionField.tsx';
import { Choice, Fault, Field } from '../shared/fields/Field.tsx';
import { ShowAsTree } from '../shared/fields/ShowAsTree.tsx';
import { Computed, Panel, Printed } from '../shared/Panel.tsx';
import { Race, type RaceForm } from '../shared/race/Race.tsx';
import { TraceLog } from '../shared/results/TraceLog.tsx';
import { movesOf, RACE_DEFAULTS, STACK_KINDS, STACK_NAMES, type StackName } from './fields.ts';
import { StackColumn } from './StackColumn.tsx';
import { ask, useStacks } from './use-stacks.ts';
import './stacks.css';

const EXAMPLES = ['x + y', 'y * 2', 'x[-1]', 'x[1:3]', 'top(y)', 'x < y'].map((expression) => ({ expression }));

const RACE: RaceForm = {
  id: 'stack-race',
  description: 'Each round pushes on a new stack, reads by index, then pops. Each count of reads is a race of its own.',
  defaults: RACE_DEFAULTS,
  fields: [
    { name: 'rounds', label: 'Rounds', kind: 'count' },
    { name: 'pushes', label: 'Pushes', kind: 'count' },
    { name: 'pops', label: 'Pops', kind: 'count' },
    { name: 'reads', label: 'Reads', kind: 'line' },
  ],
  question: (sizes) => ask('raceStacks', sizes),
};

export default function StacksPanel(): ReactNode {
  const { fields, answer, refusal, edit, make } = useStacks();
  const { notes, result } = answer;
  const moves = movesOf(fields.moves);
  const fault = notes.faults.moves ?? (refusal === undefined ? undefined : { message: refusal });

  const controlsOf = (stack: StackName): ReactNode => (
    <>
      <button
        type="button"
        aria-label={`Push on ${stack}`}
        disabled={fields.item.trim() === ''}
        onClick={() => make({ action: 'push', stack, item: fields.item, readAs: fields.itemReadAs })}
      >
        Push
      </button>
      <button type="button" aria-label={`Pop ${stack}`} onClick={() => make({ action: 'pop', stack })}>
        Pop
      </button>
    </>
  );

  return (
    <Panel answer={answer}>
      <div className="field-row">
        {STACK_NAMES.map((name) => (
          <Field
            key={name}
            label={`Start ${name} from`}
            name={name}
            notes={notes}
            value={fields[name]}
            placeholder="spam, or 1 2 3"
            readAs={fields[`${name}ReadAs`]}
            onChange={(text, readAs) => edit({ [name]: text, [`${name}ReadAs`]: readAs })}
          />
        ))}
      </div>
      <div className="field-row">
        <Field
          label="Item to push"
          kind="line"
          name="item"
          notes={notes}
          value={fields.item}
          readAs={fields.itemReadAs}
          onChange={(item, itemReadAs) => edit({ item, itemReadAs })}
        />
        <Choice
          label="Implementation"
          titles={STACK_KINDS}
          value={fields.implementation}
          onChange={(implementation) => edit({ implementation })}
        />
        {fields.implementation === 'packed' && (
          <Field
            label="Bytes"
            kind="count"
            name="capacity"
            notes={notes}
            value={fields.capacity}
            onChange={(capacity) => edit({ capacity })}
          />
        )}
      </div>
      {result && (
        <Computed answer={answer}>
          <div className="stacks">
            {result.stacks.map((stack, at) => (
              <StackColumn
                key={STACK_NAMES[at] ?? 'made'}
                stack={stack}
                controls={
                  at < STACK_NAMES.length ? controlsOf(STACK_NAMES[at]) : <span className="hint">The result</span>
                }
              >
                {stack.isLinked && (
                  <ShowAsTree drawing={ask('pairsTree', { ...fields, expression: stack.name })}>
                    Show pairs<span className="unseen"> of {stack.name} as a tree</span>
                  </ShowAsTree>
                )}
              </StackColumn>
            ))}
          </div>
        </Computed>
      )}
      <div className="last-move">
        {fault && <Fault fault={fault} />}
        <p className="hint" aria-live="polite">
          {!fault && result?.latest}
        </p>
        {moves.length > 0 && (
          <button type="button" className="chip" onClick={() => edit({ moves: '[]' })}>
            Start again
          </button>
        )}
      </div>
      <ExpressionField
        label="Stack expression"
        fields={fields}
        notes={notes}
        examples={EXAMPLES}
        drawing={ask('stacksTree', fields)}
        onChange={edit}
      />
      {result && (
        <Computed answer={answer}>
          <Printed text={result.printed} />
          <TraceLog trace={result.trace} />
        </Computed>
      )}
      <Race race={RACE} />
    </Panel>
  );
}
