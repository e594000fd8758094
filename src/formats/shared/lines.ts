export interface Line {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The lines that hold anything, each without its trailing spaces. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const line = text.slice(start, found < 0 ? text.length : found);
    const filled = line.trimEnd();
    if (filled) yield { text: filled, start, end: start + filled.length };
    start += line.length + 1;
  }
}

/** Spaces in place of all but the line ends, so that another reader skips it and every offset stays. */
export function blanked(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}

/** The YAML or TOML between rules at the top of a note. */
export function frontMatterOf(text: string): { body: string; end: number } | undefined {
  const found =
    /^\s*(---|\+\+\+)[ \t]*\n((?:[ \t]*[\w"'#-][^\n]*[:=][\s\S]*?\n)?)[ \t]*(?:\1|\.\.\.)[ \t]*(?:\n|$)/.exec(
      text.slice(0, 20_000),
    );
  return found ? { body: found[2].trim(), end: found[0].length } : undefined;
}

/** A line of a drawn tree that leads to a child, as `tree`, npm, Maven and Windows draw it. */
export const UNICODE_BRANCH = /^[\s│┃]*[├└╰┣┗][─━]/;

/** `ls -R` heads each folder after the first with a blank line and its path. */
export function isListing(text: string): boolean {
  const top = text.slice(0, 20_000);
  return /\n\n[^\s:/]*\/[^\n:]*:\n/.test(top) && !/^(?:[ \t]+\S|- |total \d)/m.test(top);
}

/** `L----13`: a branch that names its side. A fifth dash is the key's minus sign. */
export const SIDED_BRANCH = /^[\s|]*([LR])-{3,4} ?(?=\S)/;
