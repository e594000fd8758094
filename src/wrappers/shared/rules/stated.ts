import { type FieldRole, fieldName, isSurely } from '../../../core/field-roles.ts';
import { type Check, fault, type Table, tabulate, type Verdict } from '../../../core/trees/check.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { named } from '../../../core/trees/steps.ts';
import { nodesOf } from '../../../core/trees/walk.ts';
import { withoutStated } from '../../../formats/shared/stated.ts';
import { demanded } from './checks.ts';

// A program that prints its tree often prints what it has stored in each node too. A stale height is the usual fault
// of an AVL tree, and the shape does not show it. Programs differ in how they count, so any one convention is right,
// as long as every node keeps to it.

const NUMBER = /^[-+−]?\d+$/;

interface Convention {
  readonly title: string;
  of(left: number, right: number): number;
}

const HEIGHTS: readonly Convention[] = [
  { title: 'a leaf as 1', of: (left, right) => 1 + Math.max(left, right) },
  { title: 'a leaf as 0', of: (left, right) => Math.max(left, right) },
];
const BALANCES: readonly Convention[] = [
  { title: 'left − right', of: (left, right) => left - right },
  { title: 'right − left', of: (left, right) => right - left },
];

/** Moves a height or a balance factor out of each label, and among the node's details. */
export function splitStated(roots: readonly PlainNode[]): void {
  for (const node of nodesOf(roots)) {
    const key = withoutStated(node.label);
    const stated = node.label.slice(key.length);
    if (!stated) continue;
    node.label = key;
    const fields = Array.from(stated.matchAll(/(\w+)\s*[=:]\s*([-+−]?\d+)/g), ([, name, text]): [string, string] => [
      name,
      text,
    ]);
    node.details = [...(node.details ?? []), ...fields];
  }
}

/** Checks the heights and balance factors that a written tree states against its shape. */
export function checkStated(roots: readonly PlainNode[]): Check[] {
  const table = roots.length === 1 ? tabulate(roots[0]) : undefined;
  if (!table) return [];
  const detail = ({ details }: PlainNode, role: FieldRole): string | undefined =>
    details?.find(([each]) => isSurely(role, fieldName(each)))?.[1];
  const heights = verdictOn(table, 'height', HEIGHTS, (node) => detail(node, 'height'));
  const balances = verdictOn(table, 'balance factor', BALANCES, (node) => detail(node, 'balance') ?? node.badge);
  return [
    heights && demanded('Stated heights', 'upkeep', 'wrong height', heights),
    balances && demanded('Stated balance factors', 'upkeep', 'wrong balance', balances),
  ].filter((check) => check !== undefined);
}

/** It is `undefined` if no node states the number. Of several wrong nodes the lowest is named, as the others may follow from it. */
function verdictOn(
  table: Table,
  noun: string,
  conventions: readonly Convention[],
  textOf: (node: PlainNode) => string | undefined,
): Verdict | undefined {
  const { nodes, left, right } = table;
  const stated = nodes.map(textOf).map((text = '') => (NUMBER.test(text) ? Number(text.replace('−', '-')) : undefined));
  if (stated.every((number) => number === undefined)) return undefined;
  const levels = new Int32Array(nodes.length);
  for (let at = nodes.length - 1; at >= 0; at--)
    levels[at] = 1 + Math.max(levels[left[at]] ?? 0, levels[right[at]] ?? 0);
  const [{ title, actual, wrong }] = conventions
    .map(({ title, of }) => {
      const actual = (at: number): number => of(levels[left[at]] ?? 0, levels[right[at]] ?? 0);
      return {
        title,
        actual,
        wrong: stated.flatMap((number, at) => (number === undefined || number === actual(at) ? [] : at)),
      };
    })
    .sort((a, b) => a.wrong.length - b.wrong.length);
  const at = wrong.at(-1);
  if (at === undefined)
    return { holds: true, reason: `Every ${noun} that the input states is right, counting ${title}` };
  return fault(
    table,
    `${named(nodes[at].label)} states the ${noun} ${stated[at]}, but has ${actual(at)}, counting ${title}`,
    at,
  );
}
