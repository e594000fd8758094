import { InputError, messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import type { Size } from '../../scene/projection.ts';
import type { Excerpt } from '../../scene/scene.ts';
import { toJson } from '../storage/schema.ts';
import { currentLink } from './address.ts';
import { askAboutTree } from './jobs.ts';
import { dismiss, say, usePage } from './store.ts';

/** Made in the page from the SVG, since it needs a canvas. */
export const PNG = 'png';
const TOPIC = 'sharing';
const SHARPEST_SCALE = 3;

let fading: ReturnType<typeof setTimeout> | undefined;

function confirm(text: string): void {
  say({ topic: TOPIC, text });
  fading = setTimeout(() => dismiss(TOPIC), 3_000);
}

/** Runs a way of sharing, and says so if it fails. */
async function attempt(share: () => Promise<void>): Promise<void> {
  clearTimeout(fading);
  dismiss(TOPIC);
  try {
    await share();
  } catch (error) {
    const text = error instanceof InputError ? error.message : `The browser refused that: ${messageOf(error)}`;
    say({ topic: TOPIC, text, isError: true });
  }
}

function download(blob: Blob, name: string): void {
  const anchor = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

async function pngOf(svg: string, { width, height }: Size): Promise<Blob> {
  const most = Math.min(LIMITS.pngSide / Math.max(width, height), Math.sqrt(LIMITS.pngPixels / (width * height)));
  if (most < 1) {
    throw new InputError(
      `The tree is too large for a PNG: it needs ${withCommas(width)} × ${withCommas(height)} pixels, and the limit is ` +
        `${withCommas(LIMITS.pngSide)} a side and ${withCommas(LIMITS.pngPixels)} in all. Export it as SVG.`,
    );
  }
  const scale = Math.min(SHARPEST_SCALE, most);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

let onCanvas: Excerpt | undefined;

/** The canvas alone knows which nodes it has room for. */
export function noteShown({ cutting, style }: Excerpt): void {
  onCanvas = { cutting, style };
}

async function exported(format: string, onlyShown: boolean): Promise<{ blob: Blob; extension: string } | undefined> {
  const result = await askAboutTree((engine, subject) =>
    engine.export(subject, format === PNG ? 'svg' : format, onlyShown ? onCanvas : undefined),
  );
  if (!result) return undefined;
  const { text, size, extension } = result;
  if (format === PNG && size) return { blob: await pngOf(text, size), extension: PNG };
  return { blob: new Blob([text], { type: size ? 'image/svg+xml' : 'text/plain' }), extension };
}

export function downloadAs(format: string, onlyShown: boolean): Promise<void> {
  return attempt(async () => {
    const file = await exported(format, onlyShown);
    if (file) download(file.blob, `${usePage.getState().type}.${file.extension}`);
  });
}

export function copyAs(format: string, title: string, onlyShown: boolean): Promise<void> {
  return attempt(async () => {
    const file = await exported(format, onlyShown);
    if (!file) return;
    if (format === PNG) await navigator.clipboard.write([new ClipboardItem({ 'image/png': file.blob })]);
    else await navigator.clipboard.writeText(await file.blob.text());
    confirm(`Copied as ${title}.`);
  });
}

export function saveWork(): void {
  const { shown, display } = usePage.getState();
  if (shown) download(new Blob([toJson({ work: shown.work, display })]), `${shown.work.type}.espalier`);
}

export function copyLink(): Promise<void> {
  return attempt(async () => {
    const link = await currentLink();
    if (!link) {
      saveWork();
      return say({
        topic: TOPIC,
        text: 'This work is too large for a link, so it was saved as a file. “Open file” restores it.',
      });
    }
    await navigator.clipboard.writeText(link);
    confirm('Link copied.');
  });
}
