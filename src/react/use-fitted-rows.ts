import { type RefObject, useLayoutEffect } from 'react';

/** A text of more characters than this fills any box, and is slow to measure. */
const SURELY_FULL = 2_000;

/** Lets a text area grow with its wrapped text, in browsers that lack `field-sizing: content`. */
export function useFittedRows(box: RefObject<HTMLTextAreaElement | null>, text: string, mostRows: number): void {
  useLayoutEffect(() => {
    const area = box.current;
    if (!area || CSS.supports('field-sizing', 'content')) return;
    area.rows = text.length > SURELY_FULL ? mostRows : 1;
    while (area.rows < mostRows && area.scrollHeight > area.clientHeight) area.rows += 1;
  }, [box, text, mostRows]);
}
