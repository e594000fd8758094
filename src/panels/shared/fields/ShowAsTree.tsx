import type { ReactNode } from 'react';
import { useHost } from '../host.ts';
import { JobStatus } from '../jobs/JobStatus.tsx';
import { LANES } from '../jobs/lane.ts';
import type { Question } from '../jobs/question.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Drawing } from '../results/drawing.ts';

interface Props {
  readonly drawing: Question<Drawing>;
  readonly disabled?: boolean;
  readonly children?: ReactNode;
}

/** A tree's text can be long, so it is made only when it is asked for. */
export function ShowAsTree({ drawing, disabled, children = 'Show as tree' }: Props): ReactNode {
  const host = useHost();
  const job = useJob(LANES.trees);
  const show = async (): Promise<void> => {
    const made = await job.run(drawing);
    if (made) host.showAsTree(made);
  };
  return (
    <>
      <button type="button" disabled={disabled} onClick={show}>
        {children}
      </button>
      <JobStatus job={job} />
    </>
  );
}
