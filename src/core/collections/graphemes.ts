/** Below U+0300 every character stands alone, but for CR LF. */
const MAY_COMBINE = /[\u0300-\uffff]|\r\n/;

/** `Intl.Segmenter` takes quadratic time on a long string in some engines, so it sees a short window at a time. */
const WINDOW = 256;

/** Splits text into the characters that a reader sees: an emoji with its skin tone is one, and so is a letter with its accent. */
export function graphemesOf(text: string): string[] {
  if (!MAY_COMBINE.test(text)) return text.split('');
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const graphemes: string[] = [];
  let start = 0;
  let width = WINDOW;
  while (start < text.length) {
    const splitsPair = (text.codePointAt(start + width - 1) ?? 0) > 0xffff;
    const end = start + width + Number(splitsPair);
    const before = graphemes.length;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      // A grapheme that touches the end of the window may go on beyond it.
      if (start + segment.length === end && end < text.length) break;
      graphemes.push(segment);
      start += segment.length;
      if (width > WINDOW) break;
    }
    width = graphemes.length === before ? width * 2 : WINDOW;
  }
  return graphemes;
}

/** Marks, joiners, skin tones, flags, Hangul letters and two vowels of Thai and Lao join their neighbours. */
const JOINS = /[\p{M}\p{Cf}\p{Grapheme_Extend}\p{Emoji_Modifier}\p{Regional_Indicator}\u1100-\u11ff\u0e33\u0eb3]/u;

/** The items of a string are its graphemes, except that CR and LF are two, as they are in Python. */
export function charactersOf(text: string): string[] {
  if (!JOINS.test(text)) return Array.from(text);
  return graphemesOf(text).flatMap((grapheme) => (grapheme === '\r\n' ? ['\r', '\n'] : grapheme));
}
