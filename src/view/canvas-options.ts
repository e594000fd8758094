import type { Scene } from '../scene/scene.ts';
import type { Display } from '../scene/style.ts';
import type { KeyRow } from './key-list.ts';
import type { Emphasis } from './node-layer.ts';
import type { SceneOptions } from './scene-chooser.ts';

export interface CanvasOptions extends SceneOptions {
  /** The accessible name. */
  readonly label: string;
  /** It is written under the canvas, where two stand side by side. */
  readonly caption?: string;
  readonly emphasis: Emphasis;
  /** Without it, the canvas is only to look at. */
  readonly host?: CanvasHost;
}

/** Whoever has the tree's nodes, in this thread or in a worker. It answers by updating the canvas. */
export interface CanvasHost {
  readonly moreKeys?: readonly KeyRow[];
  click(box: number): void;
  /** Moves the cursor to a box and reveals it. */
  point(box: number): void;
  /** Find has come to a box. Default: `point`. */
  found?(box: number): void;
  redraw(change: Display): void;
  find?(query: string): Promise<Int32Array | undefined> | Int32Array;
  /** It is told of each new scene. */
  showed?(scene: Scene): void;
}
