import type { ReactNode } from 'react';
import type { LiveAnswer } from '../shared/use-answer.ts';
import { JobStatus } from './JobStatus.tsx';
import './fields.css';
import './results.css';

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

/** What was computed. While it is out of date it stays in its place, faded and out of reach. */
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
