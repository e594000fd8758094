import type { Point } from '../scene/projection.ts';
import { isOnControl } from './elements.ts';

/** With `scroll`, the wheel and a finger that moves up or down scroll the page, and Ctrl or a pinch zooms. */
export type Wheel = 'zoom' | 'scroll';

/** The most that one event zooms by. Two fingers that meet would otherwise scale by nothing, and then by infinity. */
const LARGEST_FACTOR = 1e6;
/** A press that strays no further, in pixels, is a click. */
const CLICK_DISTANCE = 4;
/** Doublings of the zoom for each pixel, line and page that a wheel turns. */
const WHEEL_RATES = [0.002, 0.05, 1];
/** A touchpad reports a pinch as a small turn of the wheel, with Ctrl. */
const PINCH_RATE = 10;
/** A mouse's wheel turns by at least so many pixels at a time. */
const LEAST_NOTCH = 50;

/** A press of a finger, which has an id, or of the mouse. */
type Press = MouseEvent & Partial<Pick<PointerEvent, 'pointerId' | 'pointerType' | 'isPrimary'>>;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const cancel = (event: Event): void => void (event.cancelable && event.preventDefault());

/**
 * Chromium takes a quick drag for a fling, even under `touch-action: none`, and spends the next tap on stopping it.
 * Cancelled moves start none. Returns a function that stops listening.
 */
export function preventFlings(surface: Element, letsScroll: () => boolean = () => false): () => void {
  const onMove = (event: Event): void =>
    void ((letsScroll() && (event as TouchEvent).touches.length < 2) || cancel(event));
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  // A finger's events stay with the element that it met, even once a redraw has removed it.
  surface.addEventListener(
    'touchstart',
    ({ target }) => target?.addEventListener('touchmove', onMove, options),
    options,
  );
  return () => listening.abort();
}

/**
 * Reports drags, wheels and pinches as "what was at `from` is now at `to`, and `factor` times the size".
 * Returns a function that stops listening.
 */
export function listenToGestures(
  svg: SVGSVGElement,
  onMove: (from: Point, to: Point, factor: number) => void,
): () => void {
  // The style sheet goes by this attribute too, for `touch-action`.
  const letsScroll = (): boolean => svg.dataset.wheel === 'scroll';
  const pressed = new Map<number | undefined, Point>();
  let isDrag = false;
  const pointOf = ({ clientX, clientY }: MouseEvent): Point =>
    new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  const report = (from: Point, to: Point, factor: number): void =>
    onMove(
      { x: from.x, y: from.y },
      { x: to.x, y: to.y },
      Math.min(LARGEST_FACTOR, Math.max(1 / LARGEST_FACTOR, factor)),
    );

  const press = (event: Press): void => {
    // The first of a gesture: any that are still noted were let go unseen.
    if (event.isPrimary !== false) pressed.clear();
    if (pressed.size === 0) isDrag = false;
    if (isOnControl(event)) return;
    if (event.button === 0 && !event.ctrlKey && pressed.size < 2) pressed.set(event.pointerId, pointOf(event));
  };
  const move = (event: Press): void => {
    const from = pressed.get(event.pointerId);
    if (!from) return;
    const to = pointOf(event);
    const other = [...pressed.values()].find((point) => point !== from);
    // The browser is about to take an upright swipe for scrolling.
    const isUpright = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    if (!isDrag && !other && isUpright && event.pointerType === 'touch' && letsScroll()) return;
    isDrag ||= other !== undefined || distance(from, to) > CLICK_DISTANCE;
    if (!isDrag) return;
    pressed.set(event.pointerId, to);
    const middle = (point: Point): Point =>
      other ? { x: (point.x + other.x) / 2, y: (point.y + other.y) / 2 } : point;
    report(middle(from), middle(to), other ? Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)) : 1);
  };
  const release = ({ pointerId }: Press): void => void pressed.delete(pointerId);
  const turn = (event: WheelEvent): void => {
    if (letsScroll() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A touchpad's pinch comes in small turns, and a mouse's notch with Ctrl must not be taken for one.
    const isPinch = event.ctrlKey && Math.abs(event.deltaY) < LEAST_NOTCH && event.deltaMode === 0;
    report(
      pointOf(event),
      pointOf(event),
      2 ** (-event.deltaY * WHEEL_RATES[event.deltaMode] * (isPinch ? PINCH_RATE : 1)),
    );
  };
  // A click made by a program or a screen reader has no click count, and ends no drag.
  const click = (event: MouseEvent): void => void (isDrag && event.detail > 0 && event.stopPropagation());

  const listening = new AbortController();
  const { signal } = listening;
  const listen = (target: EventTarget, types: string, listener: (event: Press) => void): void => {
    // A mouse or a pen sends both kinds of event, and is heard once.
    const hear = (event: Press): void => void ((event.pointerType ?? 'touch') === 'touch' && listener(event));
    for (const type of types.split(' ')) target.addEventListener(type, hear as EventListener, { signal });
  };
  listen(svg, 'mousedown pointerdown', press);
  // On the document, since a drag may leave the canvas.
  listen(svg.ownerDocument, 'mousemove pointermove', move);
  listen(svg.ownerDocument, 'mouseup pointerup pointercancel', release);
  svg.addEventListener('wheel', turn, { signal, passive: false });
  svg.addEventListener('click', click, { signal, capture: true });
  signal.addEventListener('abort', preventFlings(svg, letsScroll));
  return () => listening.abort();
}
