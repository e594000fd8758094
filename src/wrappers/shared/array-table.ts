import type { Cell, Table } from '../../protocol/table.ts';

/** A table that is one line of cells, each with a name under it. */
export function arrayTable<Node>(
  title: string,
  length: number,
  cellAt: (index: number) => Cell<Node> & { readonly name?: string },
): Table<Node> {
  return {
    title,
    length,
    row(index) {
      const { name, ...cell } = cellAt(index);
      return { name, cells: [cell] };
    },
  };
}
