import type { ReactNode } from 'react';
import { shortened } from '../../core/text.ts';
import type { Work } from '../../engine/work.ts';
import { treeType } from '../../wrappers/registry.ts';
import { openWork } from '../state/files.ts';
import { usePage } from '../state/store.ts';
import { IconButton } from './Icon.tsx';

function remove(work: Work): void {
  usePage.setState(({ shelf }) => ({ shelf: shelf.filter((other) => other !== work) }));
}

/** The user's own work, set aside when they changed the tree of a link. */
export function Shelf(): ReactNode {
  const shelf = usePage((state) => state.shelf);
  if (shelf.length === 0) return null;
  return (
    <section className="group">
      <h2>Your earlier work</h2>
      {shelf.map((work, at) => (
        <div key={at} className="shelved">
          <span title={treeType(work.type).title}>{shortened(work.input, 60)}</span>
          <button type="button" onClick={async () => (await openWork(work)) && remove(work)}>
            Restore
          </button>
          <IconButton icon="close" label="Discard" onClick={() => remove(work)} />
        </div>
      ))}
    </section>
  );
}
