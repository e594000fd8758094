import { Flag } from '../scene/flat-tree.ts';
import { LAYOUTS } from '../scene/layouts/registry.ts';
import { hasChildren, lastChild, siblingOf } from '../scene/relatives.ts';
import type { Scene } from '../scene/scene.ts';
import { itemOf, Kind } from '../scene/visible-tree.ts';

type Direction = 'parent' | 'child' | 'previous' | 'next';

const TOP_DOWN: Record<string, Direction> = {
  ArrowUp: 'parent',
  ArrowDown: 'child',
  ArrowLeft: 'previous',
  ArrowRight: 'next',
};
const LEFT_RIGHT: Record<string, Direction> = {
  ArrowLeft: 'parent',
  ArrowRight: 'child',
  ArrowUp: 'previous',
  ArrowDown: 'next',
};

/** The box that a key leads to, shown or not, as the tree lies on the screen. `undefined` for any other key. */
export function neighbour(scene: Scene, box: number, key: string): number | undefined {
  const { tree, style } = scene;
  if (key === '[' || key === ']') return pastRun(scene, box, key === ']');
  const direction = (style.horizontal ? LEFT_RIGHT : TOP_DOWN)[key];
  if (direction === undefined) return undefined;
  if (direction === 'parent') return tree.parent[box] < 0 ? box : tree.parent[box];
  if (direction === 'child') return hasChildren(tree, box) ? box + 1 : box;

  const forward = direction === 'next';
  if (LAYOUTS[style.layout].edges === 'hook') return shownBeside(scene, box, forward, () => true) ?? box;
  const sibling = siblingOf(tree, box, forward);
  if (sibling >= 0) return sibling;
  const cousin = shownBeside(scene, box, forward, (other) => tree.depth[other] === tree.depth[box]);
  if (cousin !== undefined || !hasChildren(tree, box)) return cousin ?? box;
  // At the end of a level, the key goes on to the child on that side.
  const child = forward ? lastChild(tree, box) : box + 1;
  return tree.flags[child] & (forward ? Flag.left : Flag.right) ? box : child;
}

/** The next box in preorder that passes, among those shown and those first behind a stub. */
function shownBeside(
  { visible }: Scene,
  box: number,
  forward: boolean,
  passes: (box: number) => boolean,
): number | undefined {
  const step = forward ? 1 : -1;
  for (let item = itemOf(visible, box) + step; item >= 0 && item < visible.count; item += step) {
    if (passes(visible.box[item])) return visible.box[item];
  }
  return undefined;
}

/** The first sibling that a stub hides on that side; with none hidden, the last one there. */
function pastRun({ tree, visible }: Scene, box: number, forward: boolean): number {
  const parent = visible.parent[itemOf(visible, box)];
  for (let item = 0; item < visible.count; item++) {
    const isStub = visible.kind[item] === (forward ? Kind.later : Kind.earlier);
    if (isStub && visible.parent[item] === parent) return visible.box[item];
  }
  return forward ? lastChild(tree, tree.parent[box]) : tree.parent[box] + 1;
}
