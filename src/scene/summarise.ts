import type { Summary } from './frame.ts';
import { childrenOf, descendantsOn, firstWhere, type Run, sizeOf } from './levels.ts';
import type { Projection } from './projection.ts';
import { type Block, outlineOf, silhouetteOf } from './silhouette.ts';

export interface Summarised {
  /** The nodes that stand alone, from the root down. */
  readonly nodes: number[];
  /** The first node of each summary that has a single top. */
  readonly tops: number[];
  readonly edges: number[];
  readonly summaries: Summary[];
}

const MOST_SUMMARIES = 240;
const MOST_BLOCKS = 3_000;
/** With less than this between levels, in pixels, the tree is cut into bands of levels. */
const LEAST_LEVEL_PITCH = 4;

/** Covers the tree in view with shapes about `grain` pixels across, or coarser if those would be too many. */
export function summarise(projection: Projection, grain: number): Summarised {
  for (let size = grain; ; size *= 2) {
    const summarised = summariseAt(projection, size);
    if (summarised) return summarised;
  }
}

/** Splits blocks until each is out of view, a single node, or small enough to be one shape. */
function summariseAt(projection: Projection, grain: number): Summarised | undefined {
  const { scene } = projection;
  const { tree, levels, across } = scene;
  const result: Summarised = { nodes: [], tops: [], edges: [], summaries: [] };
  const left = projection.sceneAcross(-grain);
  const right = projection.sceneAcross(projection.viewAcross + grain);
  const pitch = ((scene.length + scene.levelGap) * projection.scaleAlong) / levels.count;
  const banded = pitch < LEAST_LEVEL_PITCH;
  const queue = startingBlocks(projection, banded ? (2 * grain) / pitch : undefined);

  const enqueue = (run: Run, level: number, lastLevel: number): void => {
    if (run.from < run.to && level <= lastLevel) queue.push({ from: run.from, to: run.to, level, lastLevel });
  };

  for (const block of queue) {
    if (queue.length > MOST_BLOCKS || result.summaries.length > MOST_SUMMARIES) return undefined;
    const { from, to, level, lastLevel } = block;
    const first = levels.order[from];
    const last = levels.order[to - 1];
    const silhouette = silhouetteOf(scene, block, banded);
    const { region } = silhouette;
    const hidden = region.acrossTo < left || region.acrossFrom > right;
    const wide = !hidden && (region.acrossTo - region.acrossFrom) * projection.scaleAcross > grain;

    if (wide && first !== last) {
      const middle = (across[first] + across[last]) / 2;
      const cut = firstWhere(from + 1, to - 1, (rank) => across[levels.order[rank]] >= middle);
      enqueue({ from, to: cut }, level, lastLevel);
      enqueue({ from: cut, to }, level, lastLevel);
      continue;
    }
    if (wide && banded && (region.alongTo - region.alongFrom) * projection.scaleAlong > grain / 2) {
      const cut = (level + lastLevel + 1) >>> 1;
      if (cut > level) {
        enqueue(block, level, cut - 1);
        enqueue(descendantsOn(tree, levels, block, cut), cut, lastLevel);
        continue;
      }
    }

    if (level > 0) result.edges.push(...(first === last ? [first] : [first, last]));
    if (hidden) continue;
    const below = banded ? sizeOf(levels, descendantsOn(tree, levels, block, lastLevel + 1)) : 0;
    const nodeCount = sizeOf(levels, block) - below;
    if (first === last && ((wide && !banded) || nodeCount <= 1 || scene.folded[first])) {
      result.nodes.push(first);
      enqueue(childrenOf(levels, block), level + 1, lastLevel);
    } else {
      if (first === last) result.tops.push(first);
      result.summaries.push({ nodeCount, outline: outlineOf(silhouette, projection), region });
    }
  }
  return result;
}

/** Bands begin at multiples of a power of two, so that they hold still while the view moves. */
function startingBlocks(projection: Projection, mostLevelsInBand: number | undefined): Block[] {
  const { start, count } = projection.scene.levels;
  const { first, last } = projection.levelsInView();
  const blockOf = (level: number, lastLevel: number): Block => ({
    from: start[level],
    to: start[level + 1],
    level,
    lastLevel,
  });
  if (count === 0) return [];
  if (mostLevelsInBand === undefined) return [blockOf(first, last)];

  const band = 2 ** Math.max(0, Math.floor(Math.log2(mostLevelsInBand)));
  const blocks: Block[] = [];
  for (let level = first - (first % band); level <= last; level += band) blocks.push(blockOf(level, level + band - 1));
  return blocks;
}
