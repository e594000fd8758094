import { type CSSProperties, type ReactNode, useMemo, useState } from 'react';
import { messageOf } from '../core/errors.ts';
import { findNodes } from '../engine/find.ts';
import { type Inspection, inspect } from '../engine/inspect.ts';
import type { TreeWrapper } from '../protocol/tree-type.ts';
import { type FlatTree, labelAt, sameBox } from '../scene/flat-tree.ts';
import { type Flattened, flatten } from '../scene/flatten.ts';
import type { Display, DrawOptions } from '../scene/style.ts';
import { Canvas, type CanvasHost } from './Canvas.tsx';
import { ReportView } from './ReportView.tsx';
import type { Reveal } from './use-showing.ts';

export interface TreeViewerProps<Node> extends DrawOptions {
  /** The root. Give a new `tree` or `wrapper` object to show a change. */
  readonly tree: Node | null | undefined;
  readonly wrapper: TreeWrapper<Node>;
  /** The accessible name. */
  readonly label?: string;
  readonly className?: string;
  readonly style?: CSSProperties;
}

/** A box of some earlier tree; `sameBox` finds it in the present one. */
interface Pointer {
  readonly tree: FlatTree;
  readonly box: number;
}

/** Draws any tree, through its wrapper. The result of a click appears below the canvas. */
export function TreeViewer<Node>(props: TreeViewerProps<Node>): ReactNode {
  const { tree: root, wrapper, orientation, layout, showEmpty, depth, view, label = 'Tree', className, style } = props;
  const [variables] = useState(() => new Map<string, string>());
  // What the user chooses holds until the props that it overrides change.
  const [chosen, setChosen] = useState<{ over: string; display: Display }>();
  const over = `${depth} ${view}`;
  const display = useMemo(
    () => ({ orientation, layout, depth, view, ...chosen?.display }),
    [orientation, layout, depth, view, chosen],
  );
  if (chosen && chosen.over !== over) setChosen(undefined);
  const [clicked, setClicked] = useState<Pointer & { inspection: Inspection; root: unknown }>();
  const [cursor, setCursor] = useState<Pointer & { reveal?: Reveal }>();

  const { flattened, problem } = useMemo(() => flattenSafely(root, wrapper, showEmpty), [root, wrapper, showEmpty]);
  const { tree } = flattened;

  const host: CanvasHost = {
    click(box) {
      setClicked({ tree, box, root, inspection: inspect(flattened, wrapper, box, { settings: {}, variables }) });
      setCursor({ tree, box });
    },
    point: (box) => setCursor({ tree, box, reveal: { box, closely: true } }),
    redraw: (change) => setChosen((now) => ({ over, display: { ...now?.display, ...change } })),
    find: (query) => findNodes(flattened, wrapper, query),
  };
  const boxOf = (pointer: Pointer | undefined): number => (pointer ? sameBox(pointer.tree, pointer.box, tree) : -1);
  const marksHold = clicked && clicked.root === root && clicked.tree.count === tree.count;
  const marks = marksHold ? clicked.inspection.marks : undefined;

  return (
    <div className={`espalier espalier-viewer ${className ?? ''}`} style={style}>
      <Canvas
        tree={tree}
        display={display}
        label={label}
        emphasis={{ marks, selected: boxOf(clicked), cursor: boxOf(cursor) }}
        reveal={cursor?.reveal}
        host={host}
      />
      {problem && (
        <p className="espalier-error" role="alert">
          {problem}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section className="espalier-inspector" aria-label={`${label} inspector`} aria-live="polite" tabIndex={0}>
        {clicked ? <ReportView inspection={clicked.inspection} /> : 'Click a node to inspect it.'}
      </section>
    </div>
  );
}

function flattenSafely<Node>(
  root: Node | null | undefined,
  wrapper: TreeWrapper<Node>,
  showEmpty: boolean | undefined,
): { flattened: Flattened<Node>; problem?: string } {
  try {
    const flattened = flatten(root === null || root === undefined ? [] : [root], wrapper, {
      showEmpty,
      mayCycle: true,
    });
    const [first] = flattened.faults;
    return { flattened, problem: first && `At "${labelAt(flattened.tree, first[0])}", marked with "!". ${first[1]}` };
  } catch (error) {
    // Past the node limit, which is also how a cycle through ever new objects ends. The root is still shown.
    const failing = (): never => {
      throw error;
    };
    const flattened = flatten([root as Node], { label: (node) => wrapper.label(node), children: failing });
    return { flattened, problem: messageOf(error) };
  }
}
