import type { NodeColor } from '../core/trees/plain.ts';
import { cellsAt, colorAt, Field, Flag, textAt } from './flat-tree.ts';
import {
  badgeWidthOf,
  CLEARANCE,
  captionAt,
  cellWidths,
  edgeLabelAt,
  hasInlineEdgeLabel,
  isBare,
  isRow,
  marginsOf,
  paddingOf,
  STUB_HEIGHT,
  stubTextAt,
  stubWidthOf,
} from './footprint.ts';
import { LAYOUTS } from './layouts/registry.ts';
import { BASELINE, LINE_HEIGHT, printable } from './metrics.ts';
import { hasChildren } from './relatives.ts';
import type { Scene } from './scene.ts';
import { isNode } from './visible-tree.ts';

export type Look = NodeColor | 'filled' | 'plain' | 'empty' | 'broken' | 'bare' | 'row' | 'heading' | 'stub';

interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rx: number;
}

interface Text {
  /** A `note` is small and quiet: an edge's label, a support value. */
  readonly role: 'label' | 'note' | 'badge' | 'tag';
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly text: string;
  /** It follows the text, in another weight and colour. */
  readonly value?: string;
  /** The width that it may take, should a font be wider than was reckoned. */
  readonly room?: number;
}

/** One item about the centre of its box, the same on the canvas and in an export. */
export interface Figure {
  readonly look: Look;
  /** The CSS colour of a box whose look is `filled`. */
  readonly fill?: string;
  readonly rect: Rect;
  readonly texts: readonly Text[];
  /** Where each cell begins, and where the last one ends. */
  readonly cells?: readonly number[];
  readonly litCell?: number;
  /** It is shown when the pointer rests on the item. */
  readonly title?: string;
  /** A dot stands for a bare node with no label. */
  readonly dot?: { readonly x: number; readonly y: number };
  /** The caption is not all there. */
  readonly cut?: boolean;
}

function lookOf(scene: Scene, item: number): Look {
  const box = scene.visible.box[item];
  const flags = scene.tree.flags[box];
  if (flags & Flag.broken) return 'broken';
  if (isBare(scene, item)) return 'bare';
  if (flags & Flag.empty) return 'empty';
  if (scene.tree.fills?.[box]) return 'filled';
  return colorAt(scene.tree, box) ?? (isRow(scene, item) ? 'row' : scene.style.cards ? 'heading' : 'plain');
}

export function nodeFigure(scene: Scene, item: number): Figure {
  const { tree, visible, style } = scene;
  const box = visible.box[item];
  const width = scene.width[item];
  const height = scene.height[item];
  const look = lookOf(scene, item);
  const inRow = isRow(scene, item);
  // Red nodes are round and black ones square, so that colour is not the only signal.
  const isSquare = look === 'black' || look === 'bare' || style.cards;
  const rx = look === 'red' ? Math.min(16, height / 2) : isSquare ? 3 : paddingOf(scene) - 1;
  const rect = { x: -width / 2, y: -height / 2, width, height, rx };
  const notes = notesOf(scene, item, rect);
  const fill = look === 'filled' ? tree.fills?.[box] : undefined;

  const cells = [rect.x];
  for (const each of cellWidths(scene, item)) cells.push(cells[cells.length - 1] + each);
  if (cells.length > 1) {
    const texts = cellsAt(tree, box).map((cell, at): Text => {
      const x = (cells[at] + cells[at + 1]) / 2;
      const room = cells[at + 1] - cells[at] - CLEARANCE;
      return { role: 'label', x, y: BASELINE, anchor: 'middle', text: printable(cell), room };
    });
    return { look, fill, rect: { ...rect, rx: 3 }, texts: [...texts, ...notes], cells };
  }

  const { lines, cut, width: captionWidth } = captionAt(scene, item);
  if (look === 'bare' && captionWidth === 0) {
    const isFork = LAYOUTS[style.layout].edges === 'elbow';
    const dot = !isFork ? { x: 0, y: 0 } : style.horizontal ? { x: rect.x, y: 0 } : { x: 0, y: rect.y };
    return { look, rect, texts: notes, dot };
  }
  const isFlush = style.cards || (style.horizontal && (look === 'bare' || lines.length > 1));
  const inset = look === 'bare' ? CLEARANCE + 1 : paddingOf(scene) + (inRow ? marginsOf(scene, item, width).left : 0);
  const isSupport = tree.picture === 'phylogeny' && look === 'bare' && hasChildren(tree, box);
  const texts = lines.map(
    ({ label, value }, at): Text => ({
      role: isSupport && !/\p{L}/u.test(label) ? 'note' : 'label',
      x: isFlush ? rect.x + inset : 0,
      y: BASELINE + LINE_HEIGHT * (at - (lines.length - 1) / 2),
      anchor: isFlush ? 'start' : 'middle',
      text: label,
      value,
      room: width - 2 * CLEARANCE,
    }),
  );
  return { look, fill, rect, texts: [...texts, ...notes], cut };
}

/** The label of the edge to a node, its badge and its tag. A row holds the first two within itself. */
function notesOf(scene: Scene, item: number, { x, y, width }: Rect): Text[] {
  const notes: Text[] = [];
  const inRow = isRow(scene, item);
  const text = printable(edgeLabelAt(scene, item));
  const badge = printable(textAt(scene.tree, scene.visible.box[item], Field.badge));
  if (text && hasInlineEdgeLabel(scene, item)) {
    const start = inRow ? x + paddingOf(scene) : x - marginsOf(scene, item, width).left + CLEARANCE;
    notes.push({ role: 'note', x: start, y: BASELINE, anchor: 'start', text });
  } else if (text) {
    const place = scene.style.horizontal
      ? ({ x: x + 2, anchor: 'start' } as const)
      : ({ x: 0, anchor: 'middle' } as const);
    notes.push({ role: 'note', ...place, y: y - 4.5, text });
  }
  if (badge) {
    const start = -x + (inRow ? -badgeWidthOf(scene, item) : CLEARANCE);
    notes.push({ role: 'badge', x: start, y: y + 14, anchor: 'start', text: badge });
  }
  const box = scene.visible.box[item];
  const tag = printable(scene.tree.tags?.get(box) ?? '');
  // A tag keeps clear of the edge from the parent. The selector after its arrow keeps that from becoming an emoji.
  if (tag && scene.tree.flags[box] & Flag.left)
    notes.push({ role: 'tag', x: x + CLEARANCE, y: y - 3, anchor: 'end', text: `${tag} ↘\ufe0e` });
  else if (tag) notes.push({ role: 'tag', x: -x - CLEARANCE, y: y - 3, anchor: 'start', text: `↙\ufe0e ${tag}` });
  return notes;
}

/** An item that is a stub, or the stub beside a node. */
export function stubFigure(scene: Scene, item: number): Figure {
  const text = stubTextAt(scene, item);
  const ownWidth = scene.width[item];
  const ownHeight = scene.height[item];
  const beside = isNode(scene.visible, item);
  const inRow = isRow(scene, item);
  const width = beside ? stubWidthOf(text) : inRow ? stubWidthOf(text) + 4 : ownWidth;
  const height = beside || inRow || ownHeight === STUB_HEIGHT ? STUB_HEIGHT - 2 : ownHeight;
  let [x, y] = [inRow ? (width - ownWidth) / 2 + 2 : 0, 0];
  if (beside && scene.style.horizontal) x = (ownWidth + width) / 2 + badgeWidthOf(scene, item) + CLEARANCE;
  else if (beside) y = (ownHeight + height) / 2 + scene.rowsHeight[item] + 2;
  return {
    look: 'stub',
    rect: { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 },
    texts: [{ role: 'badge', x, y: y + BASELINE - 0.4, anchor: 'middle', text }],
  };
}
