import { type ReactNode, useEffect, useRef } from 'react';
import { withCommas } from '../../core/text.ts';
import { page, usePage } from '../browser/use-page.ts';
import { click } from '../state/actions/pointing.ts';
import { pointedAt } from '../state/transitions/pointing.ts';

/** An array, a code table or an operand stack, its cells linked to the nodes. */
export function Strip(): ReactNode {
  const strip = usePage((state) => state.clicked?.strip ?? state.shown?.view.strip);
  const marks = usePage((state) => state.marks);
  const selected = usePage((state) => state.selected);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    if (!strip || !list.current || (selected < 0 && !marks)) return;
    const cell = list.current.querySelector<HTMLElement>(selected >= 0 ? '[aria-pressed="true"]' : '.lit');
    if (cell) list.current.scrollLeft = cell.offsetLeft - list.current.clientWidth / 2;
  }, [strip, marks, selected]);
  if (!strip) return null;

  const { title, cells, length } = strip;
  return (
    <section className="strip" aria-label={title}>
      <h2>
        {title}
        {cells.length < length && <small>{`${cells.length} of ${withCommas(length)}`}</small>}
      </h2>
      {length === 0 && <p className="hint">empty</p>}
      <ol ref={list}>
        {cells.map(({ position, name, text, box }) => (
          <li key={position}>
            <button
              type="button"
              className={marks?.[box] ? 'lit' : undefined}
              aria-label={`${text}, at ${name && !/^\d+$/.test(name) ? name : `index ${name ?? position}`}`}
              aria-pressed={box >= 0 && box === selected}
              onClick={() => {
                if (box < 0) return;
                page.apply(pointedAt, box);
                click(page, box);
              }}
            >
              {text}
            </button>
            <span aria-hidden="true">{name ?? position}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
