import { type ComponentType, type FormEvent, type ReactNode, useEffect, useMemo } from 'react';
import { asActivity } from '../../engine/activity.ts';
import { startTreeOf } from '../../practice/pictures.ts';
import type { Asking } from '../../protocol/exercises.ts';
import { IconButton } from '../../react/Icon.tsx';
import { isTyping } from '../../view/elements.ts';
import { page } from '../browser/use-page.ts';
import { Board } from './Board.tsx';
import { OrderPad } from './OrderPad.tsx';
import { LEVELS } from './Progress.tsx';
import { RealSteps } from './RealSteps.tsx';
import { SketchPad } from './SketchPad.tsx';
import type { Sitting } from './session.ts';
import { ChoicePad, GrowPad, OpenPad } from './TaskPads.tsx';
import { session } from './use-session.ts';

const PADS: Readonly<Record<Asking['kind'], ComponentType<Sitting>>> = {
  tree: ({ question: { kit }, answer, mark }) =>
    kit && (
      <SketchPad
        sketch={answer.sketch}
        kit={kit}
        faulty={mark?.place?.node}
        onChange={(sketch) => session.answer({ sketch })}
      />
    ),
  order: OrderPad,
  open: OpenPad,
  choice: ChoicePad,
  grow: GrowPad,
  text: ({ question }) => <Board tree={useMemo(() => startTreeOf(question), [question])} />,
};

const VERDICTS = {
  yes: { title: '✓ Right.', look: 'right' },
  no: { title: '✗ Not yet.', look: 'wrong' },
  'cannot tell': { title: 'Cannot tell.', look: undefined },
};

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (isTyping(event) || !(event.ctrlKey || event.metaKey)) return;
  if (key === 'enter') void asActivity(session.check());
  else if (key === 'y' || (key === 'z' && event.shiftKey)) session.travel('redo');
  else if (key === 'z') session.travel('undo');
  else return;
  event.preventDefault();
}

export function QuestionView({ sitting, next }: { sitting: Sitting; next?: () => void }): ReactNode {
  const { question, past, future, showsSteps } = sitting;
  const { prompt, conventions, origin, asking } = question;
  const Pad = PADS[asking.kind];
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
  return (
    <>
      <section className="question" aria-label="Question">
        <div>
          <h2 tabIndex={-1} ref={focusIfLost}>
            {prompt}
          </h2>
          <p className="hint">
            {[
              page.registry.get(question.work.type).title,
              ...conventions,
              ...(origin ? [`${LEVELS[origin.level]}, no. ${origin.seed}`] : []),
            ].join(' · ')}
          </p>
        </div>
        {['tree', 'order', 'grow'].includes(asking.kind) && !showsSteps && (
          <div className="tools">
            <IconButton icon="undo" label="Undo" disabled={past.length === 0} onClick={() => session.travel('undo')} />
            <IconButton
              icon="redo"
              label="Redo"
              disabled={future.length === 0}
              onClick={() => session.travel('redo')}
            />
            <IconButton icon="restart" label="Start over" onClick={() => session.startOver()} />
          </div>
        )}
      </section>
      {showsSteps ? <RealSteps question={question} close={() => session.showSteps(false)} /> : <Pad {...sitting} />}
      <Marking sitting={sitting} next={next} />
    </>
  );
}

/** The button that led to this question has gone, so a screen reader goes on from its wording. */
function focusIfLost(heading: HTMLElement | null): void {
  if (document.activeElement === document.body && window.self === window.top) heading?.focus();
}

function Marking({ sitting, next }: { sitting: Sitting; next?: () => void }): ReactNode {
  const { question, answer, mark, hint, isChecked, showsSteps } = sitting;
  const check = (event: FormEvent): void => {
    event.preventDefault();
    void asActivity(session.check());
  };
  const isRight = mark?.answer === 'yes';
  return (
    <form className="marking" onSubmit={check}>
      <p role="status" className={mark && VERDICTS[mark.answer].look}>
        {mark && !showsSteps && (
          <>
            <strong>{VERDICTS[mark.answer].title}</strong>{' '}
            {isRight ? question.origin && `The case: ${question.origin.topic}.` : mark.reason}
            {mark.answer === 'cannot tell' && ' This costs no mark.'}
          </>
        )}{' '}
        {hint && !showsSteps && <em>{hint.text}</em>}
      </p>
      <div className="buttons">
        {question.asking.kind === 'text' && !showsSteps && (
          <input
            type="text"
            aria-label="Answer"
            placeholder="Your answer"
            maxLength={10_000}
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            value={answer.text}
            onChange={({ target }) => session.answer({ text: target.value })}
          />
        )}
        {!showsSteps && (
          <button type="submit" className={isRight ? undefined : 'primary'}>
            Check answer
          </button>
        )}
        {!isRight && !showsSteps && (
          <button type="button" onClick={() => session.hint()}>
            Hint
          </button>
        )}
        {(isChecked || mark) && (
          <button type="button" onClick={() => session.showSteps(!showsSteps)}>
            {showsSteps ? 'Back to my answer' : 'Show the steps'}
          </button>
        )}
        {next && (
          <button type="button" className={isRight ? 'primary' : undefined} onClick={next}>
            Next question
          </button>
        )}
      </div>
    </form>
  );
}
