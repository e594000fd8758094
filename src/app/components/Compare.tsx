import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { verdictOf } from '../../engine/verdict.ts';
import { OWN_NOTATION } from '../../engine/work.ts';
import { FORMAT_SETTING } from '../../protocol/settings.ts';
import { ProblemView } from '../../react/ProblemView.tsx';
import { page, usePage, usePanelFields } from '../browser/use-page.ts';
import { changeSetting, finishTyping } from '../state/actions/editing.ts';
import { closeSteps } from '../state/actions/playback.ts';
import { askAboutTree, describe } from '../state/actions/show.ts';
import { type Problem, problemOf, typeStateOf } from '../state/model.ts';
import { compared, comparisonClosed } from '../state/transitions/pointing.ts';

const DEFAULTS = { text: '', from: 'auto' };

export function Compare(): ReactNode {
  const [{ text, from }, setFields] = usePanelFields('compare', DEFAULTS);
  const comparison = usePage((state) => state.comparison);
  const settings = usePage((state) => typeStateOf(state, page.registry.general).description?.settings);
  const [problem, setProblem] = useState<Problem>();
  const convention = comparison?.convention;
  const verdict = comparison && verdictOf(comparison);

  useEffect(() => void page.jobs.enqueue(() => describe(page, page.registry.general)), []);

  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (comparison || problem) outcome.current?.closest('[role="tabpanel"]')?.scrollBy({ top: innerHeight });
  }, [comparison, problem]);

  const compare = async (event?: FormEvent): Promise<void> => {
    event?.preventDefault();
    setProblem(undefined);
    // It is the finished tree that is compared.
    finishTyping(page);
    void closeSteps(page);
    const result = await askAboutTree(
      page,
      (engine, subject) => engine.compare(subject, text, from),
      (error) => setProblem(problemOf(error, text)),
    );
    if (result) page.apply(compared, result);
  };

  return (
    <>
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
            <button type="button" onClick={() => page.apply(comparisonClosed)}>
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
        {verdict && (
          <p>
            <strong>{verdict.outcome}</strong> {verdict.difference} <strong>{verdict.convention}</strong>{' '}
            <span className="hint">{verdict.remarks}</span>
          </p>
        )}
      </div>
      {convention && (
        <button
          type="button"
          onClick={() => {
            changeSetting(page, convention.setting, convention.value);
            void compare();
          }}
        >
          Use that convention
        </button>
      )}
    </>
  );
}
