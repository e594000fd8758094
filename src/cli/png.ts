import { Resvg } from '@resvg/resvg-js';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { withCommas } from '../core/text.ts';
import type { Size } from '../scene/projection.ts';
import { FONT_FILES } from './fonts.ts';

/** A picture has twice the pixels of its SVG where the limits allow, so that it is sharp on a slide. */
const SCALE = 2;
const FAMILY = 'DejaVu Sans Mono';
/** The bundled font has Latin, Greek, Cyrillic and the common signs. */
const BEYOND_THE_FONT = /[\u0530-\u1dff\u2800-\uffff]/;

export function pngOf(svg: string, { width, height }: Size): Uint8Array {
  const scale = Math.min(
    SCALE,
    LIMITS.pngSide / Math.max(width, height),
    Math.sqrt(LIMITS.pngPixels / (width * height)),
  );
  if (scale < 1) {
    throw new InputError(
      `The picture would be ${withCommas(width)} by ${withCommas(height)} pixels, which is too large for a PNG. Write an SVG, or give --depth or --max-children`,
    );
  }
  const fontFiles = Object.values(FONT_FILES);
  // The system's fonts take time to list and differ between machines, so they only fill in what ours lacks.
  const font = { fontFiles, loadSystemFonts: BEYOND_THE_FONT.test(svg), defaultFontFamily: FAMILY };
  const withOurFont = svg.replace(/font-family="[^"]*"/, `font-family="${FAMILY}"`);
  return new Resvg(withOurFont, { font, fitTo: { mode: 'zoom', value: scale }, logLevel: 'off' }).render().asPng();
}
