import { setAttributes } from './elements.ts';

// A frame is the element that a table or an array scrolls in. A clicker cannot scroll, so a table is first made to fit.

const LEAST_FONT_SIZE = 12;
/** Type is made this much smaller before any line is broken. */
const BEFORE_WRAPPING = 0.8;
/** The width of the edge that fades out. */
const FADE = 20;

/** Shrinks and wraps a table until all its columns are in view. One that cannot fit is left to scroll. */
export function fitColumns(frame: HTMLElement): void {
  const table = frame.querySelector('table');
  if (!table) return;
  const fits = (size?: number, fit?: 'tight' | 'wrapped' | 'scrolled'): boolean => {
    table.style.fontSize = size ? `${size}px` : '';
    setAttributes(table, { 'data-fit': fit });
    return table.offsetWidth <= frame.clientWidth;
  };
  if (fits()) return;
  const natural = Number.parseFloat(getComputedStyle(table).fontSize);
  const smaller = Math.max(LEAST_FONT_SIZE, Math.round(natural * BEFORE_WRAPPING));
  if (fits(natural, 'tight') || fits(smaller, 'tight')) return;
  for (let size = smaller; size >= LEAST_FONT_SIZE; size--) if (fits(size, 'wrapped')) return;
  fits(smaller, 'scrolled');
}

/** Scrolls to the row and the cell that the step or the selection is about. */
export function follow(frame: HTMLElement): void {
  const row = frame.querySelector('[aria-current]');
  // A formula's column comes after those of its parts, which may be lit too.
  const lit = [...(row ?? frame).querySelectorAll('[data-mark="lit"]')].at(frame.matches('ol') ? 0 : -1);
  const pressed = frame.querySelector('[aria-pressed="true"]');
  const cell = (row && lit) ?? pressed ?? lit ?? (row ?? frame).querySelector('[data-mark]');
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  // `scrollIntoView` would scroll the page round it too, and does not know that the headings stay.
  const distance = (start: number, end: number, from: number, to: number): number =>
    start >= from && end <= to ? 0 : start - from - Math.max(0, to - from - (end - start)) / 2;
  const across = cell?.getBoundingClientRect();
  const names = frame.querySelector<HTMLElement>('tbody th')?.offsetWidth ?? 0;
  if (across) frame.scrollLeft += distance(across.left, across.right, left + names, right - FADE);
  const down = (row ?? pressed ?? frame.querySelector('[data-mark="lit"]'))?.getBoundingClientRect();
  const head = frame.querySelector('thead')?.offsetHeight ?? 0;
  if (down) frame.scrollTop += distance(down.top, down.bottom, top + head, bottom);
  showMore(frame);
}

/** Names the sides on which there is more to scroll to, for the style sheet to mark. */
export function showMore(frame: HTMLElement): void {
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = frame;
  const hidden = {
    left: scrollLeft,
    right: scrollWidth - clientWidth - scrollLeft,
    below: scrollHeight - clientHeight - scrollTop,
  };
  const sides = Object.entries(hidden).flatMap(([side, pixels]) => (pixels > 1 ? side : []));
  setAttributes(frame, { 'data-more': sides.join(' ') || undefined });
}
