import { withCommas } from '../core/text.ts';
import { badgeAt, colorAt, Flag, type FlatTree, hasChildren, labelAt, valueAt } from '../scene/flat-tree.ts';
import { rankFrom } from '../scene/levels.ts';
import type { Scene } from '../scene/scene.ts';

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

/** Where an arrow key leads, as the tree lies on the screen. `undefined` for any other key. */
export function neighbour(scene: Scene, index: number, key: string): number | undefined {
  const { tree, levels } = scene;
  const direction = (scene.horizontal ? LEFT_RIGHT : TOP_DOWN)[key];
  if (direction === undefined) return undefined;
  if (direction === 'parent') return tree.parent[index] < 0 ? index : tree.parent[index];
  if (direction === 'child') return hasChildren(tree, index) ? index + 1 : index;

  const level = tree.depth[index];
  const rank = rankFrom(levels, level, index);
  const beside = direction === 'next' ? rank + 1 : rank - 1;
  if (beside >= levels.start[level] && beside < levels.start[level + 1]) return levels.order[beside];
  // At the end of a level, the key goes on to the child on that side.
  const from = levels.childStart[rank];
  const to = levels.childStart[rank + 1];
  if (from === to) return index;
  const child = levels.order[direction === 'next' ? to - 1 : from];
  return tree.flags[child] & (direction === 'next' ? Flag.left : Flag.right) ? index : child;
}

/** What a screen reader says: "7, left child of 9, level 3". */
export function spokenName(tree: FlatTree, index: number): string {
  const flags = tree.flags[index];
  const value = valueAt(tree, index);
  const name = flags & Flag.empty ? 'empty' : labelAt(tree, index) || 'unnamed';
  const side = flags & Flag.left ? 'left ' : flags & Flag.right ? 'right ' : '';
  const parent = tree.parent[index];
  return [
    value === undefined ? name : `${name}=${value}`,
    parent < 0 ? 'root' : `${side}child of ${labelAt(tree, parent) || 'unnamed'}`,
    `level ${withCommas(tree.depth[index] + 1)}`,
    colorAt(tree, index),
    flags & Flag.broken ? 'broken' : badgeAt(tree, index),
  ]
    .filter(Boolean)
    .join(', ');
}
