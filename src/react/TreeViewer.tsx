'use client';

import {
  type CSSProperties,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  type RefAttributes,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import { flattenSafely } from '../engine/callers-tree.ts';
import type { ViewHandle, ViewOptions } from '../view/view-options.ts';
import { type Card, Viewer } from '../view/viewer.ts';
import { useWidget } from './use-widget.ts';

interface InnerProps<Node> extends ViewOptions<Node, ReactNode> {
  readonly className?: string;
  readonly style?: CSSProperties;
}

/** The props with a root as the tree. The component also takes a forest, or a structure of `espalier/core`. */
export interface TreeViewerProps<Node> extends InnerProps<Node> {
  readonly tree: Node | null | undefined;
}

const neverChanges = (): (() => void) => () => {};

/** Each element of a card keeps one key, so that its content keeps its state. */
const keys = new WeakMap<HTMLElement, string>();
let keyCount = 0;

function keyOf(element: HTMLElement): string {
  if (!keys.has(element)) keys.set(element, String(++keyCount));
  return keys.get(element) as string;
}

function areAlike<Node>(a: readonly Card<Node>[], b: readonly Card<Node>[]): boolean {
  const partsOf = ({ element, node, state }: Card<Node>): unknown[] => [element, node, ...Object.values(state)];
  const others = b.flatMap(partsOf);
  return a.length === b.length && a.flatMap(partsOf).every((part, at) => part === others[at]);
}

function ViewerWithRef<Node>(
  { className = '', style, wheel = 'zoom', ...given }: InnerProps<Node>,
  ref: ForwardedRef<ViewHandle<Node>>,
): ReactNode {
  const isInBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const viewer = useRef<Viewer<Node>>(undefined);
  const [cards, setCards] = useState<readonly Card<Node>[]>([]);
  const element = useWidget<ViewOptions<Node, ReactNode>>(
    (host, options) => {
      viewer.current = new Viewer(host, options, (next) => setCards((last) => (areAlike(last, next) ? last : next)));
      return viewer.current;
    },
    { ...given, wheel },
  );
  useImperativeHandle(
    ref,
    () => ({
      focus: (node) => viewer.current?.handle.focus(node),
      expand: (node) => viewer.current?.handle.expand(node),
      collapse: (node) => viewer.current?.handle.collapse(node),
      fit: () => viewer.current?.handle.fit(),
    }),
    [],
  );

  const { tree, wrapper, showEmpty, depth, label, renderNode } = given;
  const frame = { className: `espalier espalier-viewer ${className}`, style };
  if (isInBrowser) {
    return (
      <>
        <div ref={element} {...frame} />
        {renderNode &&
          cards.map((card) => createPortal(renderNode(card.node, card.state), card.element, keyOf(card.element)))}
      </>
    );
  }

  // What fits depends on the size of the canvas, so a server sends only the frame.
  const { problem } = flattenSafely(tree, wrapper, { showEmpty, depth });
  return (
    <div key="frame" {...frame}>
      <div className="espalier-canvas">
        {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the drawing itself is the tree */}
        <svg role="tree" aria-label={label ?? 'Tree'} />
      </div>
      {problem && (
        <p className="espalier-error" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Draws any tree, through its wrapper. The result of a click appears below the canvas. */
// React 18 hands a `ref` on only through `forwardRef`, whose own type would lose the type of the nodes.
export const TreeViewer = /* @__PURE__ */ forwardRef(ViewerWithRef) as <Node>(
  props: InnerProps<Node> & RefAttributes<ViewHandle<Node>>,
) => ReactNode;
