import type { ReactNode } from 'react';
import type { View } from '../../engine/view.ts';
import { onDemand } from '../../react/on-demand.tsx';
import type { Transport } from './Steps.tsx';

const Steps = onDemand(async () => (await import('./Steps.tsx')).Steps);

/** The steps of a view, while it has any. */
export function StepsAnnounced({ view, ...transport }: Transport & { view: View | undefined }): ReactNode {
  const step = view?.step;
  const isOver = step && step.index === step.count - 1;
  const result = isOver ? view.results.filter((text) => text !== step.sentence).join(' · ') : '';
  return (
    <>
      {/* Always present: a live region that arrives with its text is often not read out. */}
      <p className="unseen" aria-live="polite" aria-atomic="true">
        {step && `Step ${step.index + 1} of ${step.count}. ${step.sentence}. ${result}`}
      </p>
      {step && <Steps step={step} result={result} {...transport} />}
    </>
  );
}
