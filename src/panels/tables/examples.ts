import { plainSource } from '../../core/expression/format.ts';
import { quoted } from '../../core/expression/literals.ts';
import { isNumeric } from '../../core/expression/values.ts';
import type { Example } from '../shared/fields/example.ts';
import type { Row } from './read-table.ts';

/** Writes one call of each function for the tables at hand. */
export function examplesFor(tables: ReadonlyMap<string, readonly Row[]>): Example[] {
  const [first, second = first] = [...tables].filter(([, rows]) => rows[0]?.size > 0);
  if (!first) return [];
  const [left, [row]] = first;
  const [right, [partner]] = second;
  const entries = [...row];
  const shared = entries.find(([field]) => partner.has(field));
  const [field, value] = (shared ?? entries[0]).map(plainSource);
  const [measure, amount] = (entries.find(([, cell]) => isNumeric(cell)) ?? entries[0]).map(plainSource);
  const kept = (table: string): string => `project(${table}, [${field}])`;

  const calls: Record<string, string | undefined> = {
    select: `${left}, ${field}, ${value}`,
    find: `${left}, ${measure}, '<', ${amount}`,
    bagof: `${left}, ${quoted(`X[${field}] != ${value}`)}`,
    match: shared && `${left}, ${right}, ${field}`,
    join: shared && `${left}, ${right}, ${field}`,
    product: `${left}, ${right}`,
    project: `${left}, [${field}]`,
    difference: shared ? `${kept(left)}, ${kept(right)}` : `${left}, ${right}`,
  };
  return Object.entries(calls).flatMap(([title, given]) =>
    given ? [{ title, expression: `${title}(${given})` }] : [],
  );
}
