import { type ReactNode, useEffect, useRef, useState } from 'react';
import { page } from '../browser/use-page.ts';

/** The radio buttons. The commonest stand in a row, and "More" lays them all out by course until one is chosen. */
export function TypeChoice({ type, choose }: { type: string; choose(type: string): void }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const row = useRef<HTMLDivElement>(null);
  const courses = [...page.registry.courses];
  // On a phone the row scrolls, and the chosen type may lie outside it.
  useEffect(() => {
    const chosen = row.current?.querySelector(`[value="${CSS.escape(type)}"]`)?.parentElement;
    if (!chosen || !row.current || showsAll) return;
    row.current.scrollLeft = chosen.offsetLeft + (chosen.offsetWidth - row.current.clientWidth) / 2;
  }, [type, showsAll]);
  useEffect(() => {
    if (!showsAll) return;
    const listening = new AbortController();
    const close = (event: Event): void => {
      const isOutside = !whole.current?.contains(event.target as Node);
      if (isOutside || /^(Escape|Enter)$/.test((event as KeyboardEvent).key)) setShowsAll(false);
    };
    for (const name of ['pointerdown', 'focusin']) addEventListener(name, close, listening);
    row.current?.addEventListener('keydown', close, listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && setShowsAll(false), listening);
    return () => listening.abort();
  }, [showsAll]);

  // The list is flat and is grouped by its order alone, so that a radio button keeps the focus as the list opens.
  return (
    <div ref={whole} className="type-choice">
      <div ref={row} className={showsAll ? 'types all' : 'types'} role="radiogroup" aria-label="Tree type">
        {page.registry.types.map(
          (each) =>
            (showsAll || !each.isExtra || each.id === type) && (
              <label
                key={each.id}
                style={showsAll ? { order: 2 * courses.findIndex(([, types]) => types.includes(each)) + 1 } : undefined}
              >
                <input
                  type="radio"
                  name="type"
                  value={each.id}
                  checked={each.id === type}
                  onChange={() => choose(each.id)}
                  // The arrow keys click too, with no click count, and leave the list open.
                  onClick={({ detail }) => detail > 0 && setShowsAll(false)}
                />
                {each.title}
              </label>
            ),
        )}
        {showsAll &&
          courses.map(([course], at) => (
            <span key={course} aria-hidden="true" style={{ order: 2 * at }}>
              {course}
            </span>
          ))}
      </div>
      <button
        type="button"
        className="quiet"
        aria-label="More types"
        aria-expanded={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      >
        More
      </button>
    </div>
  );
}
