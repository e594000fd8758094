import { sampleLines } from '../scan.ts';

// This is kept apart from csv.ts, so that a table can be recognised without loading its parser.

/** Of two that fit equally well the earlier wins, since commas also stand in numbers and names. */
const DELIMITERS = ['\t', ';', '|', '│', ','];
const QUOTED = /"[^"]*"/g;

/** The sign that splits the most lines into the same number of cells. A space if columns are only aligned. */
export function findDelimiter(text: string): string {
  const lines = sampleLines(text).map((line) => line.replace(QUOTED, '""'));
  const declared = /^"?sep=([,;|\t])/i.exec(text)?.[1];
  if (declared) return declared;
  const scores = DELIMITERS.map((delimiter) => scoreOf(lines.map((line) => line.split(delimiter).length)));
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  if (lines.length > 1 && lines.every((line) => /^\d+ +\d+$/.test(line))) return ' ';
  return /^\s*\S+ +\S/.test(lines[0] ?? '') && /\b(?:id|parent|ppid)\b/i.test(lines[0]) ? ' ' : ',';
}

/** Lines that are split at all count, and those that agree with the commonest width count twice. */
function scoreOf(widths: readonly number[]): number {
  const split = widths.filter((width) => width > 1);
  return split.length + Math.max(0, ...split.map((width) => split.filter((other) => other === width).length));
}

/** A line such as `|---|---|`, `+----+` or `├────┤`. */
export function isRule(line: string): boolean {
  return /^[-+=:| \u2500-\u257f]+$/.test(line) && /--|==|──/.test(line);
}
