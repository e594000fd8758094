import type { ReactNode } from 'react';
import { shortened } from '../../core/text.ts';
import type { Work } from '../../engine/work.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { restoreShelved } from '../state/actions/files.ts';
import { unshelved } from '../state/transitions/shelf.ts';

/** The rest are folded away. */
const NEWEST = 3;

/** The user's work that neither the input box nor Undo holds any longer. */
export function Shelf(): ReactNode {
  const shelf = usePage((state) => state.shelf);
  const rows = shelf.map((work, at) => <Shelved key={at} work={work} />).reverse();
  return (
    <section className="group">
      <h2>Your earlier work</h2>
      {rows.slice(0, NEWEST)}
      {rows.length > NEWEST && (
        <details className="group">
          <summary>{rows.length - NEWEST} older</summary>
          {rows.slice(NEWEST)}
        </details>
      )}
    </section>
  );
}

function Shelved({ work }: { work: Work }): ReactNode {
  return (
    <div className="shelved">
      <span title={page.registry.get(work.type).title}>{shortened(work.input, 60)}</span>
      <button type="button" onClick={() => restoreShelved(page, work)}>
        Restore
      </button>
      <IconButton icon="close" label="Discard" onClick={() => page.apply(unshelved, work)} />
    </div>
  );
}
