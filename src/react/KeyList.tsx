import type { ReactNode } from 'react';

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

export function KeyList({ more = [] }: { more?: readonly KeyRow[] }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="espalier-keys" aria-label="Keys" tabIndex={0}>
      <dl>
        {[...CANVAS_KEYS, ...more].map(([keys, meaning]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
