import { InputError, messageOf } from '../../core/errors.ts';
import { OPEN_FIELD } from '../../engine/opened.ts';
import { boxesOf, typeStateOf } from '../state/model.ts';
import { dismissed, said, saidOfWork } from '../state/transitions/messages.ts';
import { toJson } from '../storage/format.ts';
import { currentLink } from './address.ts';
import { isLocalHost } from './local-address.ts';
import { onCanvas } from './on-canvas.ts';
import { page } from './use-page.ts';

const TOPIC = 'sharing';

let fading: ReturnType<typeof setTimeout> | undefined;

export function confirm(text: string, shownFor: number = 3_000): void {
  page.apply(saidOfWork, { topic: TOPIC, text });
  fading = setTimeout(() => page.apply(dismissed, TOPIC), shownFor);
}

/** There is nothing to share, and the user has been told why. */
export class Explained extends Error {}

/** Runs a way of sharing, and says so if it fails. */
export async function attempt(share: () => Promise<void>): Promise<void> {
  clearTimeout(fading);
  page.apply(dismissed, TOPIC);
  const about = boxesOf(page.get());
  try {
    await share();
  } catch (error) {
    if (error instanceof Explained) return;
    const text = error instanceof InputError ? error.message : `The browser refused that: ${messageOf(error)}`;
    page.apply(said, { topic: TOPIC, text, isError: true, about });
  }
}

export function download(blob: Blob, name: string): void {
  const anchor = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A download is named after the file that its tree is from, or else after its type. */
export function fileNameFor(extension: string): string {
  const state = page.get();
  const stem = typeStateOf(state).name?.replace(/(?<=.)\.\w{1,12}$/, '') ?? state.type;
  return `${stem}.${extension}`;
}

export function saveWork(): void {
  const { shown, display } = page.get();
  if (shown) download(new Blob([toJson({ work: shown.work, display })]), fileNameFor('espalier'));
}

/** What is on the page, but in neither a link nor a saved file, as a sentence. */
function leftOut(): string {
  const state = page.get();
  const { draft, draftSettings, toggled } = typeStateOf(state);
  const parts = [
    (draft !== undefined || draftSettings) && 'the text that is not drawn yet',
    onCanvas?.isFocused && 'the place that you have moved to',
    toggled?.length && 'the nodes that you collapsed or expanded',
    state.comparison && 'the comparison',
  ].filter((part) => typeof part === 'string');
  return parts.length > 0 ? ` It leaves out ${new Intl.ListFormat('en').format(parts)}.` : '';
}

/** With the secret of `espalier open`, a link would show that command's input and not its own. */
function withoutSecret(address: string): string {
  const url = new URL(address);
  url.searchParams.delete(OPEN_FIELD);
  return url.href;
}

export async function linkToShare(): Promise<string> {
  const address = await currentLink();
  if (address) return withoutSecret(address);
  saveWork();
  page.apply(saidOfWork, {
    topic: TOPIC,
    text: `This work is too large for a link, so it was saved as a file. “Open file” restores it.${leftOut()}`,
  });
  throw new Explained();
}

const ONLY_HERE = ' It works only on this computer: for others, see “A public page” in Help.';

/** Says how the copying of a link has ended. */
export function reportLink(copied: Promise<void>): Promise<void> {
  return attempt(async () => {
    await copied;
    const caveats = leftOut() + (isLocalHost(location.hostname) ? ONLY_HERE : '');
    if (leftOut()) page.apply(saidOfWork, { topic: TOPIC, text: `Link copied.${caveats}` });
    else confirm(`Link copied.${caveats}`, caveats ? 8_000 : undefined);
  });
}
