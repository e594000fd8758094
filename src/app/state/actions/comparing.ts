import { extensionOf } from '../../../engine/work.ts';
import { settled } from '../../../view/viewing.ts';
import { COMPARE_PANEL } from '../answers.ts';
import { type Problem, problemOf } from '../model.ts';
import type { Page } from '../page.ts';
import { compared, comparisonClosed } from '../transitions/judging.ts';
import { answerAbout, onTyped } from './asking.ts';
import { show } from './show.ts';

export const COMPARE_FIELDS = { text: '', from: 'auto' };

/** Holds the finished tree against a file, or else the panel's text. Resolves with what is wrong with that second tree. */
export async function compareWith(page: Page, file?: File): Promise<Problem | undefined> {
  const fields = page.get().panels[COMPARE_PANEL];
  const { text, from } = { ...COMPARE_FIELDS, ...fields };
  let input = text;
  let problem: Problem | undefined;
  page.apply(comparisonClosed);
  await onTyped(
    page,
    async (shown) => {
      const finished = shown.view.step ? await show(page, settled(shown)) : shown;
      const comparison = await answerAbout(page, finished, async (engine, subject) => {
        const decoded = file && (await engine.decode(file));
        input = decoded?.text ?? input;
        return engine.compare(subject, input, from, file && extensionOf(file.name), decoded?.gaps);
      });
      if (comparison && fields === page.get().panels[COMPARE_PANEL]) page.apply(compared, comparison);
    },
    (error) => {
      problem = problemOf(error, input);
    },
  );
  return problem;
}
