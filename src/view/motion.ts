import type { BoundedScene } from '../scene/bounds.ts';
import type { InSight } from '../scene/cull.ts';
import { labelAt } from '../scene/flat-tree.ts';
import { derivedId } from '../scene/identity.ts';
import { centreOf, type Nudged } from '../scene/overview.ts';
import type { Placement } from '../scene/pen.ts';
import type { Point, Projection } from '../scene/projection.ts';
import type { Scene } from '../scene/scene.ts';
import { isNode } from '../scene/visible-tree.ts';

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

export interface FadingPlacement extends Placement {
  /** `undefined` for an item that is all there. */
  opacityOf?(item: number): number | undefined;
}

/** A frame as it was painted. */
export interface Painted {
  readonly scene: BoundedScene;
  readonly projection: Projection;
  readonly frame: InSight;
  readonly placement: FadingPlacement;
}

export function placementOf(scene: Scene, projection: Projection, nudged?: Nudged): Placement {
  return {
    boxScale: projection.boxScale,
    centreOf: (item) => (item === nudged?.item ? nudged : centreOf(scene, projection, item)),
  };
}

/** What an item is known by from one scene to the next. A stub goes by its parent. */
export function keyOf({ tree, visible }: Scene, item: number): number {
  if (isNode(visible, item)) return tree.id[visible.box[item]];
  return derivedId(tree.id[visible.box[visible.parent[item]]] ?? 0, -visible.kind[item]);
}

/** The items of a new scene, on their way from where they were on the screen. New ones grow out of their parents. */
export class Glide {
  readonly #tween = new Tween();
  readonly #offsets = new Map<number, Point>();
  readonly #entering = new Set<number>();
  readonly #scaleBefore: number;

  private constructor(scaleBefore: number) {
    this.#scaleBefore = scaleBefore;
  }

  /** With `byLabel`, a node must also keep its label: ids mean little between two inputs. */
  static between(before: Painted, after: Omit<Painted, 'placement'>, byLabel: boolean): Glide | undefined {
    const { scene, projection, frame } = after;
    if (before.frame.overview || frame.overview) return undefined;
    const labelOf = ({ tree, visible }: Scene, item: number): string => labelAt(tree, visible.box[item]);
    const wasAt = new Map(before.frame.items.map((item) => [keyOf(before.scene, item), item]));
    const glide = new Glide(before.placement.boxScale);
    const starts = new Map<number, Point>();
    for (const item of frame.items) {
      const old = wasAt.get(keyOf(scene, item));
      const stays = old !== undefined && (!byLabel || labelOf(before.scene, old) === labelOf(scene, item));
      const to = centreOf(scene, projection, item);
      const from = stays ? before.placement.centreOf(old) : starts.get(scene.visible.parent[item]);
      if (!stays) glide.#entering.add(item);
      if (!from) continue;
      starts.set(item, from);
      if (Math.hypot(from.x - to.x, from.y - to.y) > 0.5)
        glide.#offsets.set(item, { x: from.x - to.x, y: from.y - to.y });
    }
    // Two trees that share only a node or two by chance are not a change of one tree.
    const isAnother = byLabel && 2 * glide.#entering.size > frame.items.length;
    return isAnother || glide.#offsets.size + glide.#entering.size === 0 ? undefined : glide;
  }

  /** `undefined` once the items have arrived where `still` has them. */
  placement(still: Placement, now: number): FadingPlacement | undefined {
    const left = 1 - this.#tween.share(now);
    if (left === 0) return undefined;
    return {
      boxScale: still.boxScale + (this.#scaleBefore - still.boxScale) * left,
      centreOf: (item) => {
        const { x, y } = still.centreOf(item);
        const offset = this.#offsets.get(item);
        return offset ? { x: x + offset.x * left, y: y + offset.y * left } : { x, y };
      },
      opacityOf: (item) => (this.#entering.has(item) ? Number((1 - left).toFixed(2)) : undefined),
    };
  }
}
