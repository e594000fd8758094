import { type CSSProperties, type ReactNode, useSyncExternalStore } from 'react';
import { flattenSafely } from '../engine/callers-tree.ts';
import { createView, type ViewOptions } from '../view/view.ts';
import { useWidget } from './use-widget.ts';

export interface TreeViewerProps<Node> extends ViewOptions<Node> {
  readonly className?: string;
  readonly style?: CSSProperties;
}

const neverChanges = (): (() => void) => () => {};

/** Draws any tree, through its wrapper. The result of a click appears below the canvas. */
export function TreeViewer<Node>({ className = '', style, ...given }: TreeViewerProps<Node>): ReactNode {
  const isInBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const { tree, wrapper, orientation, layout, showEmpty, depth, view, label } = given;
  // Every option is named, since the view would keep one that is left out.
  const element = useWidget<ViewOptions<Node>>(createView, {
    tree,
    wrapper,
    orientation,
    layout,
    showEmpty,
    depth,
    view,
    label,
  });
  const frame = { className: `espalier espalier-viewer ${className}`, style };
  if (isInBrowser) return <div key="view" ref={element} {...frame} />;

  // What fits depends on the size of the canvas, so a server sends only the frame.
  const { problem } = flattenSafely(tree, wrapper, showEmpty);
  return (
    <div {...frame}>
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
