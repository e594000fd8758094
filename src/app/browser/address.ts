import { LIMITS } from '../../core/limits.ts';
import { afterPause, asActivity } from '../../engine/activity.ts';
import type { Shown } from '../../view/viewing.ts';
import { openEntry } from '../state/actions/address.ts';
import { chooseType } from '../state/actions/opening.ts';
import { showsFile } from '../state/file-contents.ts';
import { type PageState, type Problem, problemOf, typeStateOf } from '../state/model.ts';
import { arranged, practised } from '../state/transitions/arranging.ts';
import { failed } from '../state/transitions/messages.ts';
import { FORMAT_VERSION } from '../storage/format.ts';
import { readLink, writeLink } from '../storage/link.ts';
import { dropWaitingWrites, intendedAddress, writeHistory } from './history.ts';
import { hasFlag, page } from './use-page.ts';

/** Browsers throttle a page that rewrites its address more often. */
const PAUSE = 120;

/** How many addresses are being opened. Meanwhile, none is written. */
let opening = 0;
/** Shown in place of a link that could not be opened. The link stays in the address bar until the user moves on. */
let standIn: Shown | undefined;

/** Shows what the address holds, or else the user's own work. */
export async function openAddress(): Promise<void> {
  let problem: Problem | undefined;
  const id: unknown = history.state?.document;
  opening += 1;
  try {
    page.apply(arranged, { isPresenting: hasFlag('present') });
    const link = await readLink(location.hash);
    page.apply(
      practised,
      link?.practice === undefined ? undefined : { work: link.work, seed: link.practice, topic: link.topic },
    );
    if (page.get().practice) return;
    problem = await openEntry(page, link, typeof id === 'string' ? id : undefined);
  } catch (error) {
    problem = problemOf(error);
    page.apply(practised, undefined);
    await chooseType(page, page.get().type);
  } finally {
    opening -= 1;
  }
  standIn = problem && page.get().shown;
  if (problem) page.apply(failed, problem);
  else await rewriteAddress();
}

function flagsOf({ embedded, isPresenting }: PageState): string {
  return `${embedded ? '&embed=1' : ''}${isPresenting ? '&present=1' : ''}`;
}

/** The address of the work shown; `undefined` if that is too large for one. */
export async function currentLink(): Promise<string | undefined> {
  const state = page.get();
  const fragment = state.shown && (await writeLink({ work: state.shown.work, display: state.display }));
  return fragment && `${location.href.split('#')[0]}#${fragment}${flagsOf(state)}`;
}

/** The document that is on the canvas. A sample has no id. */
function idOf(state: PageState): string {
  return typeStateOf(state, state.shown?.work.type).id ?? '';
}

/**
 * An entry of the history remembers its document, which is how a reload and Back find this tab's own work again. Without
 * a link, as for a file, the address names only the type.
 */
export function writeEntry(link?: string, method: 'pushState' | 'replaceState' = 'replaceState'): void {
  const state = page.get();
  const bare = `#type=${state.shown?.work.type}&v=${FORMAT_VERSION}${flagsOf(state)}`;
  writeHistory(method, { document: idOf(state) }, link ?? bare);
}

async function rewriteAddress(): Promise<void> {
  const { shown } = page.get();
  const address = intendedAddress();
  const link = showsFile(page.get()) ? undefined : await asActivity(currentLink());
  const state = page.get();
  const isCurrent = shown === state.shown && address === intendedAddress();
  if (shown && isCurrent && !opening && !state.practice && shown !== standIn) writeEntry(link);
}

export function keepAddress(): void {
  let isPausing = false;
  let isStale = false;
  // The first change is written at once, and those that follow closely after a pause.
  const write = (): void => {
    isStale = isPausing;
    if (isStale) return;
    // Packing a long link would hold up the frame that shows its tree.
    if ((page.get().shown?.work.input.length ?? 0) > LIMITS.linkLength) afterPause(PAUSE / 2, rewriteAddress);
    else queueMicrotask(rewriteAddress);
    isPausing = true;
    afterPause(PAUSE, () => {
      isPausing = false;
      if (isStale) write();
    });
  };
  page.subscribe((state, before) => {
    const { shown, practice } = state;
    const isOther = idOf(state) !== idOf(before);
    const isSame = shown === before.shown && !isOther && state.isPresenting === before.isPresenting && !before.practice;
    if (!shown || practice || isSame) return;
    // Until a long link is packed, a reload must not find that of the tree before.
    const isLongAndNew = shown.work.input.length > LIMITS.linkLength && shown.treeKey !== before.shown?.treeKey;
    if ((isLongAndNew || (isOther && showsFile(state))) && !opening) writeEntry();
    else if (isOther && !opening) writeHistory('replaceState', { document: idOf(state) });
    write();
  });
  // A reload must not find an address older than the autosave.
  addEventListener('beforeunload', () => void (isStale && rewriteAddress()));
  addEventListener('popstate', () => {
    dropWaitingWrites();
    if (hasFlag('embed') === page.get().embedded) void asActivity(openAddress());
    else location.reload();
  });
}
