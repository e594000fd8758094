import type { ReactNode } from 'react';
import { counted } from '../../core/text.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { deleteDocument, openDocument } from '../state/actions/opening.ts';
import { MOST_DOCUMENTS, nameOf, recentOf } from '../state/documents.ts';
import { type RecentDocument, typeStateOf } from '../state/model.ts';

/** Every document that the user made or opened, in any tab. */
export function RecentMenu(): ReactNode {
  const documents = usePage((state) => state.documents);
  const shownId = usePage((state) => typeStateOf(state).id);
  const recent = recentOf({ documents });
  return (
    <section className="recent" aria-label="Recent work">
      <ul>
        {recent.map((document) => (
          <li key={document.id}>
            <button
              type="button"
              className="quiet"
              aria-current={document.id === shownId}
              popoverTarget="recent"
              popoverTargetAction="hide"
              onClick={() => openDocument(page, document.id)}
            >
              <span>{nameOf(document)}</span> <small>{factsOf(document)}</small>
            </button>
            <IconButton
              icon="close"
              label={`Delete ${nameOf(document)}`}
              onClick={() => deleteDocument(page, document.id)}
            />
          </li>
        ))}
      </ul>
      <p className="hint">
        {recent.length === 0 ? 'What you type or open will be listed here. ' : ''}
        This browser keeps your last {MOST_DOCUMENTS} documents, and says so before one drops out.
      </p>
    </section>
  );
}

function factsOf({ type, work, draft, origin, time }: RecentDocument): string {
  const operations = draft === undefined ? (work?.operations.length ?? 0) : 0;
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return [
    page.registry.find(type)?.title ?? type,
    operations > 0 && counted(operations, 'operation'),
    draft !== undefined && 'not drawn',
    origin && `from ${origin}`,
    new Date(time).toLocaleString(undefined, { dateStyle: isToday ? undefined : 'medium', timeStyle: 'short' }),
  ]
    .filter(Boolean)
    .join(' · ');
}
