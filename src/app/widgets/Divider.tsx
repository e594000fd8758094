import { type KeyboardEvent, type PointerEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { preventFlings } from '../../view/gestures.ts';
import { page } from '../browser/use-page.ts';
import type { Widths } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';

const KEY_STEP = 24;

interface DividerProps {
  readonly label: string;
  readonly width: keyof Widths;
  /** A selector for the pane that it sizes, and the side of the divider on which that is. */
  readonly pane: string;
  readonly side: 'left' | 'right';
}

/** The style sheet bounds the width. A double click returns to its own. */
export function Divider({ label, width, pane, side }: DividerProps): ReactNode {
  const line = useRef<HTMLHRElement>(null);
  const [share, setShare] = useState(50);
  useLayoutEffect(() => preventFlings(line.current as HTMLHRElement), []);

  const edges = (): DOMRect => (document.querySelector(pane) ?? document.body).getBoundingClientRect();
  const measure = (): void => setShare(Math.round((100 * edges().width) / innerWidth));
  const resize = (to?: number): void => page.apply(arranged, { [width]: to && Math.max(1, Math.round(to)) });
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId))
      resize(side === 'left' ? clientX - edges().left : edges().right - clientX);
  };
  const nudge = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key];
    if (step) resize(edges().width + (side === 'left' ? step : -step));
  };

  return (
    <hr
      ref={line}
      className="divider"
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={share}
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => resize()}
      onKeyDown={nudge}
      onKeyUp={measure}
      onFocus={measure}
    />
  );
}
