import type { ReactNode } from 'react';
import { hasChildren } from '../../scene/flat-tree.ts';
import { ReportView } from '../../viewer/ReportView.tsx';
import { operate } from '../state/playback.ts';
import { fold } from '../state/pointing.ts';
import { deskOf, usePage } from '../state/store.ts';

export function Inspector(): ReactNode {
  const clicked = usePage((state) => state.clicked);
  const evaluates = usePage((state) => deskOf(state).description?.hasVariables);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="inspector" aria-label="Inspector" tabIndex={0}>
      <div aria-live="polite" aria-atomic="true">
        {clicked ? (
          <ReportView inspection={clicked} />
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

function NodeActions(): ReactNode {
  const actions = usePage((state) => (state.embedded ? undefined : state.clicked?.actions));
  const scene = usePage((state) => state.shown?.scene);
  const box = usePage((state) => state.selected);
  return (
    <div className="buttons">
      {actions?.map(({ title, operation }) => (
        <button key={operation} type="button" onClick={() => operate(operation)}>
          {title}
        </button>
      ))}
      {scene && box >= 0 && hasChildren(scene.tree, box) && (
        <button type="button" onClick={() => fold([scene.tree.id[box]], !scene.folded[box])}>
          {scene.folded[box] ? 'Expand' : 'Collapse'}
        </button>
      )}
    </div>
  );
}
