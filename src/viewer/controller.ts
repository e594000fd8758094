import { createStore, type StoreApi } from 'zustand/vanilla';
import { cull } from '../scene/cull.ts';
import { sameBox } from '../scene/flat-tree.ts';
import type { Frame } from '../scene/frame.ts';
import { type Point, Projection, type Size } from '../scene/projection.ts';
import { isShown, type Scene } from '../scene/scene.ts';
import type { Emphasis } from './box-layer.ts';
import { anchored, between, centreOfView, fitted, moved, opened, revealing, zoomedTo } from './camera.ts';
import { listenToGestures } from './gestures.ts';
import { Glide, type Painted, placementOf, Tween } from './motion.ts';
import { Painter } from './painter.ts';

/** Marked nodes that keep a box in an overview. */
const MOST_PINNED_MARKS = 12;

/** Owns one canvas: its camera, and when it is painted. */
export class CanvasController {
  /** The view last painted. A store of its own, so that a pan renders nothing but the minimap. */
  readonly camera: StoreApi<Projection | undefined> = createStore<Projection | undefined>(() => undefined);
  #svg: SVGSVGElement | undefined;
  #painter: Painter | undefined;
  /** Where the camera is, or is flying to. */
  #target: Projection | undefined;
  /** Until the user moves the camera, it frames each new scene and view size this way. */
  #framing: ((scene: Scene, view: Size) => Projection) | undefined = opened;
  #emphasis: Emphasis = { selected: -1, cursor: -1 };
  #marked: number[] = [];
  #painted: Painted | undefined;
  #flight: { readonly from: Projection; readonly tween: Tween } | undefined;
  #glide: Glide | undefined;
  #request = 0;

  /** Returns a function that lets the element go. */
  attach(svg: SVGSVGElement, idPrefix: string): () => void {
    this.#svg = svg;
    this.#painter = new Painter(svg, idPrefix);
    const stopGestures = listenToGestures(svg, (from, to, factor) => this.move(from, to, factor));
    const observer = globalThis.ResizeObserver && new ResizeObserver(() => this.#resize());
    observer?.observe(svg);
    return () => {
      stopGestures();
      observer?.disconnect();
      cancelAnimationFrame(this.#request);
      this.#request = 0;
      this.#target = this.#painted = undefined;
      svg.replaceChildren();
    };
  }

  /** `fresh` says that the scene is another tree, not a change of the last one. */
  show(scene: Scene, emphasis: Emphasis, fresh: boolean): void {
    if (emphasis.marks !== this.#emphasis.marks) this.#marked = firstMarked(emphasis);
    this.#emphasis = emphasis;
    const before = this.#painted;
    if (scene !== this.#target?.scene) {
      const anew = fresh || !before || before.projection.scene.horizontal !== scene.horizontal;
      if (anew) this.#framing = opened;
      this.#target = this.#framing?.(scene, this.#viewSize()) ?? this.#keepingPlace(before as Painted, scene);
      this.#flight = undefined;
      this.#glide = before && Glide.between(before, this.#target, this.#cull(this.#target), fresh);
    }
    this.#paint(performance.now());
  }

  move(from: Point, to: Point, factor: number): void {
    const current = this.#flight ? this.#painted?.projection : this.#target;
    if (!current) return;
    this.#target = moved(current, from, to, factor);
    this.#framing = this.#flight = undefined;
    this.#schedule();
  }

  centreOn(across: number, along: number): void {
    if (!this.#target) return;
    const at = this.#target.point(this.#target.screenAcross(across), this.#target.screenAlong(along));
    this.move(at, centreOfView(this.#target), 1);
  }

  zoomBy(factor: number): void {
    this.#flyTo((now) => moved(now, centreOfView(now), centreOfView(now), factor));
  }

  fit(): void {
    this.#flyTo(({ scene, view }) => fitted(scene, view));
    this.#framing = fitted;
  }

  reveal(index: number, closely: boolean): void {
    this.#flyTo((now) => revealing(now, index, closely));
  }

  zoomToSummary(at: number): void {
    const summary = this.#painted?.frame.summaries[at];
    if (summary) this.#flyTo((now) => zoomedTo(now, summary.region));
  }

  #flyTo(destination: (now: Projection) => Projection): void {
    if (!this.#target || !this.#painted) return;
    const target = destination(this.#target);
    if (target === this.#target) return;
    const from = this.#painted.projection;
    const distance = Math.max(
      Math.abs(target.camera.across - from.camera.across) * Math.min(from.scaleAcross, target.scaleAcross),
      Math.abs(target.camera.along - from.camera.along) * Math.min(from.scaleAlong, target.scaleAlong),
    );
    // A flight across many screens would be only a blur.
    this.#flight = distance < 4 * from.view.width ? { from, tween: new Tween() } : undefined;
    this.#target = target;
    this.#framing = undefined;
    this.#schedule();
  }

  /** Holds still the node that the user is at, or else the one nearest the middle. */
  #keepingPlace({ projection, frame }: Painted, scene: Scene): Projection {
    const centre = centreOfView(projection);
    const distance = (index: number): number => {
      const { x, y } = projection.centreOf(index);
      return Math.hypot(x - centre.x, y - centre.y);
    };
    const old = projection.scene.tree;
    const atCursor = sameBox(scene.tree, this.#emphasis.cursor, old);
    const nearest = frame.boxes.toSorted((a, b) => distance(a) - distance(b)).slice(0, 8);
    for (const before of frame.boxes.includes(atCursor) ? [atCursor, ...nearest] : nearest) {
      const after = sameBox(old, before, scene.tree);
      if (isShown(scene, after)) return anchored(projection, scene, before, after);
    }
    return anchored(projection, scene, -1, -1);
  }

  #viewSize(): Size {
    // A hidden element has no size, and gets its real one from the observer.
    return { width: this.#svg?.clientWidth || 640, height: this.#svg?.clientHeight || 400 };
  }

  #resize(): void {
    const view = this.#viewSize();
    if (!this.#target || (view.width === this.#target.view.width && view.height === this.#target.view.height)) return;
    const { scene, camera } = this.#target;
    this.#target = this.#framing?.(scene, view) ?? new Projection(scene, camera, view);
    this.#paint(performance.now());
  }

  #cull(projection: Projection): Frame {
    const { cursor, selected } = this.#emphasis;
    const pinned = [cursor, selected, ...this.#marked].filter((index) => isShown(projection.scene, index));
    return cull(projection, pinned);
  }

  #schedule(): void {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      this.#paint(performance.now());
    });
  }

  #paint(now: number): void {
    if (!this.#target || !this.#painter) return;
    const share = this.#flight?.tween.share(now) ?? 1;
    if (share === 1) this.#flight = undefined;
    const projection = this.#flight ? between(this.#flight.from, this.#target, share) : this.#target;
    const frame = this.#cull(projection);
    const gliding = this.#glide?.placement(projection, frame, now);
    if (!gliding) this.#glide = undefined;
    const placement = gliding ?? placementOf(projection, frame);
    this.#painter.paint(projection, frame, placement, this.#emphasis);
    this.#painted = { projection, frame, placement };
    this.camera.setState(projection, true);
    if (this.#flight || this.#glide) this.#schedule();
  }
}

function firstMarked({ marks }: Emphasis): number[] {
  const marked: number[] = [];
  for (let index = 0; marks && index < marks.length && marked.length < MOST_PINNED_MARKS; index++) {
    if (marks[index]) marked.push(index);
  }
  return marked;
}
