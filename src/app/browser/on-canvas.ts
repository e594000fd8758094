import type { Excerpt, Scene } from '../../scene/scene.ts';
import { page } from './use-page.ts';

export let onCanvas: (Excerpt & { readonly isFocused: boolean }) | undefined;

/** The canvas alone knows which nodes it has room for. */
export function noteShown({ tree, visible, style }: Scene, focus: number): void {
  onCanvas = { visible, style, isFocused: visible.partial && tree.depth[focus] > 0 };
}

export function shownOnCanvas(): Excerpt | undefined {
  // A tree that is being drawn by hand is on another canvas.
  return page.get().isSketching ? undefined : onCanvas;
}
