import { type ReactNode, useCallback } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { report } from '../../view/report.ts';
import { page, usePage } from '../browser/use-page.ts';
import { typeStateOf } from '../state/model.ts';
import { unselected } from '../state/transitions/pointing.ts';

const NodeActions = onDemand(async () => (await import('./NodeActions.tsx')).NodeActions);

export const TAGLINE = 'Draw any tree, and step through its algorithms.';

export function Inspector({ isClosable }: { isClosable?: boolean }): ReactNode {
  const clicked = usePage((state) => state.clicked);
  const embedded = usePage((state) => state.embedded);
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
            {!embedded && <strong>{TAGLINE}</strong>}
            <span>
              Click a node to {evaluates ? 'evaluate' : 'inspect'} it. Drag to pan, and scroll or pinch to zoom.
            </span>
          </p>
        )}
      </div>
      {clicked && <NodeActions />}
      {isClosable && <IconButton icon="close" label="Close the inspector" onClick={() => page.apply(unselected)} />}
    </section>
  );
}
