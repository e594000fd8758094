import { type CallersTree, flattenSafely } from '../engine/callers-tree.ts';
import { findNodes } from '../engine/find.ts';
import { type Inspection, inspect } from '../engine/inspect.ts';
import type { ReleasedWrapper } from '../engine/released.ts';
import { type FlatTree, sameBox } from '../scene/flat-tree.ts';
import type { Display, DrawOptions } from '../scene/style.ts';
import { type Canvas, createCanvas } from './canvas.ts';
import type { CanvasHost, CanvasOptions } from './canvas-options.ts';
import { html, setAttributes, setChildren } from './elements.ts';
import { lastResultOf } from './last-result.ts';
import { errorLine, report } from './report.ts';
import type { Reveal } from './scene-chooser.ts';

export interface ViewOptions<Node> extends DrawOptions {
  /** The root, or a forest. Give a new `tree` or `wrapper` object to show a change. */
  readonly tree: CallersTree<Node>;
  readonly wrapper: ReleasedWrapper<Node>;
  /** The accessible name. */
  readonly label?: string;
}

export interface View<Node> {
  /** Changes the options that are given, and keeps the rest. */
  update(change: Partial<ViewOptions<Node>>): void;
  destroy(): void;
}

/** A box of some earlier tree, which `sameBox` finds in the present one. */
interface Pointer {
  readonly tree: FlatTree;
  readonly box: number;
}

const CLASSES = ['espalier', 'espalier-viewer'];

/** Draws any tree in `element`, through its wrapper. The result of a click appears below the canvas. */
export function createView<Node>(element: HTMLElement, first: ViewOptions<Node>): View<Node> {
  let options = first;
  /** What the user chooses holds until the options that it overrides change. */
  let chosen: Display = {};
  let clicked: (Pointer & { readonly inspection: Inspection; readonly root: unknown }) | undefined;
  let cursor: (Pointer & { readonly reveal?: Reveal }) | undefined;
  const variables = new Map<string, string>();
  const flattenedOf = lastResultOf(flattenSafely<Node>);
  const current = (): ReturnType<typeof flattenedOf> => flattenedOf(options.tree, options.wrapper, options.showEmpty);
  const [reportOf, errorOf] = [lastResultOf(report), lastResultOf(errorLine)];
  const invitation = document.createTextNode('Click a node to inspect it.');

  const host: CanvasHost = {
    click(box) {
      const { flattened, wrapper } = current();
      const inspection = inspect(flattened, wrapper, box, { settings: {}, variables });
      cursor = { tree: flattened.tree, box };
      clicked = { ...cursor, root: options.tree, inspection };
      render();
    },
    point(box) {
      cursor = { tree: current().flattened.tree, box, reveal: { box, closely: true } };
      render();
    },
    redraw(change) {
      chosen = { ...chosen, ...change };
      render();
    },
    find: (query) => findNodes(current().flattened, current().wrapper, query),
  };

  const canvasOptions = (): CanvasOptions => {
    const { orientation, layout, depth, view, label = 'Tree' } = options;
    const { tree } = current().flattened;
    const boxOf = (pointer: Pointer | undefined): number => (pointer ? sameBox(pointer.tree, pointer.box, tree) : -1);
    const marksHold = clicked?.root === options.tree && clicked?.tree.count === tree.count;
    const marks = marksHold ? clicked?.inspection.marks : undefined;
    const emphasis = { marks, selected: boxOf(clicked), cursor: boxOf(cursor) };
    return {
      tree,
      display: { orientation, layout, depth, view, ...chosen },
      label,
      emphasis,
      reveal: cursor?.reveal,
      host,
    };
  };

  const surface = html('div');
  // It scrolls, so the keyboard must reach it.
  const inspector = html('section', { class: 'espalier-inspector', 'aria-live': 'polite', tabindex: 0 });
  let canvas: Canvas | undefined;

  function render(): void {
    const { problem } = current();
    // A framework that owns the element may have written its class anew.
    element.classList.add(...CLASSES);
    setAttributes(inspector, { 'aria-label': `${options.label ?? 'Tree'} inspector` });
    setChildren(inspector, [clicked ? reportOf(clicked.inspection) : invitation]);
    setChildren(element, [surface, problem !== undefined && errorOf(problem), inspector]);
    if (canvas) canvas.update(canvasOptions());
    else canvas = createCanvas(surface, canvasOptions());
  }

  render();
  return {
    update(change) {
      const next = { ...options, ...change };
      if (next.depth !== options.depth || next.view !== options.view) chosen = {};
      options = next;
      render();
    },
    destroy() {
      canvas?.destroy();
      element.classList.remove(...CLASSES);
      element.replaceChildren();
    },
  };
}
