import type { ReactNode } from 'react';
import { page } from '../../../app/browser/use-page.ts';
import { visit } from '../../../app/state/actions/visiting.ts';
import { emptyWork } from '../../../engine/work.ts';
import { JobStatus } from '../jobs/JobStatus.tsx';
import { LANES, type Question } from '../jobs/lane.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Drawing } from '../results/drawing.ts';

interface Props {
  readonly drawing: Question<Drawing>;
  readonly disabled?: boolean;
  readonly children?: ReactNode;
}

/** A tree's text can be long, so it is made only when it is asked for. */
export function ShowAsTree({ drawing, disabled, children = 'Show as tree' }: Props): ReactNode {
  const job = useJob(LANES.trees);
  const show = async (): Promise<void> => {
    const made = await job.run(drawing);
    if (made) void visit(page, { ...emptyWork(made.type), ...made }, { source: 'a side panel' });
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
