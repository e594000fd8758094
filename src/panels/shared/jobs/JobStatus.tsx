import type { ReactNode } from 'react';
import type { Job } from './use-job.ts';

interface Props {
  readonly job: Job;
  /** Without it, cancelled work leaves no word: the button that started it is still there. */
  onRetry?(): void;
}

/** Shows progress with Cancel, or why there is no answer. One button serves for both, so that it keeps the focus. */
export function JobStatus({ job: { state, cancel }, onRetry }: Props): ReactNode {
  if (state.phase === 'idle' || (state.phase === 'cancelled' && !onRetry)) return null;
  const isBusy = state.phase === 'busy';
  return (
    <div className="job">
      {state.phase === 'failed' ? (
        <p role="alert">{state.message}</p>
      ) : (
        <p>{isBusy ? `${state.progress.doing}…` : 'Cancelled. Change a field, or try again.'}</p>
      )}
      {isBusy && <progress aria-label="Progress" value={state.progress.share} />}
      {(isBusy || onRetry) && (
        <button type="button" onClick={isBusy ? cancel : onRetry}>
          {isBusy ? 'Cancel' : 'Try again'}
        </button>
      )}
    </div>
  );
}
