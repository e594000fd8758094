import { InputError, messageOf } from '../../core/errors.ts';
import type { Excerpt } from '../../scene/scene.ts';
import { copyText } from '../export/clipboard.ts';
import { dismissed, said } from '../state/transitions/messages.ts';
import { toJson } from '../storage/schema.ts';
import { currentLink } from './address.ts';
import { page } from './use-page.ts';

const TOPIC = 'sharing';

let fading: ReturnType<typeof setTimeout> | undefined;

export function confirm(text: string): void {
  page.apply(said, { topic: TOPIC, text });
  fading = setTimeout(() => page.apply(dismissed, TOPIC), 3_000);
}

/** There is nothing to share, and the user has been told why. */
export class Explained extends Error {}

/** Runs a way of sharing, and says so if it fails. */
export async function attempt(share: () => Promise<void>): Promise<void> {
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

export function download(blob: Blob, name: string): void {
  const anchor = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

let onCanvas: Excerpt | undefined;

/** The canvas alone knows which nodes it has room for. */
export function noteShown({ visible, style }: Excerpt): void {
  onCanvas = { visible, style };
}

export function shownOnCanvas(): Excerpt | undefined {
  // A tree that is being drawn by hand is on another canvas.
  return page.get().isSketching ? undefined : onCanvas;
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
