import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { type BoundedScene, withBounds } from '../scene/bounds.ts';
import { type FlatTree, sameBox } from '../scene/flat-tree.ts';
import { AT_ROOT, type Focus } from '../scene/focus.ts';
import type { Size } from '../scene/projection.ts';
import { layOutWhole, type Scene } from '../scene/scene.ts';
import { screenOf, styleFor } from '../scene/screen.ts';
import type { Display } from '../scene/style.ts';
import { isNode, itemOf, Kind } from '../scene/visible-tree.ts';
import type { Showing } from '../view/controller.ts';

/** A request to show a box. With `closely`, it becomes the focus even if it is in view. Each object is a new request. */
export interface Reveal {
  readonly box: number;
  readonly closely: boolean;
}

export interface Subject {
  readonly tree: FlatTree;
  readonly display: Display;
  /** The view of the whole tree, if the host has laid it out. */
  readonly whole?: BoundedScene;
  readonly reveal?: Reveal;
  /** Changes when the tree is another one, which opens afresh. */
  readonly treeKey?: unknown;
}

/** Ancestors that are tried in place of a focus that has gone. */
const MOST_HEIRS = 4;

function useSize(element: RefObject<Element | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const measure = (): void => {
      // A hidden element has no size, and gets its real one from the observer.
      const [width, height] = [element.current?.clientWidth || 640, element.current?.clientHeight || 400];
      setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = globalThis.ResizeObserver && new ResizeObserver(measure);
    observer?.observe(element.current as Element);
    return () => observer?.disconnect();
  }, [element]);
  return size;
}

function carriedOver({ box, page }: Focus, from: FlatTree, to: FlatTree): Focus {
  let heir = -1;
  for (let at = box, tried = 0; at >= 0 && heir < 0 && tried < MOST_HEIRS; at = from.parent[at], tried++) {
    heir = sameBox(from, at, to);
  }
  const child = page ? sameBox(from, page.child, to) : -1;
  return page && to.parent[child] === heir ? { box: heir, page: { ...page, child } } : { box: heir };
}

/** Whether a box is shown with all its children. */
function isInFullView({ visible }: Scene, box: number): boolean {
  const item = itemOf(visible, box);
  if (item < 0 || visible.kind[item] !== Kind.open) return false;
  const hides = (other: number): boolean => !isNode(visible, other) || visible.kind[other] === Kind.sample;
  return !visible.parent.some((parent, other) => other < visible.count && parent === item && hides(other));
}

/** Holds the focus, and makes the scene for it at the element's size. There is none until that is known. */
export function useShowing(
  element: RefObject<Element | null>,
  { tree, display, whole, reveal, treeKey }: Subject,
): [showing: Showing | undefined, setFocus: (focus: Focus) => void] {
  const view = useSize(element);
  const [held, setHeld] = useState<{ tree: FlatTree; treeKey: unknown; focus: Focus; reveal?: Reveal }>({
    tree,
    treeKey,
    focus: AT_ROOT,
  });
  const { orientation, layout, depth, toggled } = display;
  const isWhole = display.view === 'whole';

  const carried = useMemo(() => {
    if (held.treeKey !== treeKey) return AT_ROOT;
    return held.tree === tree ? held.focus : carriedOver(held.focus, held.tree, tree);
  }, [held, tree, treeKey]);
  const asked = reveal !== held.reveal && reveal && reveal.box >= 0 && reveal.box < tree.count ? reveal : undefined;
  const { box, page }: Focus = asked?.closely ? asked : carried;

  const style = useMemo(
    () => (view && !isWhole ? styleFor(tree, { orientation, layout }, view) : undefined),
    [tree, orientation, layout, view, isWhole],
  );
  const focused = useMemo(
    () => style && view && withBounds(screenOf(tree, style, { depth, toggled }, { box, page }, view)),
    [tree, style, depth, toggled, box, page, view],
  );
  const all = useMemo(
    () => (isWhole ? (whole ?? withBounds(layOutWhole(tree, { orientation, layout, depth, toggled }))) : undefined),
    [isWhole, whole, tree, orientation, layout, depth, toggled],
  );

  const scene = focused ?? all;
  if (scene && (held.tree !== tree || held.treeKey !== treeKey || held.reveal !== reveal)) {
    // A step or the caret leaves the picture still for as long as their node is in it.
    const moves = asked && !(focused && !asked.closely && isInFullView(focused, asked.box));
    setHeld({ tree, treeKey, reveal, focus: moves ? { box: asked.box } : carried });
  }
  const showing = useMemo(
    () => scene && view && { scene, view, treeKey, focus: isWhole ? undefined : box },
    [scene, view, treeKey, isWhole, box],
  );
  return [showing, (focus) => setHeld((now) => ({ ...now, focus }))];
}
