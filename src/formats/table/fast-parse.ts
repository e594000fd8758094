import { LIMITS } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { matchAt, sampleLines } from '../shared/scan.ts';
import { findDelimiter } from '../shared/tables/delimiter.ts';
import { IdIndex } from '../shared/tables/id-index.ts';
import { type Columns, findColumns } from '../shared/tables/parent-columns.ts';
import { NO_PARENT, nodeOfRow } from '../shared/tables/parent-rows.ts';
import { isEdgeList } from './arrows.ts';
import { Cells } from './cells.ts';

/** A row that may be no node: totals, a rule, or a count of rows. */
const ASIDE = /["',;\t]*(?:(?:grand )?total|sum|sep=|[^\p{L}\p{N}_",;\t])/iuy;
const PLACES = 6;

/** A header on the first line, then full rows whose parents are all there. Cells may be quoted, but not padded. */
export function fastParseTable(text: string): Parsed | undefined {
  const delimiter = findDelimiter(text);
  if (!',;\t'.includes(delimiter) || isEdgeList(sampleLines(text)) || /^\s*[|│]/m.test(text.slice(0, 2_000)))
    return undefined;
  // Beside semicolons, a decimal comma is rewritten, and that gets a notice.
  if (delimiter === ';' && /(?:^|;)"?[-+−]?\d+,\d+"?(?:;|$)/m.test(text)) return undefined;
  const cells = new Cells(text, delimiter);
  if (!cells.readRow(0)) return undefined;
  const header = cells.all();
  const columns = findColumns(header);
  if (!columns || matchAt(ASIDE, text, 0) || header.includes('')) return undefined;

  const rows = rowsOf(cells, header, columns);
  const tree: PackedTree = new PackedTree(
    text,
    {
      spell: text.includes('""') ? (start, end) => cells.textOf(start, end) : undefined,
      detailsOf(node) {
        cells.readRow(tree.get(node, Column.range));
        return nodeOfRow({ cells: cells.all(), start: 0, end: 0 }, header, columns).details;
      },
    },
    rows?.count,
  );
  return rows && hangInPreorder(rows, cells, tree) ? { roots: tree.roots(), notices: [] } : undefined;
}

interface Rows {
  readonly count: number;
  /** For each row from 1, the start and end of itself, of its label and of its parent. */
  readonly places: Int32Array;
  readonly ids: IdIndex;
}

function rowsOf(cells: Cells, header: readonly string[], { id, label, parent }: Columns): Rows | undefined {
  const { text, starts, ends } = cells;
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines += 1;
  if (lines > LIMITS.nodes + 1) return undefined;
  const ids = new IdIndex(lines);
  const places = new Int32Array(PLACES * lines);
  let count = 0;
  for (let at = cells.end + 1; at < text.length; at = cells.end + 1) {
    if (!cells.readRow(at) || cells.count !== header.length || ends[id] === starts[id]) return undefined;
    const first = text.charCodeAt(starts[0]);
    if ((first < 48 || first > 57) && matchAt(ASIDE, text, at)) return undefined;
    if (ends[id] - starts[id] === header[id].length && text.startsWith(header[id], starts[id])) return undefined;
    if (!ids.set(++count, text, starts[id], ends[id])) return undefined;
    const named = label >= 0 && ends[label] > starts[label] ? label : id;
    const row = PLACES * count;
    places[row] = at;
    places[row + 1] = cells.end;
    places[row + 2] = starts[named];
    places[row + 3] = ends[named];
    places[row + 4] = starts[parent];
    places[row + 5] = ends[parent];
  }
  // A last row with no parent may be a note under the table.
  const isLastRoot = places[PLACES * count + 4] === places[PLACES * count + 5];
  return count > 0 && !(isLastRoot && /\s/.test(cells.all().find(Boolean) ?? '')) ? { count, places, ids } : undefined;
}

/** In preorder, every later walk reads memory in order. Returns false if a parent is missing, or there is a cycle. */
function hangInPreorder({ count, places, ids }: Rows, { text }: Cells, tree: PackedTree): boolean {
  const [firstChild, next] = [new Int32Array(count + 1), new Int32Array(count + 1)];
  for (let row = count; row > 0; row--) {
    const start = places[PLACES * row + 4];
    const end = places[PLACES * row + 5];
    const named = ids.get(text, start, end) ?? (isNoParent(text.slice(start, end)) ? TOP : undefined);
    if (named === undefined) return false;
    const parent = named === row ? TOP : named;
    next[row] = firstChild[parent];
    firstChild[parent] = row;
  }
  /** Rows to come back to, each with the node above it. */
  const pending = firstChild[TOP] ? [firstChild[TOP], TOP] : [];
  while (pending.length > 0) {
    const parent = pending.pop() as number;
    const row = pending.pop() as number;
    const node = tree.add(parent, places[PLACES * row]);
    tree.set(node, Column.range + 1, places[PLACES * row + 1]);
    tree.setStretch(node, Column.label, places[PLACES * row + 2], places[PLACES * row + 3]);
    if (next[row]) pending.push(next[row], parent);
    if (firstChild[row]) pending.push(firstChild[row], node);
  }
  return tree.count === count;
}

/** `0.0` could also be the id 0 as pandas writes it. */
function isNoParent(name: string): boolean {
  return NO_PARENT.test(name) && !name.includes('.');
}
