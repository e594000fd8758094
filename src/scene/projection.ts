import { READABLE_ZOOM } from './metrics.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The scene's point at the centre of the view, and how far it is zoomed. */
export interface Camera extends Point {
  readonly zoom: number;
}

/** Room left round a fitted tree, and the least that is left if that keeps its labels readable. */
const MARGIN = 36;
export const LEAST_MARGIN = 10;

/**
 * Scene to screen. A large tree is thousands of times wider than deep, or the reverse, and would shrink to a
 * line. So, below the readable zoom, each axis stops shrinking once the whole tree fits on it.
 */
export class Projection {
  /** This is the size of the scene, before any zoom. */
  readonly size: Size;
  readonly camera: Camera;
  readonly view: Size;
  readonly scaleX: number;
  readonly scaleY: number;
  /** The size of a box relative to its natural one. Boxes never shrink past reading. */
  readonly boxScale: number;
  /** The zoom at which the whole scene just fits. */
  readonly fitZoom: number;

  constructor(size: Size, camera: Camera, view: Size) {
    this.size = size;
    this.camera = camera;
    this.view = view;
    const margin = Math.max(LEAST_MARGIN, Math.min(MARGIN, view.width / 20, view.height / 14));
    const fit = (side: keyof Size): number => {
      const within = (room: number): number => Math.max(1, view[side] - 2 * room) / size[side];
      // A scene made to fill the view may be over by a rounding error.
      return Math.max(within(margin), within(LEAST_MARGIN) > READABLE_ZOOM - 1e-4 ? READABLE_ZOOM : 0);
    };
    const [fitX, fitY] = [fit('width'), fit('height')];
    this.fitZoom = Math.min(fitX, fitY);
    const beyondFit = Math.min(1, camera.zoom / Math.min(READABLE_ZOOM, this.fitZoom));
    this.scaleX = Math.max(camera.zoom, Math.min(READABLE_ZOOM, fitX) * beyondFit);
    this.scaleY = Math.max(camera.zoom, Math.min(READABLE_ZOOM, fitY) * beyondFit);
    this.boxScale = Math.max(READABLE_ZOOM, camera.zoom);
  }

  /** The whole scene, centred, and no larger than `largestZoom`. */
  static fitting(size: Size, view: Size, largestZoom: number): Projection {
    const centre = { x: size.width / 2, y: size.height / 2 };
    const { fitZoom } = new Projection(size, { ...centre, zoom: 1 }, view);
    return new Projection(size, { ...centre, zoom: Math.min(largestZoom, fitZoom) }, view);
  }

  get isReadable(): boolean {
    return this.camera.zoom >= READABLE_ZOOM;
  }

  with(change: Partial<Camera>): Projection {
    return new Projection(this.size, { ...this.camera, ...change }, this.view);
  }

  screenX(x: number): number {
    return (x - this.camera.x) * this.scaleX + this.view.width / 2;
  }

  screenY(y: number): number {
    return (y - this.camera.y) * this.scaleY + this.view.height / 2;
  }

  toScreen({ x, y }: Point): Point {
    return { x: this.screenX(x), y: this.screenY(y) };
  }

  toScene({ x, y }: Point): Point {
    return {
      x: (x - this.view.width / 2) / this.scaleX + this.camera.x,
      y: (y - this.view.height / 2) / this.scaleY + this.camera.y,
    };
  }
}
