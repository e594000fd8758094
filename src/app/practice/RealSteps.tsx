import type { ReactNode } from 'react';
import type { Work } from '../../engine/work.ts';
import { useWidget } from '../../react/use-widget.ts';
import type { DrawOptions } from '../../scene/style.ts';
import { STEP_TIME } from '../../view/playback.ts';
import { createTreePlayer } from '../../view/tree-player.ts';
import { page } from '../browser/use-page.ts';

/** Plays the real algorithm on a question. */
export function RealSteps({ work, display, close }: { work: Work; display: DrawOptions; close(): void }): ReactNode {
  const element = useWidget(createTreePlayer, {
    registry: page.registry,
    embedding: () => ({ work: { ...work, step: 0 }, display }),
    startsPlaying: true,
    isFixed: true,
    inspector: false,
    wheel: 'zoom',
    timeline: { stepTime: 2 * STEP_TIME, keyTarget: window, onClose: close },
  });
  return <div ref={element} className="real-steps" />;
}
