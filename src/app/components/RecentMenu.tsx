import { memo, type ReactNode, useState } from 'react';
import { withCommas } from '../../core/text.ts';
import { asActivity } from '../../engine/activity.ts';
import { attempt, download } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { archiveOf } from '../state/actions/recent.ts';
import { nameOf, recentOf } from '../state/documents.ts';
import { type RecentDocument, textOf, typeStateOf } from '../state/model.ts';
import { RecentRow, typeTitleOf } from './RecentRow.tsx';
import '../styles/recent.css';

/** A longer list has a box to search it. */
const FEW = 8;
const ROWS_AT_ONCE = 200;

/** The list stays in the page once it has been opened, and each key that is typed changes one document. */
const Row = memo(RecentRow);

/** Every document that the user made or opened, in any tab. */
export function RecentMenu(): ReactNode {
  const documents = usePage((state) => state.documents);
  const shownId = usePage((state) => typeStateOf(state).id);
  const [query, setQuery] = useState('');
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const recent = recentOf({ documents });
  const found = query ? recent.filter((document) => matches(document, query.toLowerCase())) : recent;
  return (
    <section className="recent" aria-label="Recent work">
      {(recent.length > FEW || query) && (
        <input
          type="text"
          aria-label="Find a document"
          placeholder={`Find among ${withCommas(recent.length)}`}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      )}
      <ul>
        {found.slice(0, most).map((document) => (
          <Row key={document.id} document={document} isShown={document.id === shownId} />
        ))}
        {found.length > most && (
          <li>
            <button type="button" className="quiet" onClick={() => setMost(most + ROWS_AT_ONCE)}>
              Show older ({withCommas(found.length - most)})
            </button>
          </li>
        )}
      </ul>
      {found.length === 0 && (
        <p className="hint">{query ? 'No document matches.' : 'What you type or open will be listed here.'}</p>
      )}
      {recent.length > 0 && (
        <button type="button" onClick={() => asActivity(attempt(saveAll))}>
          Save all as a file
        </button>
      )}
      <p className="hint">Documents stay in this browser until you delete them. “Open file” restores a file of them.</p>
    </section>
  );
}

function matches(document: RecentDocument, query: string): boolean {
  const texts = [nameOf(document), typeTitleOf(document), textOf(document).slice(0, 8_000)];
  return texts.some((text) => text.toLowerCase().includes(query));
}

async function saveAll(): Promise<void> {
  download(new Blob([await archiveOf(page)]), `documents-${new Date().toISOString().slice(0, 10)}.espalier`);
}
