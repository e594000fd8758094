import { InputError, messageOf } from '../../core/errors.ts';
import type { Excerpt } from '../../scene/scene.ts';
import { copyImage, copyText } from '../export/clipboard.ts';
import { askAboutTree } from '../state/actions/show.ts';
import { dismissed, said } from '../state/transitions/messages.ts';
import { toJson } from '../storage/schema.ts';
import { currentLink } from './address.ts';
import { page } from './use-page.ts';

/** Made in the page from the SVG, since it needs a canvas. */
export const PNG = 'png';
const TOPIC = 'sharing';

let fading: ReturnType<typeof setTimeout> | undefined;

function confirm(text: string): void {
  page.apply(said, { topic: TOPIC, text });
  fading = setTimeout(() => page.apply(dismissed, TOPIC), 3_000);
}

/** There is nothing to share, and the user has been told why. */
class Explained extends Error {}

/** Runs a way of sharing, and says so if it fails. */
async function attempt(share: () => Promise<void>): Promise<void> {
  clearTimeout(fading);
  page.apply(dismissed, TOPIC);
  try {
    await share();
  } catch (error) {
    if (error instanceof Explained) return;
    const text = error instanceof InputError ? error.message : `The browser refused that: ${messageOf(error)}`;
    page.apply(said, { topic: TOPIC, text, isError: true });
  }
}

function download(blob: Blob, name: string): void {
  const anchor = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

let onCanvas: Excerpt | undefined;

/** The canvas alone knows which nodes it has room for. */
export function noteShown({ cutting, style }: Excerpt): void {
  onCanvas = { cutting, style };
}

async function exported(format: string, onlyShown: boolean): Promise<{ blob: Blob; extension: string }> {
  const result = await askAboutTree(page, (engine, subject) =>
    engine.export(subject, format === PNG ? 'svg' : format, onlyShown ? onCanvas : undefined),
  );
  if (!result) throw new Explained();
  const { text, size, extension } = result;
  if (format === PNG && size)
    return { blob: await (await import('../export/png.ts')).pngOf(text, size), extension: PNG };
  return { blob: new Blob([text], { type: size ? 'image/svg+xml' : 'text/plain' }), extension };
}

export function downloadAs(format: string, onlyShown: boolean): Promise<void> {
  return attempt(async () => {
    const file = await exported(format, onlyShown);
    download(file.blob, `${page.get().type}.${file.extension}`);
  });
}

export function copyAs(format: string, title: string, onlyShown: boolean): Promise<void> {
  return attempt(async () => {
    // Safari lets a page copy only during the click, so the clipboard is handed a promise.
    const blob = exported(format, onlyShown).then((file) => file.blob);
    await (format === PNG ? copyImage(blob) : copyText(blob.then((each) => each.text())));
    confirm(`Copied as ${title}.`);
  });
}

export function saveWork(): void {
  const { shown, display } = page.get();
  if (shown) download(new Blob([toJson({ work: shown.work, display })]), `${shown.work.type}.espalier`);
}

export function copyLink(): Promise<void> {
  return attempt(async () => {
    const link = currentLink().then((address) => {
      if (address) return address;
      saveWork();
      page.apply(said, {
        topic: TOPIC,
        text: 'This work is too large for a link, so it was saved as a file. “Open file” restores it.',
      });
      throw new Explained();
    });
    await copyText(link);
    confirm('Link copied.');
  });
}
