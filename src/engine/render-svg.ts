import { flatten } from '../scene/flatten.ts';
import { layOutWhole } from '../scene/scene.ts';
import type { DrawOptions } from '../scene/style.ts';
import { svgOf } from '../scene/svg.ts';
import { type CallersTree, unpacked } from './callers-tree.ts';
import type { ReleasedWrapper } from './released.ts';

/** Draws a tree as a standalone SVG document. It needs no DOM. */
export function renderSvg<Node>(
  tree: CallersTree<Node>,
  wrapper: ReleasedWrapper<Node>,
  options: DrawOptions = {},
): string {
  const given = unpacked(tree, wrapper);
  const flattened = flatten(given.roots, given.wrapper, { showEmpty: options.showEmpty, mayCycle: true });
  return svgOf(layOutWhole(flattened.tree, options));
}
