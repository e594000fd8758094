import type { Region } from './frame.ts';
import { childrenOf, descendantsOn, firstWhere, type Run } from './levels.ts';
import type { Point, Projection } from './projection.ts';
import { type Scene, sizeAcross } from './scene.ts';

/** Neighbours on one level, with their descendants down to `lastLevel`. */
export interface Block extends Run {
  readonly level: number;
  readonly lastLevel: number;
}

/** How far a block reaches on one level. */
interface Row {
  readonly level: number;
  readonly from: number;
  readonly to: number;
}

export interface Silhouette {
  readonly rows: readonly Row[];
  readonly region: Region;
}

/** A block this deep is measured on every level; a deeper one at `SAMPLES` of them. */
const MOST_EXACT_ROWS = 256;
const SAMPLES = 16;

/** With `withEdges` a row also spans the edges into it, so that a zigzag is seen whichever levels are sampled. */
export function silhouetteOf(scene: Scene, block: Block, withEdges: boolean): Silhouette {
  const { tree, levels, across } = scene;
  const rows: Row[] = [];
  let acrossFrom = Infinity;
  let acrossTo = -Infinity;

  const measure = (level: number, run: Run): void => {
    const first = levels.order[run.from];
    const last = levels.order[run.to - 1];
    let from = across[first] - sizeAcross(scene, first) / 2;
    let to = across[last] + sizeAcross(scene, last) / 2;
    if (withEdges && level > block.level) {
      from = Math.min(from, across[tree.parent[first]]);
      to = Math.max(to, across[tree.parent[last]]);
    }
    rows.push({ level, from, to });
    acrossFrom = Math.min(acrossFrom, from);
    acrossTo = Math.max(acrossTo, to);
  };

  if (block.lastLevel - block.level <= MOST_EXACT_ROWS) {
    let run: Run = block;
    for (let level = block.level; level <= block.lastLevel && run.from < run.to; level++) {
      measure(level, run);
      run = childrenOf(levels, run);
    }
  } else {
    const isPast = (level: number): boolean => {
      const run = descendantsOn(tree, levels, block, level);
      return run.from >= run.to;
    };
    const depth = firstWhere(block.level, block.lastLevel + 1, isPast) - 1 - block.level;
    const samples = Math.min(SAMPLES, depth);
    measure(block.level, block);
    for (let sample = 1; sample <= samples; sample++) {
      const level = block.level + Math.round((depth * sample) / samples);
      measure(level, descendantsOn(tree, levels, block, level));
    }
  }

  const alongTo = scene.along[rows[rows.length - 1].level + 1] - scene.levelGap;
  return { rows, region: { acrossFrom, acrossTo, alongFrom: scene.along[block.level], alongTo } };
}

/** Rows nearer than this on the screen are merged. */
const LEAST_ROW_PITCH = 3;
const LEAST_DEPTH = 24;

/** Down one side and up the other. */
export function outlineOf({ rows, region }: Silhouette, projection: Projection): Point[] {
  const { scene } = projection;
  const down: Point[] = [];
  const up: Point[] = [];
  let from = Infinity;
  let to = -Infinity;
  let previous = -Infinity;
  const add = (along: number): void => {
    down.push(projection.point(projection.screenAcross(from), along));
    up.push(projection.point(projection.screenAcross(to), along));
    previous = along;
  };

  // A block of one level would be a hairline, too thin to see or click.
  const lastRowDepth = rows.length === 1 ? Math.min(LEAST_DEPTH, scene.levelGap * projection.scaleAlong) : 1;
  for (const row of rows) {
    from = Math.min(from, row.from);
    to = Math.max(to, row.to);
    const along = projection.screenAlong(scene.along[row.level]);
    if (row === rows[rows.length - 1]) {
      add(along);
      add(along + Math.max(lastRowDepth, (region.alongTo - scene.along[row.level]) * projection.camera.zoom));
    } else if (along - previous >= LEAST_ROW_PITCH) {
      add(along);
      from = Infinity;
      to = -Infinity;
    }
  }
  return down.concat(up.reverse());
}
