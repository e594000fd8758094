import type { ReactNode } from 'react';
import { createCanvas } from '../view/canvas.ts';
import type { CanvasOptions } from '../view/canvas-options.ts';
import { useWidget } from './use-widget.ts';

export function Canvas(options: CanvasOptions): ReactNode {
  return <div ref={useWidget(createCanvas, options)} />;
}
