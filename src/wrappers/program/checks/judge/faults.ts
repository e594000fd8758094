import { shortened } from '../../../../core/text.ts';
import type { Rule } from '../../../../core/trees/check.ts';
import { compareKeys, type Key } from '../../../../core/trees/key.ts';
import type { PlainNode } from '../../../../core/trees/plain.ts';
import type { Rules } from '../../../../protocol/rules.ts';
import type { Settings } from '../../../../protocol/settings.ts';
import { type Comparison, nodesIn, type ReportedNode } from './reported.ts';

export interface Fault {
  /** The name of the rule. */
  readonly property: string;
  readonly reason: string;
  readonly rule: Rule;
  readonly offender?: ReportedNode['id'];
}

export const nameOf = ({ keys }: Pick<ReportedNode, 'keys'>): string => shortened(keys.join(' | '), 40);
export const listOf = (keys: readonly Key[]): string => shortened(keys.slice(0, 40).join(', '), 80);

/** The first node that is a child twice over, or its own descendant. */
export function tangleIn(root: ReportedNode): Fault | undefined {
  const seen = new Set([root]);
  for (const node of seen) {
    let twice = node.tangle;
    for (const child of node.children) {
      if (child && seen.has(child)) twice ??= child;
      if (child) seen.add(child);
    }
    if (!twice) continue;
    const reason = `${nameOf(twice)} is a child of ${nameOf(node)}, but is already in the tree`;
    return { property: 'One parent', reason, rule: { grade: 'structure', fault: 'twice' }, offender: twice.id };
  }
  return undefined;
}

/** Asks the type's own rules about the whole tree. */
export function brokenRule(
  rules: Rules,
  root: ReportedNode,
  convention: Settings,
  compare: Comparison,
): Fault | undefined {
  const nodes = nodesIn(root);
  // The rules read keys from text, in our order. Where the program's may differ, they get words that sort as its keys do.
  const keys = nodes.flatMap((node) => node.keys);
  const ranked = compare !== compareKeys || keys.some((key) => typeof key === 'string') ? keys.sort(compare) : [];
  const words = new Map<Key, string>();
  for (const [at, key] of ranked.entries()) {
    const isRepeat = at > 0 && compare(ranked[at - 1], key) === 0;
    words.set(key, isRepeat ? (words.get(ranked[at - 1]) as string) : `rank${String(at).padStart(8, '0')}`);
  }
  const plain = new Map<ReportedNode, PlainNode>();
  for (const node of nodes.toReversed()) {
    plain.set(node, {
      label: node.keys.join(' | '),
      key: ranked.length > 0 ? node.keys.map((key) => words.get(key)).join(' | ') : undefined,
      color: node.color,
      children: node.children.map((child) => child && (plain.get(child) as PlainNode)),
    });
  }
  const broken = rules.check([plain.get(root) as PlainNode], convention).find(({ holds, rule }) => rule && !holds);
  if (!broken?.rule) return undefined;
  return {
    property: broken.property,
    reason: broken.reason.replace(/rank(\d{8})/g, (_, at) => nameOf({ keys: [ranked[Number(at)]] })),
    rule: broken.rule,
    offender: nodes.find((node) => plain.get(node) === broken.offender)?.id,
  };
}

export function wrongKeys(reason: string): Fault {
  return { property: 'Keys', reason, rule: { grade: 'order', fault: 'wrong keys' } };
}
