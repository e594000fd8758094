import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Widget } from '../view/elements.ts';

/** Keeps a plain-DOM widget in the element that is given the ref, and hands it the options at each render. */
export function useWidget<Options>(
  create: (element: HTMLElement, options: Options) => Widget<Options>,
  options: Options,
): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const widget = useRef<Widget<Options>>(undefined);
  useLayoutEffect(() => {
    if (widget.current) widget.current.update(options);
    else if (element.current) widget.current = create(element.current, options);
  });
  useLayoutEffect(
    () => () => {
      widget.current?.destroy();
      widget.current = undefined;
    },
    [],
  );
  return element;
}
