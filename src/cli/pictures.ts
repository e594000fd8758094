import { readFileSync } from 'node:fs';
import { counted } from '../core/text.ts';
import type { Size } from '../scene/projection.ts';
import { refuseToOverwrite, writeOutput } from './files.ts';
import { FONT_FILES } from './fonts.ts';
import { tell } from './terminal.ts';

/** These are drawn from the SVG. */
export const PICTURE_FORMATS: readonly string[] = ['svg', 'png', 'pdf'];

/** Where a step's number goes in the name of its file: `%d`, or `%03d` for leading zeros. */
export const STEP_NUMBER = /%(0\d)?d/;

/** One file. Only a PDF has more than one page. */
export async function pictureOf(format: string, pages: readonly string[], size: Size): Promise<string | Uint8Array> {
  if (format === 'svg') return pages[0];
  if (format === 'png') return (await import('./png.ts')).pngOf(pages[0], size);
  const fonts = { regular: readFileSync(FONT_FILES.regular), bold: readFileSync(FONT_FILES.bold) };
  const { bytes, warning } = await (await import('../formats/pdf/write.ts')).pdfOf(pages, size, fonts);
  if (warning) tell(warning);
  return bytes;
}

/** A file for each page, numbered from 1. None may be the file `source`, which the tree was read from. */
export async function writeNumbered(
  { format, output, source }: { format: string; output: string; source?: string },
  pages: readonly string[],
  size: Size,
): Promise<void> {
  const names = pages.map((_, at) => output.replace(STEP_NUMBER, (_, digits = 0) => `${at + 1}`.padStart(digits, '0')));
  if (source) for (const name of names) refuseToOverwrite(source, name);
  for (const [at, name] of names.entries()) await writeOutput(name, await pictureOf(format, [pages[at]], size));
  tell(`Wrote ${counted(names.length, 'picture')}: ${[...new Set([names[0], names.at(-1)])].join(' to ')}`);
}
