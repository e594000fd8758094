import type { PlainNode } from '../../core/trees/plain.ts';
import type { FigureLook } from '../../protocol/format.ts';
import { captionLines, captionOf, printableLine } from '../shared/caption.ts';
import { lengthOf } from './size.ts';
import { escapeTex } from './tex.ts';

export interface ForestOptions extends FigureLook {
  /** The nodes of a step. */
  readonly lit?: ReadonlySet<PlainNode>;
  readonly isPrint?: boolean;
}

const FILLS = { red: 'red!75!black', black: 'black!85', green: 'green!45!black' };
const PRINT_FILLS = { red: 'fill=black!18', black: 'fill=black, text=white', green: 'fill=black!18' };

/** A circle holds a caption of this many characters, and has a badge of as many beside it. */
const MOST_IN_CIRCLE = 3;
/** In ems. */
const CELL = { character: 0.5, padding: 0.9 };

/** Each is defined once in the environment, where an author can change it. */
const SHAPES = {
  round: 'circle, inner sep=0.5pt, minimum size=2em',
  cells: 'sharp corners, inner sep=0pt',
  closed: 'isosceles triangle, shape border rotate=90, isosceles triangle apex angle=55, inner sep=1pt',
  bare: 'draw=none, inner sep=2pt, parent anchor=south',
  nil: 'inner sep=0pt, minimum size=0.65em',
};
const RING = 'double, double distance=1.5pt, thick';
/** A grey band lies behind the outline, so it shows on a black node and round a mark. */
const bandOf = (points: number): string =>
  `node options={preaction={draw=black!40, line join=round, line width=${points}pt}}`;
export type Shape = keyof typeof SHAPES;

export function shapeStyle(shape: Shape, scale: number): string {
  // An edge points at a circle's centre. In a tree that is set smaller, TikZ would overflow in finding the border.
  return `${shape}/.style={${SHAPES[shape]}${shape === 'round' && scale === 1 ? ', child anchor={}' : ''}}`;
}

/** What stands in a node's brackets: its text, and then its options. */
export function contentOf(
  node: PlainNode,
  options: ForestOptions,
  isLeft: boolean,
  scale: number,
): { shape?: Shape; keys: (string | false | undefined)[] } {
  const { lit, isPrint, isBook } = options;
  const shape = shapeOf(node, options);
  if (shape === 'closed') return { shape, keys: [`{${node.closedCount}}`, shape] };
  // The braces after a line break keep it from taking a following [ or * as its own.
  const lines = captionLines(shape ? { ...node, badge: undefined } : node);
  const text = node.cells ? rowOf(node.cells, node.markedCells) : lines.map(escapeTex).join('\\\\{}');
  const fill = node.color && (isPrint || isBook ? PRINT_FILLS[node.color] : `fill=${FILLS[node.color]}, text=white`);
  const isMarked = node.isMarked && !node.markedCells?.length;
  const hasBand = isBook && lit?.has(node);
  const ring = isBook
    ? isMarked && (shape === 'bare' ? 'draw=black, very thick' : RING)
    : (isMarked || lit?.has(node)) && RING;
  const band = hasBand && bandOf(isMarked ? 9 : 6);
  const tier = options.bare === 'in a row' && !node.children.some(Boolean) && 'tier=word';
  const badge = shape && node.badge && badgeOf(node.badge, isLeft, scale, hasBand ? 4 : 1);
  return { shape, keys: [`{${text || '~'}}`, shape, fill || (hasBand && 'fill=white'), ring, band, tier, badge] };
}

/** An empty slot. One that is not shown still keeps its sibling to one side. */
export function emptySlotOf({ showEmpty, isBook }: ForestOptions): { shape?: Shape; keys: string[] } {
  if (!showEmpty) return { keys: [', phantom'] };
  return isBook ? { shape: 'nil', keys: [', nil'] } : { keys: ['{*}', 'densely dotted'] };
}

function shapeOf(node: PlainNode, { isBook, bare }: ForestOptions): Shape | undefined {
  if (node.cells) return 'cells';
  if (!isBook) return undefined;
  if (node.closedCount) return 'closed';
  if (bare && !node.color) return 'bare';
  const isShort = (text = ''): boolean => [...text].length <= MOST_IN_CIRCLE && !/[\r\n]/.test(text);
  return isShort(captionOf(node)) && isShort(node.badge) ? 'round' : undefined;
}

/** It stands on the side away from the edge to the parent. */
function badgeOf(badge: string, isLeft: boolean, scale: number, gap: number): string {
  const look = `font=\\scriptsize, inner sep=${gap}pt${scale < 1 ? `, scale=${scale}` : ''}`;
  return `label={[${look}]${isLeft ? 160 : 20}:{${escapeTex(printableLine(badge))}}}`;
}

/** Each cell is given its width, so that the place of each wall is known. */
function widthOf(cell: string): number {
  return CELL.padding + CELL.character * Math.max(2, lengthOf(cell));
}

function rowOf(cells: readonly string[], marked: readonly number[] = []): string {
  const boxes = cells.map((cell, at) => {
    const text = escapeTex(printableLine(cell));
    const content = marked.includes(at) ? `\\fboxsep=2pt\\fboxrule=1pt\\fbox{${text}}` : text;
    return `\\makebox[${widthOf(cell).toFixed(1)}em]{${content}}`;
  });
  return `\\rule[-0.55em]{0pt}{1.75em}${boxes.join('\\vrule')}`;
}

/** With one child more than cells, each edge leaves from a wall. */
export function cellEdgesOf({ cells, children }: PlainNode): [PlainNode, string][] {
  if (!cells || children.length !== cells.length + 1) return [];
  const walls = [0];
  for (const [at, cell] of cells.entries()) walls.push(walls[at] + widthOf(cell));
  return children.flatMap((child, at): [PlainNode, string][] => {
    const share = Number((walls[at] / walls[cells.length]).toFixed(3));
    return child ? [[child, `edge path'={($(!u.south west)!${share}!(!u.south east)$) -- (.child anchor)}`]] : [];
  });
}
