import type { ReactNode } from 'react';
import { page, usePage } from '../browser/use-page.ts';
import { closeSteps, seek, stepBy, togglePlay } from '../state/actions/playback.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { StepsAnnounced } from '../widgets/StepsAnnounced.tsx';

export function Timeline(): ReactNode {
  const view = usePage((state) => state.shown?.view);
  const playing = usePage((state) => state.playing);
  const speed = usePage((state) => state.speed);
  const embedded = usePage((state) => state.embedded);
  return (
    <StepsAnnounced
      view={view}
      playing={playing}
      speed={speed}
      stepBy={(offset) => stepBy(page, offset)}
      seek={(index) => seek(page, index)}
      togglePlay={() => togglePlay(page)}
      setSpeed={(chosen) => page.apply(arranged, { speed: chosen })}
      close={embedded ? undefined : () => closeSteps(page)}
    />
  );
}
