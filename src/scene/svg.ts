import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { withCommas } from '../core/text.ts';
import type { TreeWrapper } from '../wrappers/protocol.ts';
import { BASELINE, type BoxKind, boxAt } from './box.ts';
import { labelAt } from './flat-tree.ts';
import { flatten } from './flatten.ts';
import { FONT_FAMILY, FONT_SIZE, printable, SMALL_FONT_SIZE } from './metrics.ts';
import { edgePaths, rounded } from './paths.ts';
import { Projection, type Size } from './projection.ts';
import { type DrawOptions, layOut, type Scene } from './scene.ts';

const MARGIN = 28;
const EDGE = '#6b7a73';
/** Edges a path element holds: XML parsers refuse a very long attribute. */
const EDGES_A_PATH = 2_000;

/** For paper and slides, so always light. */
const PAINT: Record<BoxKind, { fill: string; stroke: string; text: string }> = {
  plain: { fill: '#ffffff', stroke: '#55655d', text: '#18241f' },
  empty: { fill: '#ffffff', stroke: '#b9c2bd', text: '#5a6861' },
  broken: { fill: '#fdeceb', stroke: '#b3261e', text: '#b3261e' },
  red: { fill: '#c4302b', stroke: '#c4302b', text: '#ffffff' },
  black: { fill: '#1d2522', stroke: '#1d2522', text: '#ffffff' },
  green: { fill: '#dff2e7', stroke: '#17704a', text: '#18241f' },
};

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character]};`);
}

export function imageSizeOf(scene: Scene): Size {
  const across = Math.ceil(scene.breadth) + 2 * MARGIN;
  const along = Math.ceil(scene.length) + 2 * MARGIN;
  return scene.horizontal ? { width: along, height: across } : { width: across, height: along };
}

/** The whole scene, with plain attributes only: no style sheet, marker or `foreignObject`. */
export function svgOf(scene: Scene): string {
  const { tree, levels } = scene;
  if (tree.nodeCount > LIMITS.imageNodes) {
    throw new InputError(
      `The tree is too large for an image: the limit is ${withCommas(LIMITS.imageNodes)} nodes. Export it as json or dot`,
    );
  }
  const { width, height } = imageSizeOf(scene);
  const camera = { across: scene.breadth / 2, along: scene.length / 2, zoom: 1 };
  const projection = new Projection(scene, camera, { width, height });
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      `font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" xml:space="preserve">`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
  ];

  for (let rank = levels.start[1]; rank < levels.order.length; rank += EDGES_A_PATH) {
    const { lines, arrows } = edgePaths(projection, levels.order.subarray(rank, rank + EDGES_A_PATH), {
      boxScale: 1,
      centreOf: (index) => projection.centreOf(index),
    });
    parts.push(`<path d="${lines}" fill="none" stroke="${EDGE}" stroke-width="1.3"/>`);
    parts.push(`<path d="${arrows}" fill="${EDGE}"/>`);
  }

  for (const index of levels.order) {
    const { kind, rect, caption, badge, badgeAt } = boxAt(tree, index);
    const { x, y } = projection.centreOf(index);
    const paint = PAINT[kind];
    const at = (dx: number, dy: number): string => `x="${rounded(x + dx)}" y="${rounded(y + dy)}"`;
    const title = caption.endsWith('…') ? `<title>${escaped(printable(labelAt(tree, index)))}</title>` : '';
    parts.push(
      `<g>${title}<rect ${at(rect.x, rect.y)} width="${rect.width}" height="${rect.height}" rx="${rect.rx}" ` +
        `fill="${paint.fill}" stroke="${paint.stroke}" stroke-width="1.3"/>` +
        `<text ${at(0, BASELINE)} text-anchor="middle" fill="${paint.text}">${escaped(caption)}</text>` +
        (badge &&
          `<text ${at(badgeAt.x, badgeAt.y)} font-size="${SMALL_FONT_SIZE}" fill="#17704a">${escaped(badge)}</text>`) +
        '</g>',
    );
  }
  return `${parts.join('\n')}\n</svg>\n`;
}

/** Draws a tree as a standalone SVG document. Needs no DOM. */
export function renderSvg<Node>(
  tree: Node | null | undefined,
  wrapper: TreeWrapper<Node>,
  options: DrawOptions = {},
): string {
  const roots = tree === null || tree === undefined ? [] : [tree];
  return svgOf(layOut(flatten(roots, wrapper, { showEmpty: options.showEmpty, mayCycle: true }).tree, options));
}
