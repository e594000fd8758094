import { InputError } from '../errors.ts';
import { Dict } from './dict.ts';
import { equal } from './equality.ts';
import { describeKind, kindOf } from './kinds.ts';
import { type Comparison, holds } from './order.ts';
import { fieldOf, filledFieldOf, type Mapping, mappingOf, rowLike } from './rows.ts';
import { checkItemCount, checkNestedItemCount } from './sequences.ts';
import { HashSet, union } from './sets.ts';

// Relational algebra. A table is any iterable of rows, and a row is a plain object, a Map or a Dict.
// Every result is a new array. Repeated rows are kept, except by `project`.
// The difference of two tables is `difference` in sets.ts.

type IsMapping<Row> = Row extends Iterable<unknown> ? true : false;
export type Field<Row> = Row extends Iterable<[infer Key, unknown]> ? Key : keyof Row;
/** A clashing field of `Right` appears under a new name, such as `job_1`. */
type Joined<Left, Right> =
  IsMapping<Left> extends true ? Left : Left & Omit<Right, keyof Left> & Record<`${string}_${number}`, unknown>;
type Projected<Row, Kept> = IsMapping<Row> extends true ? Row : Pick<Row, Kept & keyof Row>;

/** Returns the rows that pass a test. */
export function bagof<Row>(table: Iterable<Row>, test: (row: Row) => boolean): Row[] {
  return [...table].filter((row) => test(row));
}

/** Returns the rows whose field stands in `comparison` to `value`. */
export function find<Row>(table: Iterable<Row>, field: Field<Row>, comparison: Comparison, value: unknown): Row[] {
  const read = comparison === '==' || comparison === '!=' ? fieldOf : filledFieldOf;
  return [...table].filter((row, at) => holds(read(row, field, at), comparison, value));
}

/** Returns the rows whose field equals `value`. */
export function select<Row>(table: Iterable<Row>, field: Field<Row>, value: unknown): Row[] {
  return find(table, field, '==', value);
}

/** Returns the rows of `left` that have a partner in `right` with an equal field. */
export function match<Left, Right>(left: Iterable<Left>, right: Iterable<Right>, field: Field<Left>): Left[] {
  const wanted = new HashSet(Array.from(right, (row) => fieldOf(row, field)));
  return bagof(left, (row) => wanted.has(fieldOf(row, field)));
}

/** Merges each row of `left` with each of its partners in `right`, by a hash join. */
export function join<Left, Right>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  field: Field<Left>,
): Joined<Left, Right>[] {
  const groups = new Dict<unknown, Mapping[]>();
  for (const row of right) {
    const key = fieldOf(row, field);
    const rest = new Dict([...fieldsOf(row)].filter(([name]) => !equal(name, field)));
    const group = groups.get(key);
    if (group) group.push(rest);
    else groups.set(key, [rest]);
  }
  return combine([...left], (row) => groups.get(fieldOf(row, field)) ?? []) as Joined<Left, Right>[];
}

/** Merges each row of `left` with each row of `right`. */
export function product<Left, Right>(left: Iterable<Left>, right: Iterable<Right>): Joined<Left, Right>[] {
  const partners = Array.from(right, fieldsOf);
  return combine([...left], () => partners) as Joined<Left, Right>[];
}

/** Gives the different combinations of `fields`, in that order, as relational algebra defines a projection. */
export function project<Row, Kept extends Field<Row>>(
  table: Iterable<Row>,
  fields: Iterable<Kept>,
): Projected<Row, Kept>[] {
  const kept = union(fields);
  const rows = Array.from(table, (row) =>
    rowLike(
      asRow(row),
      kept.map((field) => [field, fieldOf(row, field)]),
    ),
  );
  return union(rows) as Projected<Row, Kept>[];
}

function asRow(row: unknown): object {
  if (kindOf(row) !== 'dict') throw new InputError(`A row of a table must be a dict, not ${describeKind(row)}`);
  return row as object;
}

function fieldsOf(row: unknown): Mapping {
  return mappingOf(asRow(row));
}

function combine<Row>(rows: readonly Row[], partnersOf: (row: Row) => readonly Mapping[]): object[] {
  const pairings = rows.map((row) => ({ row: asRow(row), own: fieldsOf(row), partners: partnersOf(row) }));
  checkItemCount(pairings.reduce((count, { partners }) => count + partners.length, 0));
  let cells = 0;
  for (const { own, partners } of pairings) {
    for (const partner of partners) cells += 1 + 2 * (own.size + partner.size);
  }
  checkNestedItemCount(cells);
  return pairings.flatMap(({ row, own, partners }) => partners.map((other) => rowLike(row, merge(own, other))));
}

function merge(own: Mapping, other: Mapping): [unknown, unknown][] {
  const entries = [...own];
  for (const [field, value] of other) entries.push([own.has(field) ? freeName(field, own, other) : field, value]);
  return entries;
}

function freeName(field: unknown, own: Mapping, other: Mapping): string {
  if (typeof field === 'object') throw new InputError(`Both rows have a field that is ${describeKind(field)}`);
  for (let suffix = 1; ; suffix++) {
    const name = `${String(field)}_${suffix}`;
    if (!own.has(name) && !other.has(name)) return name;
  }
}
