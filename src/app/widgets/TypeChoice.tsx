import { type ReactNode, useEffect, useRef, useState } from 'react';
import { page } from '../browser/use-page.ts';

/** The radio buttons. Of the extra types only the chosen one is shown, until the user asks for more. */
export function TypeChoice({ type, choose }: { type: string; choose(type: string): void }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  // On a phone the row scrolls, and the chosen type may lie outside it.
  useEffect(() => {
    const chosen = row.current?.querySelector(`[value="${type}"]`)?.parentElement;
    if (!chosen || !row.current || showsAll) return;
    row.current.scrollLeft = chosen.offsetLeft + (chosen.offsetWidth - row.current.clientWidth) / 2;
  }, [type, showsAll]);
  return (
    <div className="type-choice">
      <div ref={row} className={showsAll ? 'types all' : 'types'} role="radiogroup" aria-label="Tree type">
        {page.registry.types
          .filter(({ id, isExtra }) => showsAll || !isExtra || id === type)
          .map(({ id, title }) => (
            <label key={id}>
              <input type="radio" name="type" value={id} checked={id === type} onChange={() => choose(id)} />
              {title}
            </label>
          ))}
      </div>
      <button
        type="button"
        className="quiet"
        aria-label={showsAll ? 'Fewer types' : 'More types'}
        aria-expanded={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      >
        {showsAll ? 'Fewer' : 'More'}
      </button>
    </div>
  );
}
