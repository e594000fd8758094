import type { ReactNode } from 'react';
import { createPlayer, type PlayerOptions } from '../view/player.ts';
import { useWidget } from './use-widget.ts';

export function Player(options: PlayerOptions): ReactNode {
  return <div ref={useWidget(createPlayer, options)} />;
}
