import { addElement } from './elements.ts';

/** Each icon is strokes on a grid of 20. */
export const ICON_PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4M17 8H8a4.5 4.5 0 0 0 0 9h3',
  restart: 'M4 10a6 6 0 1 0 2-4.5L4 7.5M4 3.5v4h4',
  link: 'M8 12l4-4M9 5.5l1.2-1.2a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.2 1.2a3.9 3.9 0 0 1-5.5-5.5L5.5 9',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  settings: 'M3 6h8M15 6h2M3 14h2M9 14h8M11 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  panel: 'M3 4h14v12H3zM12.5 4v12',
  editor: 'M3 4h14v12H3zM8 4v12',
  recent: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M10 6v4l3 2',
  present: 'M3 8V4h4M17 8V4h-4M3 12v4h4M17 12v4h-4',
  examples: 'M3 3h6v6H3zM11 3h6v6h-6zM3 11h6v6H3zM11 11h6v6h-6z',
  file: 'M3 5h5l2 2h7v9H3z',
  back: 'm12 5-5 5 5 5',
  forward: 'm8 5 5 5-5 5',
  end: 'm5 5 5 5-5 5M14 5v10',
  play: 'M7 4v12l9-6z',
  pause: 'M7 5v10M13 5v10',
  rename: 'm4 16 1-4 8-8 3 3-8 8z',
  close: 'm5 5 10 10M15 5 5 15',
  up: 'm5 12 5-5 5 5',
  down: 'm5 8 5 5 5-5',
} as const;

export type IconName = keyof typeof ICON_PATHS;

export function setIcon(control: HTMLElement, name: IconName, label: string): void {
  if (control.title === label) return;
  control.title = label;
  control.setAttribute('aria-label', label);
  // The elements stay, since a click whose target is replaced while it is pressed would be lost.
  const svg = control.firstElementChild ?? addElement(control, 'svg', { viewBox: '0 0 20 20', 'aria-hidden': true });
  (svg.firstElementChild ?? addElement(svg, 'path')).setAttribute('d', ICON_PATHS[name]);
}
