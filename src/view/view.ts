import { setChildren } from './elements.ts';
import type { View, ViewOptions } from './view-options.ts';
import { Viewer } from './viewer.ts';

/** Draws any tree in `element`, through its wrapper. The result of a click appears below the canvas. */
export function createView<Node>(element: HTMLElement, first: ViewOptions<Node>): View<Node> {
  /** What each element was last drawn from. A node is drawn again only if one of these has changed. */
  const drawn = new WeakMap<HTMLElement, readonly unknown[]>();
  let options = first;
  const viewer = new Viewer<Node>(element, first, (cards) => {
    const { tree, wrapper, renderNode } = options;
    for (const { element: slot, node, state } of cards) {
      const sources = [tree, wrapper, renderNode, node, ...Object.values(state)];
      if (drawn.get(slot)?.every((source, at) => source === sources[at])) continue;
      drawn.set(slot, sources);
      setChildren(slot, [renderNode?.(node, state) ?? undefined]);
    }
  });
  return {
    ...viewer.handle,
    update(change) {
      options = { ...options, ...change };
      viewer.update(options);
    },
    destroy: () => viewer.destroy(),
  };
}
