import type { InputFormat } from '../../protocol/format.ts';
import { hasCommentBlock, isMail, isSheet, isSource, YAML_KEY } from '../shared/clues.ts';
import { SIDED_BRANCH, UNICODE_BRANCH } from '../shared/lines.ts';
import { LINES } from '../shared/measures.ts';
import { ASCII_BRANCH } from './patterns.ts';

export const outlineFormat: InputFormat = {
  id: 'outline',
  title: 'Outline',
  group: 'Common',
  extensions: ['org'],
  rate(clues, ratingOf) {
    const { lines } = clues;
    const top = lines.slice(0, 6);
    if (top.some((line) => /[┐┘╮╯┌╭┤]/.test(line)) || isOtherDrawing(lines) || isMail(clues)) return 'last';
    if (top.some((line) => UNICODE_BRANCH.test(line) || SIDED_BRANCH.test(line)) || /^[^\s{["]\S*─[┬─]─/.test(lines[0]))
      return 'fitting';
    if (
      hasCommentBlock(lines) ||
      (clues.delimiter === ',' && isSheet(clues) && clues.rows.every(({ length }) => length > 3))
    )
      return 'last';
    if (isSource(clues) && !lines.every((line, at) => at === 0 || ASCII_BRANCH.test(line))) return 'last';
    if (lines.some((line) => ASCII_BRANCH.test(line))) return 'likely';
    const marked = lines.filter((line) =>
      /^\s*(?:[-*+•◦▪●○■·\uf000-\uf0ff]+|#+|=+|\d+(?:\.\d+)*[.)]?|\(?(?:\w|[ivxIVX]+)[.)]|[o§](?=\t))\s+\p{L}/u.test(
        line,
      ),
    ).length;
    const isIndented = lines.some((line) => line.search(/\S/) > lines[0].search(/\S/));
    const isProse = 3 * lines.filter((line) => line.trim().split(' ').length > 9).length > lines.length;
    const areSettings = 2 * lines.filter((line) => YAML_KEY.test(line)).length > lines.length;
    if (areSettings && ratingOf('yaml') === 'sure') return 'last';
    // Prose has its numbered sections too, but they are far apart.
    const isOutline = isProse ? marked > 1 && 4 * marked > lines.length : marked > 1 || isIndented;
    return isOutline ? 'likely' : 'last';
  },
  mayBeKeys: ({ lines }) => lines.every((line) => /^[\d\s.,]*$/.test(line)),
  keywords: /^\[INFO\]|^\s*(?:`{3}|~{3}).*|^\s*o\t|^[ \t|]*[LR](?=-{3})|^Root:/gm,
  vouches: 'long',
  measure: LINES,
  read: async (text, options) => (await import('./read.ts')).readOutline(text, options),
};

/** A graph of commits or a sketch, whose lines run between the labels. */
function isOtherDrawing(lines: readonly string[]): boolean {
  const isCommit = (line: string): boolean =>
    /^[|\\/ ]*\*[|\\/. -]* (?:commit )?(?=[a-f]*\d)[\da-f]{7,40}\b/.test(line);
  return lines.some(
    (line) => isCommit(line) || (/^[\s|\\/_]{2,}$/.test(line) && /[\\/]/.test(line) && /\S.*\S/.test(line)),
  );
}
