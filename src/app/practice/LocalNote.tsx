import type { ReactNode } from 'react';
import { isLocalHost } from '../browser/local-address.ts';

/** Warns of a link that a class could not open. `subject` begins the sentence, with its verb. */
export function LocalNote({ subject }: { subject: string }): ReactNode {
  if (!isLocalHost(location.hostname)) return null;
  return (
    <span className="local-note">
      {` ${subject} only on this computer. For a class, `}
      <a href="./manual/#a-public-page" target="_blank" rel="noopener">
        get a public page
      </a>
      .
    </span>
  );
}
