import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { LoadedTree } from '../../engine/loaded-tree.ts';
import type { View } from '../../engine/view.ts';
import type { Work } from '../../engine/work.ts';
import { STEP_TIME } from '../state/actions/playback.ts';
import { StepsAnnounced } from '../widgets/StepsAnnounced.tsx';
import { Board } from './Board.tsx';

/** Plays the real algorithm on a question. The tree is small, so each step builds it anew. */
export function RealSteps({ work, close }: { work: Work; close(): void }): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [view, setView] = useState<View>();
  const [isRunning, setIsRunning] = useState(true);
  const [speed, setSpeed] = useState(1);
  const { index = 0, count = 0, focus = -1, marks, cell } = view?.step ?? {};
  const playing = isRunning && index < count - 1;
  const reveal = useMemo(() => ({ box: focus, closely: false }), [focus]);

  useEffect(() => {
    let isWanted = true;
    void LoadedTree.load({ ...work, step: wanted })
      .then((tree) => tree.view())
      .then((next) => isWanted && setView(next));
    return () => {
      isWanted = false;
    };
  }, [work, wanted]);
  useEffect(() => {
    const timer = playing ? setTimeout(() => setWanted(index + 1), (2 * STEP_TIME) / speed) : undefined;
    return () => clearTimeout(timer);
  }, [playing, index, speed]);

  const seek = (to: number): void => {
    setIsRunning(false);
    setWanted(to);
  };
  const togglePlay = (): void => {
    if (index === count - 1) setWanted(0);
    setIsRunning(!playing);
  };
  return (
    <>
      {view?.drawing ? (
        <Board tree={view.drawing.tree} marks={marks} cell={cell} reveal={reveal} />
      ) : (
        <div className="stage" />
      )}
      <StepsAnnounced
        {...{ view, playing, speed, seek, togglePlay, setSpeed, close }}
        stepBy={(offset) => seek(index + offset)}
      />
    </>
  );
}
