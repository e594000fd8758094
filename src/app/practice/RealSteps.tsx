import type { ReactNode } from 'react';
import type { Question } from '../../practice/question.ts';
import { useWidget } from '../../react/use-widget.ts';
import { STEP_TIME } from '../../view/playback.ts';
import { createTreePlayer } from '../../view/tree-player.ts';
import { page } from '../browser/use-page.ts';
import { boardDisplayOf } from './Board.tsx';

/** Plays the real algorithm on a question. */
export function RealSteps({ question: { solution, task }, close }: { question: Question; close(): void }): ReactNode {
  const { work, flattened } = solution.tree;
  const element = useWidget(createTreePlayer, {
    registry: page.registry,
    embedding: () => ({ work: { ...work, step: 0 }, display: boardDisplayOf(flattened.tree) }),
    startsPlaying: true,
    isFixed: true,
    inspector: false,
    wheel: 'zoom',
    timeline: { stepTime: 2 * STEP_TIME, keyTarget: window, onClose: close },
  });
  return (
    <div className="task">
      {task?.given && <pre>{task.given}</pre>}
      <div ref={element} className="real-steps" />
    </div>
  );
}
