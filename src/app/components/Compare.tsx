import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { OWN_NOTATION } from '../../engine/work.ts';
import { GENERAL_TYPE } from '../../wrappers/registry.ts';
import { changeSetting, FORMAT_SETTING } from '../state/editing.ts';
import { askAboutTree, enqueue, problemOf } from '../state/jobs.ts';
import { usePanelFields } from '../state/panel-fields.ts';
import { closeSteps } from '../state/playback.ts';
import { describe } from '../state/show.ts';
import { deskOf, type Problem, usePage } from '../state/store.ts';
import { ProblemView } from './Messages.tsx';

const DEFAULTS = { text: '', from: 'auto' };

export function Compare(): ReactNode {
  const [{ text, from }, setFields] = usePanelFields('compare', DEFAULTS);
  const comparison = usePage((state) => state.comparison);
  const settings = usePage((state) => deskOf(state, GENERAL_TYPE).description?.settings);
  const [problem, setProblem] = useState<Problem>();
  const convention = comparison?.convention;

  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (comparison || problem) outcome.current?.closest('[role="tabpanel"]')?.scrollBy({ top: innerHeight });
  }, [comparison, problem]);

  const compare = async (event?: FormEvent): Promise<void> => {
    event?.preventDefault();
    setProblem(undefined);
    // It is the finished tree that is compared.
    void closeSteps();
    const result = await askAboutTree(
      (engine, subject) => engine.compare(subject, text, from),
      (error) => setProblem(problemOf(error, text)),
    );
    if (!result) return;
    const first = result.marks?.findIndex(Boolean) ?? -1;
    const reveal = { box: first, closely: false };
    usePage.setState({ comparison: result, marks: undefined, selected: -1, clicked: undefined, reveal });
  };

  return (
    <details className="group compare" onToggle={() => enqueue(() => describe(GENERAL_TYPE))}>
      <summary>Compare</summary>
      <form onSubmit={compare}>
        <textarea
          aria-label="Second tree"
          placeholder="Your answer or the expected one, in any format: [3, 1, 9, null, 2]"
          rows={2}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setFields({ text: target.value })}
        />
        <div className="buttons">
          <button type="submit">Compare</button>
          <select
            aria-label="Format of the second tree"
            value={from}
            onChange={({ target }) => setFields({ from: target.value })}
          >
            {settings
              ?.find(({ name }) => name === FORMAT_SETTING)
              ?.choices?.map(({ value, title }) => (
                <option key={value} value={value}>
                  {title}
                </option>
              ))}
            <option value={OWN_NOTATION}>As the tree’s own input</option>
          </select>
          {comparison && (
            <button type="button" onClick={() => usePage.setState({ comparison: undefined })}>
              Close
            </button>
          )}
        </div>
      </form>
      {problem && (
        <div className="message error">
          <ProblemView problem={problem} />
        </div>
      )}
      <div ref={outcome} aria-live="polite">
        {comparison && (
          <p>
            <strong>{comparison.firstDifference ? 'The trees differ.' : 'The trees are the same.'}</strong>{' '}
            {comparison.firstDifference && `${comparison.firstDifference}.`} <strong>{convention?.sentence}</strong>{' '}
            <span className="hint">
              The other was read as {comparison.format}. {comparison.unchecked.join(' ')}
            </span>
          </p>
        )}
      </div>
      {convention && (
        <button
          type="button"
          onClick={() => {
            changeSetting(convention.setting, convention.value);
            void compare();
          }}
        >
          Use that convention
        </button>
      )}
    </details>
  );
}
