import { checkNodeCount } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { forEachLine, isSpace, sampleLines } from '../shared/scan.ts';
import { findDelimiter } from '../shared/tables/delimiter.ts';
import { IdIndex } from '../shared/tables/id-index.ts';
import { type Columns, findColumns } from '../shared/tables/parent-columns.ts';
import { NO_PARENT, nodeOfRow } from '../shared/tables/parent-rows.ts';
import { isEdgeList } from './arrows.ts';

/** A row that may be no node: totals, a rule, or a count of rows. */
const ASIDE = /^[,\t]*(?:(?:grand )?total|sum|sep=|[^\w,\t])/i;

const PLACES = 6;

/** A header on the first line, then full rows with no quotes and no padding, whose parents are all there. */
export function fastParseTable(text: string): Parsed | undefined {
  const delimiter = findDelimiter(text);
  const headerEnd = text.indexOf('\n');
  const header = text.slice(0, headerEnd).split(delimiter);
  const columns = findColumns(header);
  const isTidy = !ASIDE.test(header[0]) && header.every((name) => name !== '' && name === name.trim());
  if (!columns || !isTidy || !',\t'.includes(delimiter) || text.includes('"') || isEdgeList(sampleLines(text)))
    return undefined;
  const rows = rowsOf(text, headerEnd + 1, delimiter, header, columns);
  const tree = new PackedTree(
    text,
    { detailsOf: (own) => nodeOfRow({ cells: own.split(delimiter), start: 0, end: 0 }, header, columns).details },
    rows?.count,
  );
  return rows && hangInPreorder(rows, tree) ? { roots: tree.roots(), notices: [] } : undefined;
}

interface Rows {
  readonly count: number;
  /** For each row from 1, the start and end of itself, of its label and of its parent. */
  readonly places: Int32Array;
  readonly ids: IdIndex;
}

function rowsOf(
  text: string,
  from: number,
  delimiter: string,
  header: readonly string[],
  columns: Columns,
): Rows | undefined {
  let lines = 0;
  forEachLine(text, (start, end) => end > start && checkNodeCount(lines++));
  const ids = new IdIndex(lines);
  const places = new Int32Array(PLACES * lines);
  const stop = delimiter.charCodeAt(0);
  /** Where each cell of the row in hand starts, and the next row. */
  const starts = new Int32Array(header.length + 1);
  let count = 0;
  for (let at = from; at < text.length; at++) {
    let cell = 0;
    for (starts[0] = at; ; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 10;
      if (code !== stop && code !== 10) continue;
      if (at > starts[cell] && (isSpace(text.charCodeAt(starts[cell])) || isSpace(text.charCodeAt(at - 1))))
        return undefined;
      starts[++cell] = at + 1;
      if (code === 10) break;
    }
    const id = text.slice(starts[columns.id], starts[columns.id + 1] - 1);
    const first = text.charCodeAt(starts[0]);
    const mayBeAside = (first < 48 || first > 57) && ASIDE.test(text.slice(starts[0], at));
    if (cell !== header.length || mayBeAside || id === '' || id === header[columns.id] || ids.get(id) !== undefined)
      return undefined;
    ids.set(id, ++count);
    const label =
      columns.label >= 0 && starts[columns.label + 1] - starts[columns.label] > 1 ? columns.label : columns.id;
    const row = PLACES * count;
    [places[row], places[row + 1]] = [starts[0], at];
    [places[row + 2], places[row + 3]] = [starts[label], starts[label + 1] - 1];
    [places[row + 4], places[row + 5]] = [starts[columns.parent], starts[columns.parent + 1] - 1];
  }
  return count > 0 ? { count, places, ids } : undefined;
}

/** In preorder, every later walk reads memory in order. False if a parent is missing, or there is a cycle. */
function hangInPreorder({ count, places, ids }: Rows, tree: PackedTree): boolean {
  const [firstChild, next] = [new Int32Array(count + 1), new Int32Array(count + 1)];
  for (let row = count; row > 0; row--) {
    const name = tree.text.slice(places[PLACES * row + 4], places[PLACES * row + 5]);
    const named = ids.get(name) ?? (NO_PARENT.test(name) && !name.includes('.') ? TOP : undefined);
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
    const node = tree.add(places[PLACES * row]);
    tree.set(node, Column.range + 1, places[PLACES * row + 1]);
    tree.setStretch(node, Column.label, places[PLACES * row + 2], places[PLACES * row + 3]);
    tree.hang(node, parent);
    if (next[row]) pending.push(next[row], parent);
    if (firstChild[row]) pending.push(firstChild[row], node);
  }
  return tree.count === count;
}
