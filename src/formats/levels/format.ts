import type { InputFormat } from '../../protocol/format.ts';
import { fromHeader, isSheet } from '../shared/clues.ts';
import { findColumns } from '../shared/tables/parent-columns.ts';
import { isStaircase, leadingWords, namedLevels } from './columns.ts';

export const levelsFormat: InputFormat = {
  id: 'levels',
  title: 'A column a level',
  group: 'Documents and tables',
  extensions: ['csv', 'tsv', 'xlsx'],
  rate(clues) {
    const { rows, delimiter } = clues;
    const named = fromHeader(clues, (cells) => namedLevels(cells).length > 0 && !findColumns(cells));
    if (named && isSheet(named)) return 'sure';
    const columns = leadingWords(rows.slice(1));
    if (!isSheet(clues) || columns.length < 2 || rows.some((cells) => findColumns(cells))) return false;
    if (isStaircase(rows, columns) || isStaircase(rows.slice(1), columns))
      return delimiter === '\t' && !clues.text.includes('\t\n') ? 'possible' : 'fitting';
    // Rows begin alike, or leave out what the row above has.
    const firsts = rows.slice(1).map(([first]) => first);
    if (!firsts.includes('') && new Set(firsts).size === firsts.length) return false;
    const seconds = new Set(rows.map((cells) => cells[1]));
    // Any table may have a column of kinds. A hierarchy has two, one within the other.
    const isNested =
      firsts.includes('') || new Set(rows.map(([first, second]) => `${first}\n${second}`)).size < rows.length;
    return firsts.some((first) => first && seconds.has(first)) || columns.length === 2 || !isNested
      ? 'possible'
      : 'likely';
  },
  vouches: 'long',
  read: async (text) => (await import('./read.ts')).readLevels(text),
};
