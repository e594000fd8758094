import { gap } from '../../core/gaps.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { PathTree } from '../shared/path-tree.ts';
import { readCsv } from '../shared/tables/csv.ts';
import { skipFooter, withoutFooter } from '../shared/tables/footer.ts';
import { accountOf, addOtherCells, headless, SAMPLE } from '../shared/tables/sheets.ts';
import { isStaircase, leadingWords, levelColumns, namedLevels } from './columns.ts';

/** A column a level. Each row is a whole path, or leaves out the cells that the row above has. */
export function readLevels(text: string): Parsed {
  let sheet = readCsv(text, (cells) => namedLevels(cells).length > 0);
  let columns = namedLevels(sheet.header);
  const skipNotes = (): void => skipFooter(sheet, (name, at) => sheet.rows[at - 1]?.cells.includes(name) === true);
  if (columns.length > 0) {
    skipNotes();
    columns = levelColumns(
      sheet.header,
      sheet.rows.slice(0, SAMPLE).map(({ cells }) => cells),
    );
  } else {
    const whole = readCsv(text, () => true);
    const sample = withoutFooter(
      headless(whole)
        .rows.slice(0, SAMPLE)
        .map(({ cells }) => cells),
    );
    columns = leadingWords(sample.slice(1));
    const isData =
      isStaircase(sample, columns) ||
      (sample.slice(1).some((cells) => !cells[0] || cells[0] === sample[0][0]) &&
        !isStaircase(sample.slice(1), columns));
    sheet = isData ? headless(whole) : whole;
    if (!isData)
      sheet.notices.push(
        gap('guess', `The columns were taken as levels, under the header "${shortened(whole.header.join(', '), 60)}".`),
      );
    skipNotes();
  }
  if (columns.length < 2) throw errorAt('Expected two or more columns, one for each level', text, 0);

  const tree = new PathTree();
  let path: PlainNode[] = [];
  for (const row of sheet.rows) {
    const names = columns.map((column) => row.cells[column] ?? '');
    const first = names.findIndex(Boolean);
    if (first < 0 || first > path.length)
      throw errorAt('This row has nothing above it to go under', text, row.start, row.end);
    path = path.slice(0, first);
    for (const name of names.filter(Boolean)) {
      const start = row.start + Math.max(0, text.slice(row.start, row.end).indexOf(name));
      path.push(tree.child(path.at(-1), name, { start, end: start + name.length }));
    }
    addOtherCells(path[path.length - 1], sheet.header, row, columns);
  }
  return { roots: tree.roots, ...accountOf(sheet) };
}
