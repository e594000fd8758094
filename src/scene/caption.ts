import { advanceOf, graphemesOf, NARROW, printable } from './metrics.ts';

/** A caption wraps to so many lines. Each line break in the label allows one more, up to `MOST_BROKEN_LINES`. */
const MOST_LINES = 3;
const MOST_BROKEN_LINES = 8;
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

/** A line break in the label breaks the line. One in the value is shown as a sign, as a document's strings may be long. */
export function captionOf(label: string, value: string, columns: number): Caption {
  // A label of blanks would leave its edge ending in nothing.
  if (value === '' && /^[ \t\n]+$/.test(label)) return wrapped(label.replace(/[ \t]/g, '␣'), '', columns, MOST_LINES);
  if (!label.includes('\n')) return wrapped(label, value, columns, MOST_LINES);
  const parts = label.split(/\r?\n/);
  const most = Math.min(MOST_BROKEN_LINES, MOST_LINES + parts.length - 1);
  const lines: Line[] = [];
  let cut = false;
  for (let at = 0; at < parts.length && !cut; at++) {
    const isLast = at === parts.length - 1;
    const part = wrapped(parts[at], isLast ? value : '', columns, most - lines.length);
    lines.push(...part.lines);
    cut = part.cut;
    if (cut || isLast || lines.length < most) continue;
    const last = lines[most - 1];
    lines[most - 1] = { ...last, label: `${last.label}…`, width: last.width + NARROW };
    cut = true;
  }
  return { lines, width: Math.max(...lines.map((line) => line.width)), cut };
}

/** Wraps to lines of `columns` narrow characters, between words if it can, and cuts what is left between graphemes. */
function wrapped(label: string, value: string, columns: number, mostLines: number): Caption {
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
      if (lines.length === mostLines - 1) break;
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
