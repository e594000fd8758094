import { addElement } from './elements.ts';

/** Each icon is strokes on a grid of 20. */
export const ICON_PATHS = {
  back: 'm12 5-5 5 5 5',
  forward: 'm8 5 5 5-5 5',
  end: 'm5 5 5 5-5 5M14 5v10',
  play: 'M7 4v12l9-6z',
  pause: 'M7 5v10M13 5v10',
  close: 'm5 5 10 10M15 5 5 15',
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
