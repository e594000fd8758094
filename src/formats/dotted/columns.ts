import { plainName } from '../../core/field-roles.ts';

export interface PathColumn {
  readonly column: number;
  readonly separator: string;
}
const SEPARATORS = [' > ', '/', '\\', '::', '.', '>', '|', ':'];

/** A column such as `1.2.1`, `shop.fruit` or `a/b`, in which rows begin as others do. */
export function pathColumn(rows: readonly (readonly string[])[]): PathColumn | undefined {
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
      // A list of files need not name their folders, and has some files at its top.
      const areFiles =
        /[/\\]/.test(separator) &&
        3 * parents.length >= cells.length &&
        cells.every((cell) => !cell.includes('://')) &&
        2 * cells.filter((cell) => /\.[a-z]\w*$/i.test(cell)).length > cells.length;
      const areSized =
        separator === '/' &&
        parents.length === cells.length &&
        rows.every((each) => each.length === 2 && /^\d+$/.test(each[1 - column]) && /^\D/.test(each[column]));
      if (2 * listed > parents.length || areFiles || areSized || (areShared && !cells[0].includes('@')))
        return { column, separator };
    }
  }
  return undefined;
}

/** A column whose heading says that it holds paths. */
export function namedPathColumn(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): PathColumn | undefined {
  const column = pathHeading(header);
  const separator = ['/', '\\', ' > '].find((sign) => rows.some((cells) => cells[column]?.includes(sign)));
  return separator ? { column, separator } : undefined;
}

export function pathHeading(header: readonly string[]): number {
  return header.length > 1
    ? header.findIndex((name) =>
        /^(?:(?:full|file|relative|category)?path|file(?:name)?|fullname|folder|directory|key)$/.test(plainName(name)),
      )
    : -1;
}
