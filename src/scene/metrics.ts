/** Labels are monospaced, so that a box can be sized with no DOM: in a worker, on a server, in the command. */
export const FONT_FAMILY = "'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
export const FONT_SIZE = 15;
export const SMALL_FONT_SIZE = 13;
export const BOX_HEIGHT = 32;
export const BOX_PADDING = 8;
export const MIN_BOX_WIDTH = 34;

/** No font in the list advances more than 0.603 em. */
const NARROW = FONT_SIZE * 0.605;
const WIDE = FONT_SIZE * 1.02;
const EMOJI = FONT_SIZE * 1.3;
const LONGEST_CAPTION = NARROW * 32;

const PLAIN = /^[ -~]*$/;
const EMOJI_LIKE = /\p{Emoji_Presentation}|\p{Extended_Pictographic}|\u20e3/u;
const MONOSPACED = /^[ -\u052f\u2010-\u2027\u2212\u2248]/;
/** What would break the line, reorder the text around it, or make an exported SVG ill-formed. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

let segmenter: Intl.Segmenter | undefined;

export interface Caption {
  readonly text: string;
  readonly width: number;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\n' ? '↵' : /\s/.test(character) ? ' ' : '\ufffd'));
}

export function isPlain(text: string): boolean {
  return PLAIN.test(text);
}

/** What a box reads, cut between graphemes if it is very long, and the width of that text. */
export function captionOf(label: string, value: string | undefined): Caption {
  const whole = value === undefined ? label : `${label}=${value}`;
  if (whole.length <= 32 && isPlain(whole)) return { text: whole, width: whole.length * NARROW };

  const start = printable(whole.slice(0, 400));
  let text = '';
  let width = 0;
  for (const grapheme of graphemesOf(start)) {
    const advance = EMOJI_LIKE.test(grapheme) ? EMOJI : MONOSPACED.test(grapheme) ? NARROW : WIDE;
    if (width + advance > LONGEST_CAPTION + 0.01) break;
    text += grapheme;
    width += advance;
  }
  return text.length < whole.length ? { text: `${text}…`, width: width + NARROW } : { text, width };
}

/** The segmenter is slow, and needed only where code points can join. */
function* graphemesOf(text: string): Iterable<string> {
  if (!/\p{M}|\u200d|[\u1100-\u11ff\u{10000}-\u{10ffff}]/u.test(text)) return yield* text;
  segmenter ??= new Intl.Segmenter();
  for (const { segment } of segmenter.segment(text)) yield segment;
}

export function boxWidthOf(caption: Caption): number {
  return Math.max(MIN_BOX_WIDTH, Math.ceil(caption.width) + 2 * BOX_PADDING);
}
