import { type ReactNode, useState } from 'react';
import { Canvas } from '../../react/Canvas.tsx';
import type { FlatTree } from '../../scene/flat-tree.ts';
import type { Display } from '../../scene/style.ts';
import type { CanvasHost } from '../../view/canvas-options.ts';
import type { Emphasis } from '../../view/node-layer.ts';
import type { Reveal } from '../../view/scene-chooser.ts';

interface BoardProps extends Partial<Emphasis>, Partial<Pick<CanvasHost, 'click' | 'point' | 'moreKeys'>> {
  readonly tree: FlatTree;
  readonly reveal?: Reveal;
}

/** A question, an answer and a solution are all drawn alike, whatever their sizes. */
export function boardDisplayOf({ picture }: FlatTree): Display {
  return { layout: picture === 'sentence' ? 'sentence' : 'tidy', orientation: 'top-down' };
}

/** A canvas that inspects, finds and folds nothing. Without `point`, it keeps the keyboard's place itself. */
export function Board({
  tree,
  marks,
  cell,
  selected = -1,
  cursor,
  reveal,
  click,
  point,
  moreKeys,
}: BoardProps): ReactNode {
  const [view, setView] = useState<Display['view']>();
  const [own, setOwn] = useState<Reveal>();
  const host: CanvasHost = {
    click: (box) => click?.(box),
    point: point ?? ((box) => setOwn({ box, closely: false })),
    redraw: (change) => change.view && setView(change.view),
    moreKeys,
  };
  return (
    <div className="stage">
      <Canvas
        tree={tree}
        display={{ view, ...boardDisplayOf(tree) }}
        label="Tree"
        emphasis={{ marks, cell, selected, cursor: cursor ?? own?.box ?? -1 }}
        reveal={reveal ?? own}
        host={host}
      />
    </div>
  );
}
