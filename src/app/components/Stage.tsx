import { type ReactNode, useMemo } from 'react';
import { Canvas } from '../../react/Canvas.tsx';
import type { CanvasHost } from '../../view/canvas-options.ts';
import { PAGE_KEYS } from '../browser/page-events.ts';
import { noteShown } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { click, inspectFound } from '../state/actions/pointing.ts';
import { askAboutTree, changeDisplay } from '../state/actions/show.ts';
import { typeStateOf } from '../state/model.ts';
import { pointedAt } from '../state/transitions/pointing.ts';

/** It makes the smallest label, of 12 px, more than 20. */
const IN_A_HALL = 1.7;

const HOST: CanvasHost = {
  click: (box) => click(page, box),
  find: (query) => askAboutTree(page, (engine, subject) => engine.find(subject, query)),
  found: (box) => inspectFound(page, box),
  point: (box) => page.apply(pointedAt, box),
  redraw: (change) => changeDisplay(page, change),
  showed: noteShown,
  moreKeys: PAGE_KEYS,
};

/** The canvas, and beside it the other tree of a comparison. */
export function Stage(): ReactNode {
  const shown = usePage((state) => state.shown);
  const marks = usePage((state) => state.marks);
  const selected = usePage((state) => state.selected);
  const cursor = usePage((state) => state.cursor);
  const reveal = usePage((state) => state.reveal);
  const comparison = usePage((state) => state.comparison);
  const display = usePage((state) => state.display);
  const magnification = usePage((state) => (state.isPresenting ? IN_A_HALL : 1));
  const toggled = usePage((state) => typeStateOf(state, state.shown?.work.type).toggled);
  const firstDifference = useMemo(
    () => ({ box: comparison?.otherMarks?.findIndex(Boolean) ?? -1, closely: false }),
    [comparison],
  );
  const beside = comparison ? undefined : shown?.view.beside;
  return (
    <div className="stage">
      <div className="pane">
        {shown ? (
          <Canvas
            tree={shown.tree}
            whole={shown.whole}
            display={{ ...display, toggled }}
            caption={(comparison ?? beside) && 'The tree'}
            label="Tree"
            magnification={magnification}
            emphasis={{
              marks: marks ?? comparison?.marks ?? shown.view.faults,
              cell: marks === shown.view.step?.marks ? shown.view.step?.cell : undefined,
              selected,
              cursor,
            }}
            reveal={reveal}
            treeKey={shown.treeKey}
            host={HOST}
          />
        ) : (
          <p className="espalier-nothing">No tree is drawn yet.</p>
        )}
      </div>
      {comparison && (
        <div className="pane">
          <Canvas
            tree={comparison.other}
            display={{ ...display, depth: undefined }}
            reveal={firstDifference}
            caption="The other"
            magnification={magnification}
            label="The other tree"
            emphasis={{ marks: comparison.otherMarks, selected: -1, cursor: -1 }}
            treeKey={comparison}
          />
        </div>
      )}
      {beside && (
        <div className="pane">
          <Canvas
            tree={beside.tree}
            display={{ ...display, depth: undefined }}
            caption={beside.title}
            label={beside.title}
            emphasis={{ selected: -1, cursor: -1 }}
            treeKey={beside.title}
          />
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
          <button type="button" onClick={() => page.jobs.cancel()}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
