import type { ReactNode } from 'react';
import { Canvas, type CanvasHost } from '../../viewer/Canvas.tsx';
import { PAGE_KEYS } from '../page-events.ts';
import { cancel } from '../state/jobs.ts';
import { click, find, fold, point } from '../state/pointing.ts';
import { usePage } from '../state/store.ts';

const HOST: CanvasHost = { click, find, fold, point, moreKeys: PAGE_KEYS };

/** The canvas, and beside it the other tree of a comparison. */
export function Stage(): ReactNode {
  const shown = usePage((state) => state.shown);
  const marks = usePage((state) => state.marks);
  const selected = usePage((state) => state.selected);
  const cursor = usePage((state) => state.cursor);
  const reveal = usePage((state) => state.reveal);
  const comparison = usePage((state) => state.comparison);
  return (
    <div className="stage">
      <div className="pane">
        {shown ? (
          <Canvas
            scene={shown.scene}
            label="Tree"
            emphasis={{ marks: marks ?? comparison?.marks, selected, cursor }}
            reveal={reveal}
            treeKey={shown.treeKey}
            host={HOST}
          />
        ) : (
          <p className="espalier-nothing">No tree is drawn yet.</p>
        )}
        {comparison && <p className="pane-name">The tree</p>}
      </div>
      {comparison && (
        <div className="pane">
          <Canvas
            scene={comparison.other}
            label="The other tree"
            emphasis={{ marks: comparison.otherMarks, selected: -1, cursor: -1 }}
            treeKey={comparison}
          />
          <p className="pane-name">The other</p>
        </div>
      )}
      <Busy />
    </div>
  );
}

function Busy(): ReactNode {
  const busy = usePage((state) => state.busy);
  return (
    <div aria-live="polite">
      {busy && (
        <div className="busy">
          <span>{busy}…</span>
          <progress aria-label={busy} />
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
