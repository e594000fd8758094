import { withCommas } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { builtUp, nodesOf } from '../../core/trees/walk.ts';
import type { FigureLook } from '../../protocol/format.ts';
import { captionLines } from '../shared/caption.ts';

// TeX stops at a length above 16,383 points. So the size of a drawing is estimated, on the high side, and one that is
// too large is set smaller. A PDF can be enlarged again without loss. All lengths here are in points.

const LONGEST = 12_000;
/** TeX's arithmetic is too coarse for a smaller scale. */
const LEAST_SCALE = 0.05;
/** Beyond about this many nodes, pdfLaTeX runs out of its default memory. */
const MOST_NODES = 3_000;
const CHARACTER = 5.5;
/** These characters count twice. */
const WIDE = /[A-Zmw@%&]|[^ -~\u00a0]/g;
const LINE = 12;
/** The padding of a box, with the gap to its neighbour or to its children. */
const AROUND = { across: 14, along: 30 };
/** A circle or a row of cells, with its gap, takes so much more than a box. */
const ROOMIER = 16;

/** The width of a line, in narrow characters. */
export function lengthOf(line: string): number {
  return line.replace(WIDE, '..').length;
}

/** The share of its natural size at which TeX can set the tree, which is 1 for most trees. */
export function scaleOf(roots: readonly PlainNode[], { isBook, showEmpty }: FigureLook = {}): number {
  const sizes = builtUp<{ width: number; height: number }>(roots, (node, children) => {
    const lines = captionLines(node);
    const own = lines.reduce((most, line) => Math.max(most, lengthOf(line)), node.edgeLabel?.length ?? 1);
    let [width, height] = [0, 0];
    for (const child of showEmpty || children.some(Boolean) ? children : []) {
      width += child?.width ?? AROUND.across + (showEmpty ? ROOMIER : 0);
      height = Math.max(height, child?.height ?? (showEmpty ? LINE + AROUND.along : 0));
    }
    return {
      width: Math.max(width, CHARACTER * own + AROUND.across + (isBook || node.cells ? ROOMIER : 0)),
      height: height + LINE * lines.length + AROUND.along,
    };
  });
  const breadth = sizes.reduce((sum, { width }) => sum + width, 0);
  const longest = sizes.reduce((most, { height }) => Math.max(most, height), breadth);
  return Math.max(LEAST_SCALE, Math.min(1, Math.floor((100 * LONGEST) / longest) / 100));
}

export function tikzWarning(roots: readonly PlainNode[], look?: FigureLook): string | undefined {
  const [scale, { length }] = [scaleOf(roots, look), nodesOf(roots)];
  if (length > MOST_NODES || scale === LEAST_SCALE)
    return `TeX may not manage this tree of ${withCommas(length)} nodes. Try LuaLaTeX, fewer levels, or SVG.`;
  return scale < 1
    ? `At full size this tree may be more than TeX can measure, so it is set at ${Math.round(100 * scale)}%.`
    : undefined;
}
