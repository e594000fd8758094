import { Dict } from '../../core/collections/dict.ts';
import { HashSet } from '../../core/collections/sets.ts';
import { formatBrief } from '../../core/expression/format.ts';
import { asItems, isCollection, isNumeric, type Value } from '../../core/expression/values.ts';
import { shortened } from '../../core/text.ts';
import type { Row } from './read-table.ts';

interface GridCell {
  readonly text: string;
  /** `absent` is None, or a field that the row lacks. */
  readonly kind: 'text' | 'number' | 'absent';
}

/** A grid holds the first rows and columns of a table. */
export interface Grid {
  readonly header: readonly GridCell[];
  readonly rows: readonly (readonly GridCell[])[];
  readonly rowCount: number;
  readonly columnCount: number;
}

const MOST_ROWS = 100;
const MOST_COLUMNS = 30;
const CELL_ROOM = 60;

function cellOf(value: Value | undefined): GridCell {
  if (value === undefined || value === null) return { text: value === null ? 'None' : '', kind: 'absent' };
  if (typeof value === 'string') return { text: shortened(value, CELL_ROOM), kind: 'text' };
  return { text: formatBrief(value, CELL_ROOM), kind: isNumeric(value) ? 'number' : 'text' };
}

/** The result is `undefined` unless the value is a row or a collection of rows. */
export function gridOf(value: Value): Grid | undefined {
  if (!isCollection(value)) return undefined;
  const all = value instanceof Dict ? [value] : asItems(value);
  if (!all.every((row): row is Row => row instanceof Dict)) return undefined;
  const shown = all.slice(0, MOST_ROWS);
  const fields = new HashSet(shown.flatMap((row) => row.keys()));
  const columns = [...fields].slice(0, MOST_COLUMNS);
  const rows = shown.map((row) => columns.map((field) => cellOf(row.get(field))));
  // A heading is aligned as its column is.
  const header = columns.map((field, at): GridCell => {
    const isNumbers = rows.every((row) => row[at].kind !== 'text') && rows.some((row) => row[at].kind === 'number');
    return { text: cellOf(field).text, kind: isNumbers ? 'number' : 'text' };
  });
  return { header, rows, rowCount: all.length, columnCount: fields.size };
}
