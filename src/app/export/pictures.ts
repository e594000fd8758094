import type { Size } from '../../scene/projection.ts';

export interface Picture {
  readonly blob: Blob;
  readonly warning?: string;
}

/** One file of the format `svg`, `png` or `pdf`. Only a PDF has more than one page. */
export async function pictureOf(format: string, pages: readonly string[], size: Size): Promise<Picture> {
  if (format === 'svg') return { blob: new Blob([pages[0]], { type: 'image/svg+xml' }) };
  if (format === 'png') return { blob: await (await import('./png.ts')).pngOf(pages[0], size) };
  const [{ pdfOf }, { FONTS }] = await Promise.all([
    import('../../formats/pdf/write.ts'),
    import('../../formats/pdf/inline-fonts.ts'),
  ]);
  const { bytes, warning } = await pdfOf(pages, size, FONTS);
  return { blob: new Blob([bytes], { type: 'application/pdf' }), warning };
}

/** A ZIP with a picture for each page. The numbers have leading zeros, so that the names sort in order. */
export async function zipOf(format: string, pages: readonly string[], size: Size): Promise<Picture> {
  const files: Record<string, Uint8Array> = {};
  for (const [at, page] of pages.entries()) {
    const { blob } = await pictureOf(format, [page], size);
    const number = String(at + 1).padStart(String(pages.length).length, '0');
    files[`step-${number}.${format}`] = new Uint8Array(await blob.arrayBuffer());
  }
  const { zipSync } = await import('fflate');
  return { blob: new Blob([zipSync(files) as Uint8Array<ArrayBuffer>], { type: 'application/zip' }) };
}
