import { type ReactNode, useEffect, useRef, useState } from 'react';
import { counted } from '../../core/text.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page } from '../browser/use-page.ts';
import { openDocument } from '../state/actions/opening.ts';
import { deleteDocument, renameDocument } from '../state/actions/recent.ts';
import { nameOf } from '../state/documents.ts';
import type { RecentDocument } from '../state/model.ts';

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function RecentRow({ document, isShown }: { document: RecentDocument; isShown: boolean }): ReactNode {
  const [isRenaming, setIsRenaming] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  const name = nameOf(document);
  useEffect(() => {
    if (isRenaming) row.current?.querySelector('input')?.select();
  }, [isRenaming]);
  return (
    <li ref={row}>
      {isRenaming ? (
        <input
          type="text"
          aria-label="Name"
          defaultValue={name}
          maxLength={200}
          onBlur={({ target }) => {
            if (target.value !== name) renameDocument(page, document.id, target.value);
            setIsRenaming(false);
          }}
          onKeyDown={(event) => {
            if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
            // The menu stays open.
            event.preventDefault();
            if (event.key === 'Escape') event.currentTarget.value = name;
            row.current?.querySelector('button')?.focus();
          }}
        />
      ) : (
        <button
          type="button"
          className="quiet"
          aria-current={isShown}
          popoverTarget="recent"
          popoverTargetAction="hide"
          onClick={() => openDocument(page, document.id)}
        >
          <span>{name}</span> <small>{factsOf(document)}</small>
        </button>
      )}
      <IconButton icon="rename" label={`Rename ${name}`} onClick={() => setIsRenaming(true)} />
      <IconButton icon="close" label={`Delete ${name}`} onClick={() => deleteDocument(page, document.id)} />
    </li>
  );
}

export function typeTitleOf({ type }: RecentDocument): string {
  return page.registry.find(type)?.title ?? type;
}

function factsOf(document: RecentDocument): string {
  const { work, draft, origin, time } = document;
  const operations = draft === undefined ? (work?.operations.length ?? 0) : 0;
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return [
    typeTitleOf(document),
    operations > 0 && counted(operations, 'operation'),
    draft !== undefined && 'not drawn',
    origin && `from ${origin}`,
    (isToday ? TIME : DATE_AND_TIME).format(time),
  ]
    .filter(Boolean)
    .join(' · ');
}
