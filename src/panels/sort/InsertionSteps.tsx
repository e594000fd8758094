import type { ReactNode } from 'react';
import { counted, withCommas } from '../../core/text.ts';
import { IconButton } from '../../react/Icon.tsx';
import type { Insertion } from './jobs.ts';
import { momentAt } from './moment.ts';
import './sort.css';

interface Props {
  readonly insertion: Insertion;
  /** The number of the step is text, as it is saved. */
  readonly step: string;
  onStep(step: string): void;
}

export function InsertionSteps({ insertion, step, onStep }: Props): ReactNode {
  const { labels, steps, itemCount } = insertion;
  const index = Math.min(Math.max(Number.parseInt(step, 10) || 0, 0), steps.length);
  const { placed, waiting, moving, rival, comparisons, sentence } = momentAt(insertion, index);
  const tray = (title: string, items: readonly number[]): ReactNode => (
    <div className="tray">
      <span className="hint" aria-hidden="true">
        {title}
      </span>
      <ol aria-label={title}>
        {items.map((item) => (
          <li key={item} className={`cell${item === moving ? ' moving' : item === rival ? ' rival' : ''}`}>
            {labels[item]}
          </li>
        ))}
      </ol>
    </div>
  );
  return (
    <div className="insertion">
      <h2>
        Insertion sort{' '}
        <span className="hint">
          {labels.length < itemCount ? `the first ${labels.length} of ${withCommas(itemCount)} items` : 'step by step'}
        </span>
      </h2>
      <div className="stepper">
        <IconButton icon="back" label="Previous step" disabled={index === 0} onClick={() => onStep(`${index - 1}`)} />
        <IconButton
          icon="forward"
          label="Next step"
          disabled={index === steps.length}
          onClick={() => onStep(`${index + 1}`)}
        />
        <input
          type="range"
          aria-label="Place in the insertion sort"
          aria-valuetext={`${index} of ${steps.length}`}
          max={steps.length}
          value={index}
          onChange={({ target }) => onStep(target.value)}
        />
        <span className="hint">{counted(comparisons, 'comparison')}</span>
      </div>
      <p aria-live="polite">{sentence}</p>
      {tray('Placed', placed)}
      {tray('Waiting', waiting)}
    </div>
  );
}
