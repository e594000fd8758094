import { type ReactNode, useCallback } from 'react';
import { onDemand } from '../../react/on-demand.tsx';
import { report } from '../../view/report.ts';
import { usePage } from '../browser/use-page.ts';
import { typeStateOf } from '../state/model.ts';

const NodeActions = onDemand(async () => (await import('./NodeActions.tsx')).NodeActions);

export function Inspector(): ReactNode {
  const clicked = usePage((state) => state.clicked);
  const evaluates = usePage((state) => typeStateOf(state).description?.hasVariables);
  const showReport = useCallback(
    (element: HTMLElement | null) => clicked && element?.replaceChildren(report(clicked)),
    [clicked],
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="inspector" aria-label="Inspector" tabIndex={0}>
      <div aria-live="polite" aria-atomic="true">
        {clicked ? (
          <div key="report" ref={showReport} />
        ) : (
          <p className="invitation">
            <strong>Click a node to {evaluates ? 'evaluate' : 'inspect'} it.</strong>
            <span>Drag to pan. Scroll or pinch to zoom.</span>
          </p>
        )}
      </div>
      {clicked && <NodeActions />}
    </section>
  );
}
