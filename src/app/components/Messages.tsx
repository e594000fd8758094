import type { ReactNode } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { ProblemView } from '../../react/ProblemView.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { takeRemedy } from '../state/actions/editing.ts';
import { carryOut } from '../state/actions/intents.ts';
import { dismissed, problemDismissed } from '../state/transitions/messages.ts';

export function Messages(): ReactNode {
  const problem = usePage((state) => state.problem);
  const messages = usePage((state) => state.messages);
  const remedy = problem?.remedy;
  return (
    <div className="messages" aria-live="polite">
      {problem && (
        <div className="message error">
          <ProblemView problem={problem} />
          {remedy && (
            <button type="button" onClick={() => takeRemedy(page, remedy)}>
              {remedy.title}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => page.apply(problemDismissed)} />
        </div>
      )}
      {messages.map(({ topic, text, isError, action }) => (
        <div key={topic} className={`message${isError ? ' error' : ''}`}>
          <div role={isError ? 'alert' : undefined}>{text}</div>
          {action && (
            <button type="button" onClick={() => carryOut(page, topic, action.intent)}>
              {action.title}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => page.apply(dismissed, topic)} />
        </div>
      ))}
    </div>
  );
}
