import { messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { chooseType, resume } from '../state/actions/editing.ts';
import { visit } from '../state/actions/visiting.ts';
import { type Problem, problemOf, type Shown } from '../state/model.ts';
import { practised } from '../state/transitions/arranging.ts';
import { failed } from '../state/transitions/messages.ts';
import { readLink, writeLink } from '../storage/link.ts';
import { FORMAT_VERSION } from '../storage/schema.ts';
import { isEmbedded, page } from './use-page.ts';

/** Browsers throttle a page that rewrites its address more often. */
const PAUSE = 120;

let opening = false;
/** Shown in place of a link that could not be opened. The link stays in the address bar until the user moves on. */
let standIn: Shown | undefined;

/** Shows what the address holds, or else the user's own work. */
export async function openAddress(): Promise<void> {
  let problem: Problem | undefined;
  opening = true;
  try {
    const link = await readLink(location.hash);
    page.apply(
      practised,
      link?.practice === undefined ? undefined : { work: link.work, seed: link.practice, topic: link.topic },
    );
    if (page.get().practice) {
      opening = false;
      return;
    }
    if (link && !link.onlyType) {
      const { work, display } = link;
      const onError = (error: unknown): void => {
        problem = { ...problemOf(error, work.input), message: `This link cannot be drawn. ${messageOf(error)}` };
      };
      // An embedded page has no other way to open the steps.
      const opensSteps = page.get().embedded && work.operations.length > 0;
      await visit(page, opensSteps ? { ...work, step: work.step ?? 0 } : work, { source: 'a link', display, onError });
      await resume(page, work.type);
    }
    if (!link || link.onlyType || problem) await chooseType(page, link?.work.type ?? page.get().type);
  } catch (error) {
    problem = problemOf(error);
    page.apply(practised, undefined);
    await chooseType(page, page.get().type);
  }
  opening = false;
  standIn = problem && page.get().shown;
  if (problem) page.apply(failed, problem);
  else void rewriteAddress();
}

/** The address of the work shown; `undefined` if that is too large for one. */
export async function currentLink(): Promise<string | undefined> {
  const { shown, display, embedded } = page.get();
  const fragment = shown && (await writeLink({ work: shown.work, display }));
  return fragment && `${location.href.split('#')[0]}#${fragment}${embedded ? '&embed=1' : ''}`;
}

async function rewriteAddress(): Promise<void> {
  const { shown } = page.get();
  const address = location.href;
  const link = await currentLink();
  const state = page.get();
  if (!shown || opening || state.practice || shown !== state.shown || shown === standIn || address !== location.href)
    return;
  history.replaceState(null, '', link ?? linkToOwnWork(shown));
}

function linkToOwnWork({ work }: Shown): string {
  return `#type=${work.type}&v=${FORMAT_VERSION}`;
}

export function keepAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stale = false;
  // The first change is written at once, and those that follow closely after a pause.
  const write = (): void => {
    stale = timer !== undefined;
    if (stale) return;
    // Packing a long link would hold up the frame that shows its tree.
    if ((page.get().shown?.work.input.length ?? 0) > LIMITS.linkLength) setTimeout(rewriteAddress, PAUSE / 2);
    else queueMicrotask(rewriteAddress);
    timer = setTimeout(() => {
      timer = undefined;
      if (stale) write();
    }, PAUSE);
  };
  page.subscribe(({ shown, practice }, before) => {
    if (!shown || practice || (shown === before.shown && !before.practice)) return;
    // Until a long link is packed, a reload must not find that of the tree before.
    const isLongAndNew = shown.work.input.length > LIMITS.linkLength && shown.treeKey !== before.shown?.treeKey;
    if (isLongAndNew && !opening) history.replaceState(null, '', linkToOwnWork(shown));
    write();
  });
  // A reload must not find an address older than the autosave.
  addEventListener('beforeunload', () => void (stale && rewriteAddress()));
  addEventListener('hashchange', () => {
    if (isEmbedded() === page.get().embedded) void openAddress();
    else location.reload();
  });
}
