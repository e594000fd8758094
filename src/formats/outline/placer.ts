import { isSpace, matchAt } from '../shared/scan.ts';

/** Markdown marks a heading with `#`, and AsciiDoc and wikis with `=`. */
const HEADING = /(#{1,6}|={1,6})[ \t]+(?=\S)/y;

const STARS = /(\*+)[ \t]+(?=\S)/y;

/** Word's bullets of the second and third level are an `o` and a sign of a symbol font, each before a tab. */
const BULLET =
  /(?:([*-])\1*|[+•◦▪▫‣⁃●○■–·]|[o§Ø➢\uf000-\uf0ff](?=\t)|(\d{1,9}[.)]|(?:[a-zA-Z]|[IVX]{2,5}|[ivx]{2,5})[.)]|\(\w{1,3}\)))[^\S\n]+(?=\S)/y;

const SECTION = /(\d+(?:\.\d+)*)\.?[ \t]+(?=\S)/y;

const TAB_WIDTH = 4;

/** Where a line's label starts, and its rank: a line is the child of the last one with a lower rank. */
export interface Placement {
  readonly start: number;
  readonly rank: number;
  readonly number?: string;
  readonly isBullet?: boolean;
}

/** Tells how deep each line of an outline lies, from its indent and its mark. Lines are given in order. */
export class Placer {
  /** Stars at the start of a line make a heading, and other lines are text. */
  readonly isOrg: boolean;
  readonly #text: string;
  readonly #hasSections: boolean;
  readonly #hasNumbers: boolean;
  /** The signs that are bullets in this text, even with nothing after them. */
  readonly #bullets: ReadonlySet<string>;
  /** A list that lost its indents on the way from a word processor goes deeper with each new kind of mark. */
  readonly #isFlat: boolean;
  readonly #openMarks: { kind: string; last: string }[] = [];

  constructor(text: string, sample: readonly string[], isOrgFile: boolean) {
    this.#text = text;
    this.#hasSections = isSectioned(sample);
    this.#hasNumbers = sample.some((line) => /^\s*\d+[.)]\s+\S/.test(line));
    this.#bullets = new Set(sample.flatMap((line) => /^\s*([-*+•◦]) +\S/.exec(line)?.[1] ?? []));
    this.isOrg =
      sample.some((line) => /^\* /.test(line)) &&
      (isOrgFile ||
        sample.some((line) => /^#\+\w+:|^ *(?::PROPERTIES:|SCHEDULED:|DEADLINE:)/.test(line)) ||
        hasBodies(sample));
    const first = sample.map((line) => matchAt(BULLET, line, 0)).find(Boolean);
    this.#isFlat = sample.every((line) => /^\S/.test(line)) && Boolean(first && (first[2] || /\t/.test(first[0])));
  }

  /** Headings rank below zero, and a bullet just above the plain text of its column, so that it goes under that. */
  place(lineStart: number): Placement {
    const text = this.#text;
    let indent = 0;
    let start = lineStart;
    for (; text[start] !== '\n' && isSpace(text.charCodeAt(start)); start++) {
      indent += text[start] === '\t' ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
    }
    const section = this.#hasSections && matchAt(SECTION, text, start);
    if (section) return { start: SECTION.lastIndex, rank: section[1].split('.').length - 100, number: section[1] };
    const headings = this.isOrg ? STARS : text[start] === '#' || text[start] === '=' ? HEADING : undefined;
    const heading = start === lineStart && headings && matchAt(headings, text, start);
    if (heading) {
      this.#openMarks.length = 0;
      return { start: start + heading[0].length, rank: heading[1].length - 200 };
    }
    const bullet = matchAt(BULLET, text, start);
    if (!bullet) {
      const isEmptyBullet = this.#bullets.has(text[start]) && matchAt(/[^\S\n]*$/my, text, start + 1);
      const emptyNumber = this.#hasNumbers && matchAt(/(\d+[.)])[^\S\n]*$/my, text, start)?.[1];
      if (emptyNumber)
        return { start: start + emptyNumber.length, rank: indent + 1 / 2, number: emptyNumber, isBullet: true };
      if (indent === 0 && /\S/.test(text[start] ?? '')) this.#openMarks.length = 0;
      return isEmptyBullet ? { start: start + 1, rank: indent + 1 / 2, isBullet: true } : { start, rank: indent };
    }
    // Org mode and wikis repeat the mark to go deeper.
    const mark = bullet[0].trimEnd();
    const level = (bullet[1] ? mark.length : 1) + (this.#isFlat ? this.#levelOf(mark) : 0);
    return { start: start + bullet[0].length, rank: indent + level / (level + 1), number: bullet[2], isBullet: true };
  }

  #levelOf(mark: string): number {
    const open = this.#openMarks;
    const name = mark.replace(/[.()]/g, '');
    // An `i` after an `h` is a letter, and any other is a Roman one.
    const follows = open.some(
      ({ last }) => name.length === 1 && last.length === 1 && last.charCodeAt(0) + 1 === name.charCodeAt(0),
    );
    const [roman, letter] = name === name.toUpperCase() ? 'IA' : 'ia';
    const isRoman = /^[ivx]+$/i.test(name) && !follows;
    const kind = name === mark ? mark[0] : mark.replace(name, /^\d/.test(name) ? '1' : isRoman ? roman : letter);
    const known = open.findIndex((each) => each.kind === kind);
    if (known >= 0) open.length = known;
    return open.push({ kind, last: name }) - 1;
  }
}

/** Whether plain lines stand between headings of several stars. */
function hasBodies(lines: readonly string[]): boolean {
  return /^\* /.test(lines[0]) && lines.some((line) => /^\*\* /.test(line));
}

/** Numbers such as 2.1 give the depth only if their parents are there too, unlike "2.5 kg flour". */
function isSectioned(lines: readonly string[]): boolean {
  const numbers = lines.map((line) => matchAt(SECTION, line.trimStart(), 0)?.[1]);
  return numbers.some((number) => number?.endsWith('.1') && numbers.includes(number.slice(0, -2)));
}
