import type { ReactNode } from 'react';
import { hasChildren } from '../../scene/flat-tree.ts';
import { foldedBy, withFolded } from '../../scene/folds.ts';
import { ReportView } from '../../viewer/ReportView.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { operate } from '../state/actions/playback.ts';
import { changeDisplay } from '../state/actions/show.ts';
import { deskOf } from '../state/model.ts';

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
  const tree = usePage((state) => state.shown?.tree);
  const depth = usePage((state) => state.display.depth);
  const toggled = usePage((state) => deskOf(state).toggled);
  const box = usePage((state) => state.selected);
  const isFolded = tree && foldedBy(tree, { depth, toggled })(box);
  return (
    <div className="buttons">
      {actions?.map(({ title, operation }) => (
        <button key={operation} type="button" onClick={() => operate(page, operation)}>
          {title}
        </button>
      ))}
      {tree && box >= 0 && hasChildren(tree, box) && (
        <button
          type="button"
          onClick={() => changeDisplay(page, { toggled: withFolded(tree, { depth, toggled }, [box], !isFolded) })}
        >
          {isFolded ? 'Expand' : 'Collapse'}
        </button>
      )}
    </div>
  );
}
