import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Field } from '../fields/Field.tsx';
import { useSavedFields } from '../host.ts';
import { JobStatus } from '../jobs/JobStatus.tsx';
import { LANES } from '../jobs/lane.ts';
import type { Question } from '../jobs/question.ts';
import { NO_NOTES } from '../jobs/use-answer.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Answer } from '../reading/notes.ts';
import { BarChart } from '../results/BarChart.tsx';
import type { Heat, Sizes } from './timing.ts';
import './race.css';

/** Describes the form of one panel's race. */
export interface RaceForm {
  /** The ID names the race's saved fields, so it never changes. */
  readonly id: string;
  readonly description: string;
  readonly defaults: Sizes;
  readonly fields: readonly { readonly name: string; readonly label: string; readonly kind: 'count' | 'line' }[];
  question(sizes: Sizes): Question<Answer<Heat[]>>;
}

const FIGURE = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export function Race({ race }: { readonly race: RaceForm }): ReactNode {
  const [sizes, setSizes] = useSavedFields(race.id, race.defaults);
  const [answer, setAnswer] = useState<Answer<Heat[]>>();
  const job = useJob(LANES.races);
  const form = useRef<HTMLFormElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const { phase } = job.state;

  useEffect(() => {
    // The bars arrive below the fold. A user who has moved on to another field is left there.
    if (answer?.result && form.current?.contains(document.activeElement))
      form.current.scrollIntoView({ block: 'nearest' });
  }, [answer]);

  const start = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (phase === 'busy') return;
    setAnswer(undefined);
    setAnswer(await job.run(race.question(sizes)));
  };
  const cancel = (): void => {
    job.cancel();
    button.current?.focus();
  };

  return (
    <details className="fold">
      <summary>
        Race <span className="hint">time the implementations</span>
      </summary>
      <form ref={form} className="race" onSubmit={start}>
        <p className="hint">{race.description}</p>
        <div className="field-row">
          {race.fields.map((field) => (
            <Field
              key={field.name}
              {...field}
              notes={answer?.notes ?? NO_NOTES}
              value={sizes[field.name]}
              onChange={(text) => setSizes({ [field.name]: text })}
            />
          ))}
        </div>
        <div className="race-start">
          <button ref={button} type="submit" className="primary" aria-disabled={phase === 'busy'}>
            Race
          </button>
          <JobStatus job={{ ...job, cancel }} />
          <p className="hint" aria-live="polite">
            {phase === 'cancelled' && 'The race was cancelled.'}
            {answer?.result && 'Median times, measured just now. Shorter is faster.'}
          </p>
        </div>
        {answer?.result?.map((heat, at) => (
          <Bars key={at} heat={heat} />
        ))}
      </form>
    </details>
  );
}

function Bars({ heat: { title, times } }: { readonly heat: Heat }): ReactNode {
  const slowest = Math.max(...times.map(({ milliseconds }) => milliseconds));
  const [scale, unit] = slowest < 1 ? [1000, 'µs'] : [1, 'ms'];
  return (
    <BarChart
      title={title}
      bars={times.map(({ name, milliseconds }) => ({
        name,
        size: milliseconds,
        figure: `${FIGURE.format(milliseconds * scale)} ${unit}`,
      }))}
    />
  );
}
