import { html } from './elements.ts';
import { descriptionList } from './report.ts';

export type KeyRow = readonly [keys: string, meaning: string];

const CANVAS_KEYS: readonly KeyRow[] = [
  ['← ↑ → ↓', 'Walk the tree'],
  ['[ ]', 'Page through a wide level'],
  ['Home', 'Go to the root'],
  ['Enter', 'Click the node'],
  ['Space', 'Collapse or expand it'],
  ['0 to 9, *', 'Open to that depth; expand all'],
  ['W', 'Show the whole tree, or return'],
  ['+ −', 'Zoom'],
  ['F', 'Fit the tree'],
  ['Shift+arrows', 'Pan'],
  ['/', 'Find a node'],
  ['?', 'Show or hide this list'],
];

export function keyList(more: readonly KeyRow[] = []): HTMLElement {
  // It scrolls, so the keyboard must reach it.
  const attributes = { class: 'espalier-keys', 'aria-label': 'Keys', tabindex: 0 };
  return html('section', attributes, descriptionList([...CANVAS_KEYS, ...more]));
}
