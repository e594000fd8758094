import type { PlainNode } from '../../core/trees/plain.ts';
import { linksIn, walk } from '../../core/trees/walk.ts';
import { printableLine } from '../shared/caption.ts';
import { cellEdgesOf, contentOf, emptySlotOf, type ForestOptions, type Shape, shapeStyle } from './node.ts';
import { scaleOf } from './size.ts';
import { escapeTex } from './tex.ts';

/** Indentation stops here, so that a deep tree does not make a quadratic file. */
const DEEPEST_INDENT = 12;
/** Points between neighbours. Forest leaves no room of its own for a badge that stands beside a node. */
const GAPS = { usual: 7, roomy: 14, withBadges: 22 };

/** One `forest` environment. */
export function forestOf(roots: readonly PlainNode[], options: ForestOptions): string {
  const links = linksIn(roots);
  const names = new Map([...new Set(links.flat())].map((node, at) => [node, `n${at}`]));
  const scale = scaleOf(roots, options);
  // A link to the next node of the same level is straight. Any other bends round what lies between.
  const nextOnLevel = new Map<PlainNode | undefined, PlainNode>();
  const lastOnLevel: PlainNode[] = [];
  const parts: string[] = [];
  const cellEdges = new Map<PlainNode | null, string>();
  const leftChildren = new Set<PlainNode | null>();
  const shapes = new Set<Shape>();
  const empty = emptySlotOf(options);
  let hasEdgeLabels = false;
  let gap = links.length > 0 || options.isBook ? GAPS.roomy : GAPS.usual;
  walk(
    roots,
    ({ node, depth }) => {
      const edgeLabel = depth > 0 && node?.edgeLabel ? edgeLabelOf(node.edgeLabel, scale) : undefined;
      const name = node && names.get(node);
      const { shape, keys } = node ? contentOf(node, options, leftChildren.has(node), scale) : empty;
      const content = [...keys, cellEdges.get(node), edgeLabel, name && `name=${name}`];
      if (shape) shapes.add(shape);
      if (shape && node?.badge) gap = GAPS.withBadges;
      if (node) for (const [child, edge] of cellEdgesOf(node)) cellEdges.set(child, edge);
      if (node && node.children.length > 1) leftChildren.add(node.children[0]);
      parts.push(`\n${'  '.repeat(Math.min(depth + 1, DEEPEST_INDENT))}[${content.filter(Boolean).join(', ')}`);
      // The walk passes over the slots of a leaf.
      if (options.showEmpty && node?.children.length && !node.children.some(Boolean)) {
        parts.push(` [${empty.keys.join(', ')}]`.repeat(node.children.length));
        if (empty.shape) shapes.add(empty.shape);
      }
      hasEdgeLabels ||= edgeLabel !== undefined;
      if (node && name) nextOnLevel.set(lastOnLevel[depth], node);
      if (node) lastOnLevel[depth] = node;
    },
    () => parts.push(']'),
  );
  const body = roots.length === 1 ? parts.join('') : `\n  [, phantom${parts.join('')}]`;
  const arrows = links.map(([from, to]) => {
    const way = nextOnLevel.get(from) === to ? '--' : from === to ? 'to[loop right]' : 'to[bend right]';
    const [start, end] = [from, to].map((node) => `(${names.get(node)})`);
    return `\n  \\draw[${scale < 1 ? `line width=${(0.4 * scale).toFixed(2)}pt` : '->, densely dashed'}] ${start} ${way} ${end};`;
  });
  const styles = Array.from(shapes, (shape) => `\n  ${shapeStyle(shape, scale)},`);
  return `\\begin{forest}${styles.join('')}
  for tree={${styleOf(scale, options, gap, hasEdgeLabels)}}${body}${arrows.join('')}
\\end{forest}`;
}

function styleOf(scale: number, { isBook }: ForestOptions, gap: number, hasEdgeLabels: boolean): string {
  const points = (natural: number): string => `${Number((natural * scale).toFixed(2))}pt`;
  const isSmall = scale < 1;
  return [
    isBook ? 'draw, align=center' : `draw, rounded corners=${points(2)}, align=center`,
    isSmall ? `edge={-, line width=${points(0.4)}}` : !isBook && 'edge={->}',
    'child anchor=north',
    // With no anchor, TikZ would find where an edge leaves its node at the node's own scale, and overflow there.
    isSmall && `parent anchor=south, scale=${scale}, line width=${points(0.4)}, l=0pt`,
    (isSmall || gap > GAPS.usual) && `s sep=${points(gap)}`,
    (isSmall || hasEdgeLabels) && `l sep=${points(hasEdgeLabels ? 24 : 16)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function edgeLabelOf(text: string, scale: number): string {
  const look = `midway, fill=white, inner sep=1pt, font=\\scriptsize${scale < 1 ? `, scale=${scale}` : ''}`;
  return `edge label={node[${look}]{${escapeTex(printableLine(text))}}}`;
}
