import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';
import type { Widget } from '../view/elements.ts';

/** Neither runs on a server, but there React 18 warns of a layout effect. */
const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Keeps a plain-DOM widget in the element that is given the ref, and hands it the options at each render. */
export function useWidget<Options>(
  create: (element: HTMLElement, options: Options) => Widget<Options>,
  options: Options,
): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const widget = useRef<Widget<Options>>(undefined);
  useBrowserLayoutEffect(() => {
    if (widget.current) widget.current.update(options);
    else if (element.current) widget.current = create(element.current, options);
  });
  useBrowserLayoutEffect(
    () => () => {
      widget.current?.destroy();
      widget.current = undefined;
    },
    [],
  );
  return element;
}
