import { firstWhere } from './levels.ts';
import { type Scene, sizeAlong } from './scene.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The scene's point at the centre of the view, and the size of a box relative to its natural one. */
export interface Camera {
  readonly across: number;
  readonly along: number;
  readonly zoom: number;
}

/** Room left round a fitted tree. */
const MARGIN = 36;

/**
 * Scene to screen. A large tree is thousands of times wider than deep, or the reverse, and would shrink to a
 * line. So each axis stops shrinking once the whole tree fits on it.
 */
export class Projection {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly view: Size;
  /** The view's size on the scene's two axes. */
  readonly viewAcross: number;
  readonly viewAlong: number;
  readonly scaleAcross: number;
  readonly scaleAlong: number;
  /** The zoom at which the whole tree just fits. */
  readonly fitZoom: number;

  constructor(scene: Scene, camera: Camera, view: Size, margin: number = Math.min(MARGIN, view.width / 20)) {
    this.scene = scene;
    this.camera = camera;
    this.view = view;
    this.viewAcross = scene.horizontal ? view.height : view.width;
    this.viewAlong = scene.horizontal ? view.width : view.height;
    const fitAcross = Math.max(1, this.viewAcross - 2 * margin) / scene.breadth;
    const fitAlong = Math.max(1, this.viewAlong - 2 * margin) / scene.length;
    this.fitZoom = Math.min(fitAcross, fitAlong);
    const beyondFit = Math.min(1, camera.zoom / Math.min(1, this.fitZoom));
    this.scaleAcross = Math.max(camera.zoom, Math.min(1, fitAcross) * beyondFit);
    this.scaleAlong = Math.max(camera.zoom, Math.min(1, fitAlong) * beyondFit);
  }

  with(change: Partial<Camera>): Projection {
    return new Projection(this.scene, { ...this.camera, ...change }, this.view);
  }

  screenAcross(across: number): number {
    return (across - this.camera.across) * this.scaleAcross + this.viewAcross / 2;
  }

  screenAlong(along: number): number {
    return (along - this.camera.along) * this.scaleAlong + this.viewAlong / 2;
  }

  sceneAcross(screen: number): number {
    return (screen - this.viewAcross / 2) / this.scaleAcross + this.camera.across;
  }

  sceneAlong(screen: number): number {
    return (screen - this.viewAlong / 2) / this.scaleAlong + this.camera.along;
  }

  /** Turns screen positions on the scene's axes into x and y. */
  point(across: number, along: number): Point {
    return this.scene.horizontal ? { x: along, y: across } : { x: across, y: along };
  }

  /** The inverse of `point`. */
  axesOf({ x, y }: Point): { across: number; along: number } {
    return this.scene.horizontal ? { across: y, along: x } : { across: x, along: y };
  }

  centreOf(index: number): Point {
    const { scene } = this;
    const begin = this.screenAlong(scene.along[scene.tree.depth[index]]);
    return this.point(this.screenAcross(scene.across[index]), begin + (sizeAlong(scene, index) * this.camera.zoom) / 2);
  }

  /** The levels in view, with one more on each side for the edges that leave it. */
  levelsInView(): { first: number; last: number } {
    const { along, levels } = this.scene;
    const top = this.sceneAlong(0);
    const bottom = this.sceneAlong(this.viewAlong);
    return {
      first: Math.max(0, firstWhere(0, levels.count, (level) => along[level] > top) - 1),
      last: Math.min(
        levels.count - 1,
        firstWhere(0, levels.count, (level) => along[level] > bottom),
      ),
    };
  }
}
