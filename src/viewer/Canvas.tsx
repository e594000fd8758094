import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { hasChildren, pathTo } from '../scene/flat-tree.ts';
import { isShown, type Scene } from '../scene/scene.ts';
import type { Emphasis } from './box-layer.ts';
import { CanvasController } from './controller.ts';
import { FindBox } from './FindBox.tsx';
import { KeyList, type KeyRow } from './KeyList.tsx';
import { Minimap } from './Minimap.tsx';
import { neighbour } from './navigation.ts';
import { installStyles } from './styles.ts';

/** A request to bring a box into view, and with `closely` to a readable size. Each new object is a new request. */
export interface Reveal {
  readonly box: number;
  readonly closely: boolean;
}

export interface CanvasProps {
  readonly scene: Scene;
  readonly label: string;
  readonly emphasis: Emphasis;
  readonly reveal?: Reveal;
  /** Changes when the scene is another tree, which opens afresh. */
  readonly treeKey?: unknown;
  /** Without it, the canvas is only to look at. */
  readonly host?: CanvasHost;
}

export interface CanvasHost {
  readonly moreKeys?: readonly KeyRow[];
  click(box: number): void;
  /** Moves the cursor to a box and reveals it. */
  point(box: number): void;
  /** Collapses or expands the nodes with these ids. */
  fold(ids: readonly number[], folded: boolean): void;
  find(query: string): Promise<Int32Array | undefined> | Int32Array;
}

const ZOOM_STEP = 1.6;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

export function Canvas({ scene, label, emphasis, reveal, treeKey, host }: CanvasProps): ReactNode {
  const [controller] = useState(() => new CanvasController());
  const [keysShown, setKeysShown] = useState(false);
  const svg = useRef<SVGSVGElement>(null);
  const findInput = useRef<HTMLInputElement>(null);
  const done = useRef<{ treeKey?: unknown; reveal?: Reveal }>({});
  const id = useId();
  const { tree } = scene;
  const { marks, selected, cursor } = emphasis;

  useLayoutEffect(() => {
    installStyles(svg.current as SVGSVGElement);
    return controller.attach(svg.current as SVGSVGElement, id);
  }, [controller, id]);

  useLayoutEffect(() => {
    controller.show(scene, { marks, selected, cursor }, done.current.treeKey !== treeKey);
    done.current.treeKey = treeKey;
  }, [controller, scene, marks, selected, cursor, treeKey]);

  // A hidden node is unfolded first, and revealed when the scene that shows it comes.
  useEffect(() => {
    if (!reveal || reveal === done.current.reveal || reveal.box < 0 || reveal.box >= scene.tree.count) return;
    if (isShown(scene, reveal.box)) {
      done.current.reveal = reveal;
      controller.reveal(reveal.box, reveal.closely);
    } else {
      const ancestors = pathTo(scene.tree, reveal.box).slice(0, -1);
      const hiding = ancestors.filter((box) => scene.folded[box]).map((box) => scene.tree.id[box]);
      host?.fold(hiding, false);
    }
  }, [controller, scene, reveal, host]);

  const toggleFold = (box: number): void => {
    if (hasChildren(tree, box)) host?.fold([tree.id[box]], !scene.folded[box]);
  };

  const onClick = ({ target }: MouseEvent): void => {
    const hit = (target as Element).closest<SVGElement>('[data-box], [data-fold], [data-summary]')?.dataset;
    if (hit?.box) host?.click(Number(hit.box));
    else if (hit?.fold) toggleFold(Number(hit.fold));
    else if (hit?.summary) controller.zoomToSummary(Number(hit.summary));
  };

  /** Says whether the key was one of ours. */
  const handleKey = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const at = isShown(scene, cursor) ? cursor : 0;
    if (key === '+' || key === '=') controller.zoomBy(ZOOM_STEP);
    else if (key === '-') controller.zoomBy(1 / ZOOM_STEP);
    else if (key === 'f' || key === 'F') controller.fit();
    else if (PANS[key] && (shiftKey || !host)) controller.move({ x: 0, y: 0 }, { x: PANS[key][0], y: PANS[key][1] }, 1);
    else if (!host || tree.count === 0) return false;
    else if (key === '/') findInput.current?.focus();
    else if (key === 'Home') host.point(0);
    else if (key === 'Enter') host.click(at);
    else if (key === ' ') toggleFold(at);
    else {
      const next = neighbour(scene, at, key);
      if (next === undefined) return false;
      host.point(next);
    }
    return true;
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys that rise from the controls inside
    <div
      className="espalier-canvas"
      onKeyDown={(event) => {
        if (event.key === 'Escape') setKeysShown(false);
        if (event.key === '?' && event.target !== findInput.current) setKeysShown(!keysShown);
      }}
    >
      <svg
        ref={svg}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the drawing itself is the tree
        role="tree"
        aria-label={label}
        tabIndex={0}
        onClick={onClick}
        onFocus={({ currentTarget }) => {
          const byKeyboard = currentTarget.matches(':focus-visible');
          if (byKeyboard && tree.count > 0 && !isShown(scene, cursor)) host?.point(0);
        }}
        onKeyDown={(event) => {
          if (!event.ctrlKey && !event.metaKey && !event.altKey && handleKey(event)) event.preventDefault();
        }}
      />
      {tree.count === 0 && <p className="espalier-nothing">The tree is empty.</p>}
      {host && (
        <FindBox
          key={String(treeKey)}
          tree={tree}
          inputRef={findInput}
          find={host.find}
          onFound={host.point}
          onLeave={() => svg.current?.focus()}
        />
      )}
      <div className="espalier-controls">
        <button type="button" aria-label="Zoom in" title="Zoom in" onClick={() => controller.zoomBy(ZOOM_STEP)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" title="Zoom out" onClick={() => controller.zoomBy(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" onClick={() => controller.fit()}>
          Fit
        </button>
        {host && (
          <button
            type="button"
            aria-label="Keys"
            title="Keys"
            aria-expanded={keysShown}
            onClick={() => setKeysShown(!keysShown)}
          >
            ?
          </button>
        )}
      </div>
      <Minimap controller={controller} />
      <div aria-live="polite">{keysShown && <KeyList more={host?.moreKeys} />}</div>
    </div>
  );
}
