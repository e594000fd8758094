import type { ReactNode } from 'react';
import { JobStatus } from './jobs/JobStatus.tsx';
import type { LiveAnswer } from './jobs/use-answer.ts';
import './fields/fields.css';
import './results/results.css';

interface Props {
  readonly answer: LiveAnswer<unknown>;
  readonly children: ReactNode;
}

export function Panel({ answer, children }: Props): ReactNode {
  return (
    <div className="panel">
      {children}
      <JobStatus job={answer.job} onRetry={answer.retry} />
    </div>
  );
}

/** Holds what was computed. While it is out of date it stays in its place, faded and out of reach. */
export function Computed({ answer, children }: Props): ReactNode {
  return (
    <div className="computed" inert={answer.isStale}>
      {children}
    </div>
  );
}

export function Printed({ text }: { readonly text: string | undefined }): ReactNode {
  return (
    <output className={text === undefined ? 'printed blank' : 'printed'} aria-label="Result">
      {text ?? 'No result yet'}
    </output>
  );
}
