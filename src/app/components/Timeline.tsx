import type { ReactNode } from 'react';
import { Player } from '../../react/Player.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { closeSteps, seek } from '../state/actions/stepping.ts';
import { arranged } from '../state/transitions/arranging.ts';

export function Timeline(): ReactNode {
  const view = usePage((state) => state.shown?.view);
  const playing = usePage((state) => state.playing);
  const speed = usePage((state) => state.speed);
  const embedded = usePage((state) => state.embedded);
  return (
    <Player
      step={view?.step}
      results={view?.results}
      playing={playing}
      speed={speed}
      keyTarget={window}
      onSeek={(index) => seek(page, index)}
      onChange={(change) => page.apply(arranged, change)}
      onToggle={(isPlaying) => page.apply(arranged, { staysPaused: !isPlaying })}
      onClose={embedded ? undefined : () => closeSteps(page)}
    />
  );
}
