/** Labels are monospaced, so that a box can be sized with no DOM: in a worker, on a server, in the command. */
export const FONT_FAMILY = "'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
export const FONT_SIZE = 15;
/** Badges, edge labels and the like are set at this size. They have room to grow to `FONT_SIZE`, so as never to be under 12 px. */
export const SMALL_FONT_SIZE = 13;
export const LINE_HEIGHT = 18;
/** A baseline lies this far below the middle of its line. `dominant-baseline` would do, but Word ignores it. */
export const BASELINE = 5.2;
/** Labels are just over 12 px at this scale, and are never drawn smaller. */
export const READABLE_ZOOM = 0.805;

/** No font in the list advances more than 0.603 em. */
export const NARROW: number = FONT_SIZE * 0.605;
const WIDE = FONT_SIZE * 1.02;
const EMOJI = FONT_SIZE * 1.3;

/** A hidden label is a run of these no-break spaces. */
export const BLANK = '\u00a0';

const PLAIN = /^[ -~]*$/;
const EMOJI_LIKE = /\p{Emoji_Presentation}|\p{Extended_Pictographic}|\u20e3/u;
const MONOSPACED = /^[ -\u052f\u2010-\u2027\u2212\u2248]/;
/** What would break the line, reorder the text around it, or make an exported SVG ill-formed. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

let segmenter: Intl.Segmenter | undefined;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\n' ? '↵' : /\s/.test(character) ? ' ' : '\ufffd'));
}

export function isPlain(text: string): boolean {
  return PLAIN.test(text);
}

export function advanceOf(grapheme: string): number {
  if (grapheme.length === 1 && grapheme < '\x7f') return NARROW;
  return EMOJI_LIKE.test(grapheme) ? EMOJI : MONOSPACED.test(grapheme) ? NARROW : WIDE;
}

/** The segmenter is slow, and needed only where code points can join. */
export function* graphemesOf(text: string): Iterable<string> {
  if (!/\p{M}|\u200d|[\u1100-\u11ff\u{10000}-\u{10ffff}]/u.test(text)) return yield* text;
  segmenter ??= new Intl.Segmenter();
  for (const { segment } of segmenter.segment(text)) yield segment;
}

export function widthOf(text: string): number {
  if (isPlain(text)) return text.length * NARROW;
  let width = 0;
  for (const grapheme of graphemesOf(printable(text))) width += advanceOf(grapheme);
  return width;
}
