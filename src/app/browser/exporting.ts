import type { Exported } from '../../engine/export.ts';
import type { StepChoice } from '../../engine/filmstrip.ts';
import { asSaved } from '../../engine/table-formats.ts';
import type { Excerpt } from '../../scene/scene.ts';
import { allVisible } from '../../scene/visible-tree.ts';
import { copyImage, copyText } from '../export/clipboard.ts';
import { snapshotOf } from '../export/snapshot.ts';
import { answerAbout, onTyped } from '../state/actions/asking.ts';
import { saidOfWork } from '../state/transitions/messages.ts';
import { attempt, confirm, download, Explained, fileNameFor, shownOnCanvas } from './sharing.ts';
import { page } from './use-page.ts';

/** Made in the page from the SVG, since it needs a canvas. */
export const PNG = 'png';

/** The tree, only what the canvas shows of it, or a filmstrip of its steps. */
export type Extent = 'tree' | 'shown' | StepChoice;

/** Of the whole tree, the excerpt is the nodes in sight, with the way to them from the root. */
function excerptOf(canvas: Element | null | undefined): Excerpt | undefined {
  const [excerpt, tree] = [shownOnCanvas(), page.get().shown?.tree];
  if (!canvas || !excerpt || !tree) return excerpt;
  const open = new Set<number>();
  for (const { dataset } of canvas.querySelectorAll<SVGElement>('[data-box]'))
    for (let box = tree.parent[Number(dataset.box)]; box >= 0 && !open.has(box); box = tree.parent[box]) open.add(box);
  return { style: excerpt.style, visible: allVisible(tree, (box) => !open.has(box)) };
}

async function exported(format: string, extent: Extent): Promise<{ blob: Blob; extension: string }> {
  const written = format === PNG ? 'svg' : format;
  const isOfView = extent === 'shown' && page.get().display.view === 'whole' && !page.get().isSketching;
  const canvas = isOfView ? document.querySelector<SVGSVGElement>('[role="tree"]') : undefined;
  // In the view of the whole tree, what is shown is what the camera has in sight.
  const result = await onTyped(page, async (shown) =>
    canvas && written === 'svg'
      ? snapshotOf(canvas)
      : answerAbout(page, shown, (engine, subject) =>
          extent === 'all' || extent === 'changes'
            ? engine.filmstrip(subject, written, extent)
            : engine.export(subject, written, extent === 'shown' ? excerptOf(canvas) : undefined),
        ),
  );
  if (!result) throw new Explained();
  const { text, size, extension, warning }: Exported = result;
  if (warning) page.apply(saidOfWork, { topic: 'file', text: warning });
  if (format === PNG && size)
    return { blob: await (await import('../export/png.ts')).pngOf(text, size), extension: PNG };
  // `text()` leaves out a byte-order mark, so the clipboard gets none.
  return { blob: new Blob([asSaved(text, extension)], { type: size ? 'image/svg+xml' : 'text/plain' }), extension };
}

export function downloadAs(format: string, extent: Extent): Promise<void> {
  return attempt(async () => {
    const file = await exported(format, extent);
    download(file.blob, fileNameFor(file.extension));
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
