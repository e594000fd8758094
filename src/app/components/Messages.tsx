import type { ReactNode } from 'react';
import { page, usePage } from '../browser/use-page.ts';
import { carryOut } from '../state/actions/intents.ts';
import type { Problem } from '../state/model.ts';
import { dismissed, problemDismissed } from '../state/transitions/messages.ts';
import { IconButton } from './Icon.tsx';

/** Characters shown on each side of a fault. */
const CONTEXT = 36;

export function ProblemView({ problem: { message, source } }: { problem: Problem }): ReactNode {
  if (!source) return <div role="alert">{message}</div>;
  const { text, place } = source;
  const before = text.slice(Math.max(0, place.start - CONTEXT), place.start).replace(/^.*[\r\n]/s, '');
  const rest = text.slice(place.start, place.start + CONTEXT).replace(/[\r\n].*/s, '');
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

export function Messages(): ReactNode {
  const problem = usePage((state) => state.problem);
  const messages = usePage((state) => state.messages);
  return (
    <div className="messages" aria-live="polite">
      {problem && (
        <div className="message error">
          <ProblemView problem={problem} />
          <IconButton icon="close" label="Dismiss" onClick={() => page.apply(problemDismissed)} />
        </div>
      )}
      {messages.map(({ topic, text, isError, action }) => (
        <div key={topic} className={`message${isError ? ' error' : ''}`}>
          <div role={isError ? 'alert' : undefined}>{text}</div>
          {action && (
            <button type="button" onClick={() => carryOut(page, action.intent)}>
              {action.title}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => page.apply(dismissed, topic)} />
        </div>
      ))}
    </div>
  );
}
