import type { Offer } from '../../../core/errors.ts';
import { counted } from '../../../core/text.ts';
import { type Check, type Rule, type Table, tabulate, type Verdict } from '../../../core/trees/check.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { named } from '../../../core/trees/steps.ts';
import { nodesOf } from '../../../core/trees/walk.ts';

export const AS_LEVEL_ORDER: Offer = { title: 'Read the list as a level order', setting: 'from', value: 'levelorder' };

export function demanded(property: string, grade: Rule['grade'], fault: string, verdict: Verdict): Check {
  return { property, ...verdict, rule: { grade, fault } };
}

/** Holds, for the reason `kept`, unless `objection` has one to some node. */
export function everyNode(
  nodes: readonly PlainNode[],
  kept: string,
  objection: (node: PlainNode, at: number) => string | false | undefined,
): Verdict {
  for (const [at, offender] of nodes.entries()) {
    const reason = objection(offender, at);
    if (reason) return { holds: false, reason, offender };
  }
  return { holds: true, reason: kept };
}

/** The checks of one tree. A forest fails before any of them, and an empty tree has none. */
export function ofOneTree(roots: readonly PlainNode[], checks: (root: PlainNode) => Check[]): Check[] {
  if (roots.length < 2) return roots.flatMap(checks);
  const reason = `${named(roots[1].label)} is a second root, beside ${named(roots[0].label)}`;
  return [demanded('One root', 'structure', 'second root', { holds: false, reason, offender: roots[1] })];
}

export function ofBinaryTree(roots: readonly PlainNode[], checks: (table: Table) => Check[]): Check[] {
  return ofOneTree(roots, (root) => {
    const table = tabulate(root);
    if (table) return checks(table);
    const verdict = everyNode(
      nodesOf(roots),
      '',
      ({ label, children: { length } }) => length > 2 && `${named(label)} has ${counted(length, 'child', 'children')}`,
    );
    return [demanded('Binary', 'structure', 'too many', verdict)];
  });
}

/** Every node has a label of its own, as a key must. */
export function areLabelled(roots: readonly PlainNode[]): boolean {
  return nodesOf(roots).every(({ label }) => label !== '');
}
