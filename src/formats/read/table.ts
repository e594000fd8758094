import { InputError } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import { readCsv } from '../csv.ts';
import { findColumns, guessColumns } from './field-names.ts';
import { linkRows } from './parent-rows.ts';
import type { Parsed } from './parsed.ts';

/** CSV or TSV of id and parent. Other columns become details. */
export function readTable(text: string): Parsed {
  const { header, rows, notices } = readCsv(text, (cells) => findColumns(cells) !== undefined);
  const named = findColumns(header);
  if (named) return { ...linkRows(header, rows, named, text), notices };

  // No header that is known: the first row is either a foreign header or already data.
  const all = readCsv(text, () => true);
  const below = all.rows.map(({ cells }) => cells);
  const columns = guessColumns([all.header, ...below.slice(0, 1000)]);
  if (!columns) {
    throw new InputError(
      `A table needs columns for id and parent, and its header is "${shortened(header.join(', '), 60)}"`,
    );
  }
  const { id, parent, label } = columns;
  const [firstId, firstParent] = [all.header[id], all.header[parent]];
  const isData =
    !firstParent ||
    below.some((cells) => [cells[id], cells[parent]].some((cell) => cell === firstId || cell === firstParent));
  const start = text.search(/\S/);
  const first = { cells: all.header, start, end: text.indexOf('\n', start) };
  const names = isData ? all.header.map((_, column) => `Column ${column + 1}`) : all.header;
  const roles = `column ${id + 1} is the id and column ${parent + 1} the parent${label < 0 ? '' : `, with names in column ${label + 1}`}`;
  const notice = `No header names a parent, so it was assumed that ${roles}.`;
  return {
    ...linkRows(names, isData ? [first, ...all.rows] : all.rows, columns, text),
    notices: [...all.notices, notice],
  };
}
