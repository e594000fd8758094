import type { Csv } from './csv.ts';

const TOTALS = /^(?:(?:grand )?totals?|sum):?$/i;
/** How the notes under a table begin. */
const NOTE =
  /^(?:[*†©]|# |\(c\)|(?:notes?|sources?|legend|total \w+)\s*:|(?:exported|generated|printed|created|downloaded|(?:last )?updated|report (?:run|generated))(?: (?:on|at|by|from)\b|:| \d)|page \d|as of\b|end of |confidential\b|\d+ (?:rows?|records?)\b)/i;
const LONGEST_FOOTER = 8;

/** Takes totals and notes off the foot of a table, unless a row proves to be a node. A note shows two signs of being one. */
export function skipFooter({ header, rows, skipped }: Csv, isNode?: (name: string, at: number) => boolean): void {
  const isAside = (at: number): boolean => {
    const filled = rows[at].cells.filter(Boolean);
    const [first] = filled;
    if (TOTALS.test(first)) return !isNode?.(first, at);
    const { cells } = rows[at];
    const above = rows.slice(0, Math.min(at, 100)).filter((row) => !NOTE.test(row.cells[0]));
    const isSentence = /\S \S+ \S|\S: \S/.test(first) && filled.length === 1 && first === cells[0];
    const signs = [
      NOTE.test(first),
      isSentence,
      rows.slice(Math.max(1, at - 2), at + 1).some(({ followsGap }) => followsGap),
      // It is unlike the rows above: it is narrower, or it has spaces where they have an id.
      (cells.length < header.length && above.every((row) => row.cells.length >= header.length)) ||
        (first.includes(' ') && above.every((row) => /^\S+$/.test(row.cells[0]))),
    ];
    const isNote = signs.filter(Boolean).length > 1 && (signs[0] || filled.length === 1);
    return isNote && at > 0 && !isNode?.(first, at);
  };
  for (let left = LONGEST_FOOTER; left > 0 && rows.length > 0 && isAside(rows.length - 1); left--)
    skipped.push(...rows.splice(-1));
}

/** The same test on the clues of a text, so that a note does not spoil the rating of the rows above it. */
export function withoutFooter(rows: readonly (readonly string[])[]): readonly (readonly string[])[] {
  const isAside = ([first, ...rest]: readonly string[]): boolean =>
    NOTE.test(first) || (!rest.some(Boolean) && /\S \S+ \S+ \S/.test(first));
  const kept = rows.findLastIndex((cells) => !isAside(cells) && cells.some(Boolean)) + 1;
  return kept > 1 && rows.length - kept <= LONGEST_FOOTER && rows[0].length > 1 ? rows.slice(0, kept) : rows;
}
