import type { ReactNode } from 'react';
import type { Place } from '../core/errors.ts';

interface Problem {
  readonly message: string;
  /** The place of the fault, with the text that it is in. */
  readonly source?: { readonly text: string; readonly place: Place };
}

/** So many characters are shown before a fault, which leaves it in view on a phone, and so many from it on. */
const BEFORE = 20;
const AFTER = 48;

export function ProblemView({ problem: { message, source } }: { problem: Problem }): ReactNode {
  if (!source) return <div role="alert">{message}</div>;
  const { text, place } = source;
  const before = text.slice(Math.max(0, place.start - BEFORE), place.start).replace(/^.*[\r\n]/s, '');
  const rest = text.slice(place.start, place.start + AFTER).replace(/[\r\n].*/s, '');
  return (
    <div role="alert">
      {message}
      <pre aria-hidden="true">
        {`${before}${rest}\n`}
        {/* The same text, unseen, puts the pointer in the right place whatever the characters' widths. */}
        <span>{before}</span>^
      </pre>
    </div>
  );
}
