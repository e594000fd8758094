import type { ReactNode } from 'react';

/** Keeps something long or wide inside the panel. */
export function Scroller({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <fieldset className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </fieldset>
  );
}
