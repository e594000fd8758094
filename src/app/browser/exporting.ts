import type { StepChoice } from '../../engine/filmstrip.ts';
import { copyImage, copyText } from '../export/clipboard.ts';
import { askAboutTree } from '../state/actions/show.ts';
import { attempt, confirm, download, Explained, shownOnCanvas } from './sharing.ts';
import { page } from './use-page.ts';

/** Made in the page from the SVG, since it needs a canvas. */
export const PNG = 'png';

/** The tree, only what the canvas shows of it, or a filmstrip of its steps. */
export type Extent = 'tree' | 'shown' | StepChoice;

async function exported(format: string, extent: Extent): Promise<{ blob: Blob; extension: string }> {
  const written = format === PNG ? 'svg' : format;
  const result = await askAboutTree(page, (engine, subject) =>
    extent === 'all' || extent === 'changes'
      ? engine.filmstrip(subject, written, extent)
      : engine.export(subject, written, extent === 'shown' ? shownOnCanvas() : undefined),
  );
  if (!result) throw new Explained();
  const { text, size, extension } = result;
  if (format === PNG && size)
    return { blob: await (await import('../export/png.ts')).pngOf(text, size), extension: PNG };
  return { blob: new Blob([text], { type: size ? 'image/svg+xml' : 'text/plain' }), extension };
}

export function downloadAs(format: string, extent: Extent): Promise<void> {
  return attempt(async () => {
    const file = await exported(format, extent);
    download(file.blob, `${page.get().type}.${file.extension}`);
  });
}

export function copyAs(format: string, title: string, extent: Extent): Promise<void> {
  return attempt(async () => {
    // Safari lets a page copy only during the click, so the clipboard is handed a promise.
    const blob = exported(format, extent).then((file) => file.blob);
    await (format === PNG ? copyImage(blob) : copyText(blob.then((each) => each.text())));
    confirm(`Copied as ${title}.`);
  });
}
