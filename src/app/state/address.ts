import { messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { type Link, readLink, writeLink } from '../storage/link.ts';
import { FORMAT_VERSION } from '../storage/schema.ts';
import { chooseType, turnTo } from './editing.ts';
import { enqueue, problemOf } from './jobs.ts';
import { type Problem, type Shown, usePage } from './store.ts';
import { visit } from './visiting.ts';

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
    if (link && !link.onlyType) {
      turnTo(link.work.type);
      await enqueue(
        () => visitLink(link),
        (error) => {
          problem = { ...problemOf(error, link.work.input), message: `This link cannot be drawn. ${messageOf(error)}` };
        },
      );
    }
    if (!link || link.onlyType || problem) await chooseType(link?.work.type ?? usePage.getState().type);
  } catch (error) {
    problem = problemOf(error);
    await chooseType(usePage.getState().type);
  }
  opening = false;
  standIn = problem && usePage.getState().shown;
  if (problem) usePage.setState({ problem });
  else void rewriteAddress();
}

function visitLink({ work, display }: Link): Promise<void> {
  // An embedded page has no other way to open the steps.
  const opensSteps = usePage.getState().embedded && work.operations.length > 0;
  return visit(opensSteps ? { ...work, step: work.step ?? 0 } : work, 'a link', display);
}

/** The address of the work shown; `undefined` if that is too large for one. */
export async function currentLink(): Promise<string | undefined> {
  const { shown, display, embedded } = usePage.getState();
  const fragment = shown && (await writeLink({ work: shown.work, display }));
  return fragment && `${location.href.split('#')[0]}#${fragment}${embedded ? '&embed=1' : ''}`;
}

async function rewriteAddress(): Promise<void> {
  const { shown } = usePage.getState();
  const address = location.href;
  const link = await currentLink();
  const state = usePage.getState();
  if (!shown || opening || shown !== state.shown || shown === standIn || address !== location.href) return;
  history.replaceState(null, '', link ?? `#type=${shown.work.type}&v=${FORMAT_VERSION}`);
}

export function keepAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stale = false;
  // The first change is written at once, and those that follow closely after a pause.
  const write = (): void => {
    stale = timer !== undefined;
    if (stale) return;
    // Packing a long link would hold up the frame that shows its tree.
    if ((usePage.getState().shown?.work.input.length ?? 0) > LIMITS.linkLength) setTimeout(rewriteAddress, PAUSE / 2);
    else queueMicrotask(rewriteAddress);
    timer = setTimeout(() => {
      timer = undefined;
      if (stale) write();
    }, PAUSE);
  };
  usePage.subscribe((state, before) => {
    if (state.shown !== before.shown) write();
  });
  // A reload must not find an address older than the autosave.
  addEventListener('beforeunload', () => void (stale && rewriteAddress()));
  addEventListener('hashchange', () => {
    if (isEmbedded() === usePage.getState().embedded) void openAddress();
    else location.reload();
  });
}

export function isEmbedded(): boolean {
  return [location.hash, location.search].some((part) => new URLSearchParams(part.slice(1)).get('embed') === '1');
}
