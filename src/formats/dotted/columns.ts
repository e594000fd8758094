const SEPARATORS = [' > ', '/', '\\', '::', '.', '>', '|', ':'];

/** A column such as `1.2.1`, `shop.fruit` or `a/b`, in which rows begin as others do. */
export function pathColumn(rows: readonly (readonly string[])[]): { column: number; separator: string } | undefined {
  for (let column = 0; column < Math.min(8, rows[0]?.length ?? 0); column++) {
    const cells = rows.map((each) => (each[column] ?? '').replace(/\.0?$/, ''));
    const all = new Set(cells);
    if (all.has('') || all.size < cells.length) continue;
    for (const separator of SEPARATORS) {
      const parents = cells.flatMap((cell) =>
        cell.lastIndexOf(separator) > 0 ? cell.slice(0, cell.lastIndexOf(separator)) : [],
      );
      const listed = parents.filter((parent) => all.has(parent)).length;
      // Prices and dates also hold such signs, so a path of numbers needs its parents listed.
      const areShared =
        !/^\d/.test(cells[0]) && parents.length === cells.length && 2 * new Set(parents).size <= parents.length + 1;
      if (2 * listed > parents.length || (areShared && !cells[0].includes('@'))) return { column, separator };
    }
  }
  return undefined;
}
