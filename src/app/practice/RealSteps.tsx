import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { LoadedTree } from '../../engine/loaded-tree.ts';
import type { Presentation } from '../../engine/presentation.ts';
import type { Work } from '../../engine/work.ts';
import { Player } from '../../react/Player.tsx';
import { STEP_TIME } from '../../view/playback.ts';
import { page } from '../browser/use-page.ts';
import { Board } from './Board.tsx';

/** The tree of a question is small, so each step builds it anew. */
async function viewAt(work: Work, step: number): Promise<Presentation> {
  return (await LoadedTree.load(page.registry, { ...work, step })).view();
}

/** Plays the real algorithm on a question. */
export function RealSteps({ work, close }: { work: Work; close(): void }): ReactNode {
  const [view, setView] = useState<Presentation>();
  const { focus = -1, marks, cell } = view?.step ?? {};
  const reveal = useMemo(() => ({ box: focus, closely: false }), [focus]);
  useEffect(() => void viewAt(work, 0).then(setView), [work]);
  return (
    <>
      {view?.drawing ? (
        <Board tree={view.drawing.tree} marks={marks} cell={cell} reveal={reveal} />
      ) : (
        <div className="stage" />
      )}
      <Player
        step={view?.step}
        results={view?.results}
        playing
        stepTime={2 * STEP_TIME}
        keyTarget={window}
        onSeek={(index) => viewAt(work, index).then(setView)}
        onClose={close}
      />
    </>
  );
}
