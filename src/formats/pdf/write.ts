import { create, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import drawSvg from 'svg-to-pdfkit';
import { InputError } from '../../core/errors.ts';
import { counted, withCommas } from '../../core/text.ts';

// A PDF is drawn from the SVG of each page, so it follows every style and layout. This module is large, with its
// libraries, and is loaded only when a PDF is asked for.

const POINTS_A_PIXEL = 0.75;
/** Acrobat shows no page over 200 inches a side. A larger one is set smaller, which loses nothing. */
const LONGEST_SIDE = 14_400;
/** The time goes to the labels, and this many take about half a minute. */
const MOST_LABELS = 50_000;
const MOST_NAMED = 8;

/** The files of a monospaced font, as wide as the one that the boxes were sized for. */
export interface Fonts {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
}

/** A page for each SVG, all of the size given in pixels. The text stays text, and the font is embedded. */
export async function pdfOf(
  pages: readonly string[],
  { width, height }: { readonly width: number; readonly height: number },
  fonts: Fonts,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; warning?: string }> {
  const labels = pages.reduce((sum, svg) => sum + (svg.match(/<text /g)?.length ?? 0), 0);
  if (labels > MOST_LABELS) {
    throw new InputError(
      `The PDF would have ${withCommas(labels)} labels, and the limit is ${withCommas(MOST_LABELS)}. Export an SVG, or less of the tree`,
    );
  }
  const scale = Math.min(POINTS_A_PIXEL, LONGEST_SIDE / Math.max(width, height));
  // With no default font, PDFKit does not look for Helvetica.
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info: { Creator: 'Espalier' } });
  const bytes = toBytes(pdf);
  for (const [name, file] of Object.entries(fonts)) pdf.registerFont(name, file);
  const { settable, lacking } = glyphCheckFor(fonts);
  for (const svg of pages) {
    pdf.addPage({ size: [width * scale, height * scale], margin: 0 }).scale(scale);
    drawSvg(pdf, settable(withoutHalos(svg)), 0, 0, {
      width,
      height,
      assumePt: true,
      fontCallback: (_, isBold) => (isBold ? 'bold' : 'regular'),
    });
  }
  pdf.end();
  return { bytes: await bytes, warning: lacking.size > 0 ? warningOf([...lacking]) : undefined };
}

/** The library knows no `paint-order`, and would draw a label's halo over its letters. */
function withoutHalos(svg: string): string {
  return svg.replace(/(<(?:text|tspan)\b[^>]*? stroke=")[^"]*/g, '$1none');
}

/** `settable` puts U+FFFD in place of each character that cannot be set, and adds that character to `lacking`. */
function glyphCheckFor({ regular }: Fonts): { settable(svg: string): string; lacking: ReadonlySet<string> } {
  const font = create(regular) as Font;
  const lacking = new Set<string>();
  const settable = (svg: string): string =>
    svg
      // Tooltips and variation selectors are not drawn.
      .replace(/<title>[^<]*<\/title>|\p{Variation_Selector}/gu, '')
      .replace(/\P{ASCII}/gu, (character) => {
        if (font.hasGlyphForCodePoint(character.codePointAt(0) as number)) return character;
        lacking.add(character);
        return '\ufffd';
      });
  return { settable, lacking };
}

function warningOf(lacking: readonly string[]): string {
  const rest = lacking.length - MOST_NAMED;
  const named = lacking.slice(0, MOST_NAMED).join(' ') + (rest > 0 ? ` and ${counted(rest, 'other character')}` : '');
  return `The PDF's font lacks ${named}, so \ufffd stands there. SVG and PNG use your system's fonts.`;
}
