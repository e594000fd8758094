import type { InputFormat } from '../../protocol/format.ts';
import { isSheet } from '../shared/clues.ts';
import { findColumns } from '../shared/tables/parent-columns.ts';
import { depthColumn, depthIn } from './columns.ts';

export const depthsFormat: InputFormat = {
  id: 'depths',
  title: 'Column of depths',
  group: 'Documents and tables',
  extensions: ['csv', 'tsv', 'xlsx'],
  rate(clues) {
    const { rows } = clues;
    const at = rows.slice(0, 20).findIndex((cells) => depthColumn(cells) >= 0);
    if (!isSheet(clues) || (at >= 0 && findColumns(rows[at]))) return false;
    const depths = rows.slice(at + 1).map((cells) => depthIn(cells[at < 0 ? 0 : depthColumn(rows[at])]));
    const descend = depths.length > 1 && depths.every((depth, row) => depth <= (depths[row - 1] ?? depth) + 1);
    if (at >= 0) return (descend || depths.every((depth) => depth >= depths[0])) && 'sure';
    // With no header, a depth must come again, or it is only a row's number.
    return (
      descend &&
      new Set(depths).size < depths.length &&
      depths[1] > depths[0] &&
      rows.every((cells) => /\p{L}/u.test(cells[1] ?? '')) &&
      'fitting'
    );
  },
  keywords: /\b\d+\b/g,
  vouches: 'long',
  read: async (text) => (await import('./read.ts')).readDepths(text),
};
