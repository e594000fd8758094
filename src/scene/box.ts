import type { NodeColor } from '../core/trees/plain.ts';
import { badgeAt, colorAt, Flag, type FlatTree, labelAt, valueAt } from './flat-tree.ts';
import { BOX_HEIGHT, captionOf, printable } from './metrics.ts';

export type BoxKind = NodeColor | 'plain' | 'empty' | 'broken';

/** One node's box about its centre, the same on the canvas and in an export. */
export interface Box {
  readonly kind: BoxKind;
  readonly rect: Readonly<Record<'x' | 'y' | 'width' | 'height' | 'rx', number>>;
  readonly caption: string;
  readonly badge: string;
  readonly badgeAt: Readonly<Record<'x' | 'y', number>>;
}

/** From a box's centre to the baseline of its label. `dominant-baseline` would do, but Word ignores it. */
export const BASELINE = 5.2;

export function boxAt(tree: FlatTree, index: number): Box {
  const flags = tree.flags[index];
  const kind = flags & Flag.broken ? 'broken' : flags & Flag.empty ? 'empty' : (colorAt(tree, index) ?? 'plain');
  const width = tree.width[index];
  // Red nodes are round and black ones square, so that colour is not the only signal.
  const rx = kind === 'red' ? BOX_HEIGHT / 2 : kind === 'black' ? 3 : 7;
  return {
    kind,
    rect: { x: -width / 2, y: -BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx },
    caption: captionOf(labelAt(tree, index), valueAt(tree, index)).text,
    badge: printable(badgeAt(tree, index)),
    badgeAt: { x: width / 2 + 3, y: -3 },
  };
}
