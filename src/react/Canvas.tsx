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
import { hasChildren } from '../scene/flat-tree.ts';
import { focusBehind } from '../scene/focus.ts';
import { foldedBy, foldsAbove, withFolded } from '../scene/folds.ts';
import type { Scene } from '../scene/scene.ts';
import type { Display } from '../scene/style.ts';
import { itemOf, Kind } from '../scene/visible-tree.ts';
import { CanvasController } from '../view/controller.ts';
import { neighbour } from '../view/navigation.ts';
import type { Emphasis } from '../view/node-layer.ts';
import { installStyles } from '../view/styles.ts';
import { Breadcrumbs } from './Breadcrumbs.tsx';
import { FindBox } from './FindBox.tsx';
import type { KeyRow } from './KeyList.tsx';
import { onDemand } from './on-demand.tsx';
import { type Reveal, type Subject, useShowing } from './use-showing.ts';

export interface CanvasProps extends Subject {
  readonly label: string;
  /** Written under the canvas, where two stand side by side. */
  readonly caption?: string;
  readonly emphasis: Emphasis;
  /** Without it, the canvas is only to look at. */
  readonly host?: CanvasHost;
}

export interface CanvasHost {
  readonly moreKeys?: readonly KeyRow[];
  click(box: number): void;
  /** Moves the cursor to a box and reveals it. */
  point(box: number): void;
  redraw(change: Display): void;
  find?(query: string): Promise<Int32Array | undefined> | Int32Array;
  /** Told of each new scene. */
  showed?(scene: Scene): void;
}

const KeyList = onDemand(async () => (await import('./KeyList.tsx')).KeyList);
const Minimap = onDemand(async () => (await import('./Minimap.tsx')).Minimap);

const ZOOM_STEP = 1.6;
/** Of a click between the labels of an overview. */
const DIVE = 4;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

export function Canvas({ label, caption, emphasis, host, ...subject }: CanvasProps): ReactNode {
  const [controller] = useState(() => new CanvasController());
  const [keysShown, setKeysShown] = useState(false);
  const svg = useRef<SVGSVGElement>(null);
  const findInput = useRef<HTMLInputElement>(null);
  const revealed = useRef<Reveal>(undefined);
  const id = useId();
  const { tree, display, reveal, treeKey } = subject;
  const { marks, cell, selected, cursor } = emphasis;
  const isWhole = display.view === 'whole';

  useLayoutEffect(() => {
    installStyles(svg.current as SVGSVGElement);
    return controller.attach(svg.current as SVGSVGElement, id);
  }, [controller, id]);

  const [showing, setFocus] = useShowing(svg, subject);
  const scene = showing?.scene;
  useLayoutEffect(() => {
    if (showing) controller.show(showing, { marks, cell, selected, cursor });
  }, [controller, showing, marks, cell, selected, cursor]);
  useEffect(() => {
    if (scene) host?.showed?.(scene);
  }, [scene, host]);

  // A hidden node is unfolded first, and revealed when the scene that shows it comes.
  useEffect(() => {
    if (!scene || !reveal || reveal === revealed.current || reveal.box < 0 || reveal.box >= tree.count) return;
    const item = itemOf(scene.visible, reveal.box);
    const hiding = item < 0 ? foldsAbove(tree, display, reveal.box) : [];
    if (hiding.length > 0) return void host?.redraw({ toggled: withFolded(tree, display, hiding, false) });
    revealed.current = reveal;
    if (item >= 0) controller.reveal(item, reveal.closely);
  }, [controller, scene, tree, display, reveal, host]);

  const fold = (box: number, folded: boolean): void =>
    host?.redraw({ toggled: withFolded(tree, display, [box], folded) });
  const open = ({ visible }: Scene, item: number): void => {
    const focus = focusBehind(tree, visible, item);
    if (foldedBy(tree, display)(focus.box)) fold(focus.box, false);
    setFocus(focus);
  };

  const onClick = ({ target, currentTarget, clientX, clientY }: MouseEvent): void => {
    const hit = (target as Element).closest<SVGElement>('[data-box], [data-stub]')?.dataset;
    if (hit?.box) host?.click(Number(hit.box));
    else if (hit?.stub && scene) open(scene, Number(hit.stub));
    else if (controller.painted.getState()?.frame.overview) {
      const { left, top } = currentTarget.getBoundingClientRect();
      controller.zoomBy(DIVE, { x: clientX - left, y: clientY - top });
    }
  };

  /** Says whether the key was one of ours. */
  const handleKey = ({ key, shiftKey }: KeyboardEvent): boolean => {
    if (key === '+' || key === '=') controller.zoomBy(ZOOM_STEP);
    else if (key === '-') controller.zoomBy(1 / ZOOM_STEP);
    else if (key === 'f' || key === 'F') controller.fit();
    else if (PANS[key] && (shiftKey || !host)) controller.move({ x: 0, y: 0 }, { x: PANS[key][0], y: PANS[key][1] }, 1);
    else if (!host || !scene || tree.count === 0) return false;
    else if (key === '/') findInput.current?.focus();
    else if (key === 'w' || key === 'W') host.redraw({ view: isWhole ? 'auto' : 'whole' });
    else if (/^[\d*]$/.test(key)) host.redraw({ depth: key === '*' ? undefined : Number(key), toggled: [] });
    else if (key === 'Home') host.point(0);
    else return handleNodeKey(key, scene, host);
    return true;
  };

  const handleNodeKey = (key: string, shown: Scene, { click, point }: CanvasHost): boolean => {
    const { visible } = shown;
    const at = [cursor, showing?.focus ?? 0].find((box) => itemOf(visible, box) >= 0) ?? 0;
    const item = itemOf(visible, at);
    if (key === 'Enter') click(at);
    else if (key === ' ' && visible.kind[item] === Kind.closed) open(shown, item);
    else if (key === ' ' && hasChildren(tree, at)) fold(at, true);
    else if (key !== ' ') {
      const next = neighbour(shown, at, key);
      if (next === undefined) return false;
      point(next);
    }
    return true;
  };

  const focus = scene?.visible.partial ? (showing?.focus ?? -1) : -1;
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
          const isLost = scene && tree.count > 0 && itemOf(scene.visible, cursor) < 0;
          if (isLost && currentTarget.matches(':focus-visible')) host?.point(Math.max(0, focus));
        }}
        onKeyDown={(event) => {
          if (!event.ctrlKey && !event.metaKey && !event.altKey && handleKey(event)) event.preventDefault();
        }}
      />
      {tree.count === 0 && <p className="espalier-nothing">The tree is empty.</p>}
      <div className="espalier-bar" data-whole={isWhole ? '' : undefined}>
        {caption && <strong>{caption}</strong>}
        {isWhole && <Minimap controller={controller} />}
        {focus >= 0 && tree.depth[focus] > 0 && (
          <Breadcrumbs tree={tree} box={focus} onChoose={(box) => setFocus({ box })} />
        )}
        <div className="espalier-controls">
          {host?.find && (
            <FindBox
              key={String(treeKey)}
              tree={tree}
              inputRef={findInput}
              find={host.find}
              onFound={host.point}
              onLeave={() => svg.current?.focus()}
            />
          )}
          {host && (isWhole || scene?.visible.partial) && (
            <button
              type="button"
              aria-pressed={isWhole}
              onClick={() => host.redraw({ view: isWhole ? 'auto' : 'whole' })}
            >
              Whole tree
            </button>
          )}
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
              className="espalier-help"
              aria-label="Keys"
              title="Keys"
              aria-expanded={keysShown}
              onClick={() => setKeysShown(!keysShown)}
            >
              ?
            </button>
          )}
        </div>
      </div>
      <div aria-live="polite">{keysShown && <KeyList more={host?.moreKeys} />}</div>
    </div>
  );
}
