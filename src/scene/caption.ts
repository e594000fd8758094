import { advanceOf, graphemesOf, NARROW, printable } from './metrics.ts';

const MOST_LINES = 3;
/** No more than this can be shown, however narrow the characters. */
const LONGEST_SHOWN = 800;
const BREAKS_AFTER = /[\s/\\,;.\-_]/;

interface Line {
  readonly label: string;
  readonly value: string;
  readonly width: number;
}

/** A label and its value as they are set in a box. */
export interface Caption {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly cut: boolean;
}

/** Wraps to lines of `columns` narrow characters, between words if it can, and cuts what is left between graphemes. */
export function captionOf(label: string, value: string, columns: number): Caption {
  const whole = label + value;
  const text = printable(whole.slice(0, LONGEST_SHOWN));
  const room = columns * NARROW + 0.01;
  const lines: Line[] = [];
  let start = 0;
  let at = 0;
  let width = 0;
  let lastBreak = { at: 0, width: 0 };

  const endLine = (end: number, lineWidth: number, ending: string = ''): void => {
    const split = Math.max(start, Math.min(end, label.length));
    const [head, tail] = [text.slice(start, split), text.slice(split, end)];
    lines.push({ label: tail ? head : head + ending, value: tail && tail + ending, width: lineWidth });
    start = end;
    width -= lineWidth;
    lastBreak = { at: 0, width: 0 };
  };

  for (const grapheme of graphemesOf(text)) {
    const advance = advanceOf(grapheme);
    // A space may hang past the end of a line, so as not to begin the next.
    if (width + advance > room + (grapheme === ' ' ? NARROW : 0) && at > start) {
      if (lines.length === MOST_LINES - 1) break;
      // A break early in the line would waste most of it.
      if (lastBreak.width > room / 4) endLine(lastBreak.at, lastBreak.width);
      else endLine(at, width);
    }
    at += grapheme.length;
    width += advance;
    if (BREAKS_AFTER.test(grapheme)) lastBreak = { at, width };
  }
  const cut = at < whole.length;
  endLine(at, width + (cut ? NARROW : 0), cut ? '…' : '');
  return { lines, width: Math.max(...lines.map((line) => line.width)), cut };
}
