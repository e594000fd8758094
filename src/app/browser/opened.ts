import { asActivity } from '../../engine/activity.ts';
import type { Opened } from '../../engine/opened.ts';
import type { Work } from '../../engine/work.ts';
import { FILES_SETTING } from '../../protocol/settings.ts';
import { counterpartOf } from '../../scene/relatives.ts';
import { openWork } from '../state/actions/opening.ts';
import { change } from '../state/actions/show.ts';
import { type Problem, problemOf, typeStateOf } from '../state/model.ts';
import { dismissed, failed, problemDismissed, said } from '../state/transitions/messages.ts';
import { openAddress } from './address.ts';
import { driver, page } from './use-page.ts';

// `espalier open` serves the page together with one input. The page asks for it with the secret in its address, and if
// the file is watched it keeps a request waiting for the next change.

const TOPIC = 'opened';

async function fetchOpened(secret: string, after?: number): Promise<Opened | undefined> {
  const address = `opened/${encodeURIComponent(secret)}${after === undefined ? '' : `?after=${after}`}`;
  return fetch(address)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
}

/** Shows the command's input. After a reload, or once the command has ended, it is the tab's own document that is shown. */
export async function showOpened(secret: string): Promise<void> {
  const opened = await fetchOpened(secret);
  const isKept = page.get().documents[history.state?.document] !== undefined;
  if (isKept && !opened?.isWatched) return openAddress();
  if (!opened) {
    await openAddress();
    return page.apply(said, {
      topic: TOPIC,
      text: 'The command that opened this page has ended, so its input is gone.',
    });
  }
  const problem = await openAfresh(opened);
  if (problem) {
    await openAddress();
    page.apply(failed, problem);
  }
  if (opened.isWatched) void follow(secret, opened, problem === undefined);
}

async function openAfresh({ work, name, display }: Opened): Promise<Problem | undefined> {
  let problem: Problem | undefined;
  const onError = (error: unknown): void => {
    problem = problemOf(error, work.input, work.settings);
  };
  await openWork(page, work, { name, fromFile: 'text', display, onError });
  return problem;
}

async function follow(secret: string, first: Opened, wasDrawn: boolean): Promise<void> {
  let drawn = wasDrawn ? first.work : undefined;
  let opened: Opened | undefined = first;
  for (
    opened = await fetchOpened(secret, opened.revision);
    opened;
    opened = await fetchOpened(secret, opened.revision)
  ) {
    const { work, name, problem } = opened;
    page.apply(dismissed, TOPIC);
    if (problem) {
      page.apply(said, { topic: TOPIC, text: `${problem}. This is “${name}” as it last was.`, isError: true });
      continue;
    }
    // The user may have gone on to other work, which a change of the file must not replace.
    const shown = page.get().shown?.work;
    const isShown = drawn?.type === work.type && shown?.type === work.type && shown.input === drawn.input;
    const fault = await asActivity(isShown ? showChange(work, shown) : openAfresh(opened));
    page.apply(fault ? (state) => failed(state, fault) : problemDismissed);
    if (!fault) drawn = work;
  }
  page.apply(said, { topic: TOPIC, text: `The command has ended, so “${first.name}” is no longer followed.` });
}

/** Shows the new text as a change of the same tree, with what the user has selected, collapsed and set. */
async function showChange(work: Work, shown: Work): Promise<Problem | undefined> {
  const before = page.get();
  const { step } = shown;
  const count = before.shown?.view.step?.count ?? 0;
  // Whoever was at the last step stays at the last, which is how a growing series is followed.
  const stepNow = work.step === null || step === null ? null : step === count - 1 ? Number.MAX_SAFE_INTEGER : step;
  const { [FILES_SETTING]: _, ...chosen } = shown.settings;
  const next = { ...work, settings: { ...chosen, ...work.settings }, step: stepNow };
  let problem: Problem | undefined;
  await page.jobs.enqueue(
    () => change(page, next),
    (error) => {
      problem = problemOf(error, work.input, next.settings);
    },
  );
  const [from, to] = [before.shown?.tree, page.get().shown?.tree];
  if (problem || !from || !to) return problem;
  const toggled = typeStateOf(before, work.type).toggled?.flatMap(
    (id) => to.id[counterpartOf(from, from.id.indexOf(id), to)] ?? [],
  );
  if (toggled?.length) await driver.redraw({ toggled });
  const selected = counterpartOf(from, before.selected, to);
  if (selected >= 0) await driver.click(selected);
  return undefined;
}
