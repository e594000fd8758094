import { findColumns } from '../read/field-names.ts';
import { pathColumn } from '../read/sheets/columns.ts';
import { isSheet } from './clues.ts';
import type { InputFormat } from './format.ts';

export const dottedFormat: InputFormat = {
  id: 'dotted',
  title: 'Column of paths',
  extensions: ['csv', 'tsv', 'xlsx'],
  rate(clues) {
    const { rows } = clues;
    if (!isSheet(clues) || rows.length < 3 || /^[\d.,]+[BKMGT]?\t\D*[/.]/.test(clues.lines[0])) return false;
    return (pathColumn(rows) ?? pathColumn(rows.slice(1))) && (findColumns(rows[0]) ? 'possible' : 'fitting');
  },
  read: async (text) => (await import('../read/sheets/sheets.ts')).readPathColumn(text),
};
