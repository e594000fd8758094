import type { InputFormat } from '../../protocol/format.ts';
import { LINES } from '../shared/measures.ts';
import { GUIDES, UPPER_BRANCH } from './patterns.ts';

export const sidewaysFormat: InputFormat = {
  id: 'sideways',
  title: 'Tree on its side',
  group: 'Diagrams and outlines',
  rate(clues) {
    const lines = clues.lines.filter((line) => /[^\s│┃|]/.test(line));
    if (lines.length < 2 || lines.some((line) => /[├┬┐┘┤╮╯]/.test(line))) return false;
    const guides = lines.map((line) => GUIDES.exec(line)?.[0] ?? '');
    const columns = guides.map(({ length }) => length);
    const root = columns.indexOf(Math.min(...columns));
    // Something stands above the root, where no outline has anything.
    if (
      root === 0 ||
      columns.lastIndexOf(columns[root]) > root ||
      columns.some((column, at) => column === columns[at - 1])
    )
      return false;
    if (guides.some((each) => UPPER_BRANCH.test(each))) return 'declared';
    const isRightAligned = lines.every(({ length }) => length === lines[0].length);
    return (
      lines.every((line) => /^\s*(?:-> ?)?(?:-?\d+|\p{L})$/u.test(line)) &&
      lines.length > 2 &&
      !isRightAligned &&
      'fitting'
    );
  },
  vouches: 'always',
  measure: LINES,
  read: async (text) => (await import('./read.ts')).readSideways(text),
};
