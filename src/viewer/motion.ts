import { labelAt } from '../scene/flat-tree.ts';
import type { Frame } from '../scene/frame.ts';
import type { Point, Projection } from '../scene/projection.ts';
import type { Placement } from './painter.ts';

const DURATION = 320;

/** A change in progress, timed from its first frame. */
export class Tween {
  #began: number | undefined;

  /** From 0 to 1, eased. */
  share(now: number): number {
    if (globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return 1;
    this.#began ??= now;
    const time = Math.min(1, (now - this.#began) / DURATION);
    return time < 0.5 ? 2 * time * time : 1 - 2 * (1 - time) ** 2;
  }
}

/** A frame as it was painted. */
export interface Painted {
  readonly projection: Projection;
  readonly frame: Frame;
  readonly placement: Placement;
}

export function placementOf(projection: Projection, frame: Frame): Placement {
  return { boxScale: frame.boxScale, centreOf: (index) => projection.centreOf(index) };
}

/** The nodes of a changed tree, on their way from where they were on the screen. */
export class Glide {
  readonly #tween = new Tween();
  readonly #offsets: ReadonlyMap<number, Point>;
  readonly #scaleBefore: number;

  private constructor(offsets: ReadonlyMap<number, Point>, scaleBefore: number) {
    this.#offsets = offsets;
    this.#scaleBefore = scaleBefore;
  }

  /** With `byLabel`, a node must also keep its label: ids mean little between two inputs. */
  static between(before: Painted, projection: Projection, frame: Frame, byLabel: boolean): Glide | undefined {
    if (before.frame.overview || frame.overview) return undefined;
    const oldTree = before.projection.scene.tree;
    const { tree } = projection.scene;
    const wasAt = new Map(before.frame.boxes.map((index) => [oldTree.id[index], index]));
    const offsets = new Map<number, Point>();
    for (const index of frame.boxes) {
      const old = wasAt.get(tree.id[index]);
      if (old === undefined || (byLabel && labelAt(oldTree, old) !== labelAt(tree, index))) continue;
      const from = before.placement.centreOf(old);
      const to = projection.centreOf(index);
      if (Math.hypot(from.x - to.x, from.y - to.y) > 0.5) offsets.set(index, { x: from.x - to.x, y: from.y - to.y });
    }
    // Two trees that share only a node or two by chance are not a change of one tree.
    if (offsets.size === 0 || (byLabel && 2 * offsets.size < frame.boxes.length)) return undefined;
    return new Glide(offsets, before.placement.boxScale);
  }

  /** `undefined` once the nodes have arrived. */
  placement(projection: Projection, frame: Frame, now: number): Placement | undefined {
    const left = 1 - this.#tween.share(now);
    if (left === 0) return undefined;
    return {
      boxScale: frame.boxScale + (this.#scaleBefore - frame.boxScale) * left,
      centreOf: (index) => {
        const { x, y } = projection.centreOf(index);
        const offset = this.#offsets.get(index);
        return offset ? { x: x + offset.x * left, y: y + offset.y * left } : { x, y };
      },
    };
  }
}
