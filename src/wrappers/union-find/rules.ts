import { compareKeys, keyFromText } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import type { Member } from '../../core/trees/union-find.ts';
import { builtUp, nodesOf } from '../../core/trees/walk.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { demanded, everyNode } from '../shared/rules/checks.ts';
import type { SetTrees } from './forest.ts';

/** Items are numbers or letters in the exercises that a forest would be offered for. */
const SHORT_ITEM = /^(?:\d{1,3}|\p{L})$/u;

const byLabel = (a: PlainNode, b: PlainNode): number => compareKeys(keyFromText(a.label), keyFromText(b.label));

/** A forest has no order of its own, so its items are taken in rising order if that leaves the drawing as it was given. */
function itemsOf(roots: readonly PlainNode[]): PlainNode[] {
  const nodes = nodesOf(roots);
  const rises = (row: readonly (PlainNode | null)[]): boolean =>
    row.every((node, at) => at === 0 || byLabel(row[at - 1] as PlainNode, node as PlainNode) < 0);
  return rises(roots) && nodes.every(({ children }) => rises(children)) ? nodes.sort(byLabel) : nodes;
}

export const UNION_FIND: KeyedRules<SetTrees> = {
  aspects: [],
  kit: () => ({ slots: 'set', moves: ['plant'] }),
  isMeant: () => true,
  candidates: (roots) => (roots.length > 1 && nodesOf(roots).every(({ label }) => SHORT_ITEM.test(label)) ? [{}] : []),
  check(roots) {
    const seen = new Set<string>();
    const once = everyNode(
      nodesOf(roots),
      'Each item is in the forest once',
      ({ label }) => seen.size === seen.add(label).size && `${named(label)} is in the forest twice`,
    );
    return roots.length > 0 ? [demanded('Disjoint', 'structure', 'twice', once)] : [];
  },
  decode(written, like) {
    const isWrapped = written.length === 1 && written[0].label === '';
    const roots = isWrapped ? written[0].children.filter((child) => child !== null) : [...written];
    // The order of siblings means nothing, so a tree to compare takes that of the other.
    const places = new Map(nodesOf(like ?? []).map(({ label }, at) => [label, at]));
    const inPlace = (row: PlainNode[]): PlainNode[] =>
      row.sort((a, b) => (places.get(a.label) ?? places.size) - (places.get(b.label) ?? places.size));
    for (const node of nodesOf(roots)) node.children = inPlace(node.children.filter((child) => child !== null));
    return inPlace(roots);
  },
  plant(forest, roots) {
    const items = itemsOf(roots);
    forest.load(items.map(({ label }) => label));
    const { sets } = forest;
    const members = new Map(items.map((item, at) => [item, sets.members[at]]));
    builtUp<Member<string>>(roots, (source, children) => {
      const member = members.get(source) as Member<string>;
      for (const child of children as Member<string>[]) {
        child.parent = member;
        member.size += child.size;
        member.rank = Math.max(member.rank, child.rank + 1);
      }
      // Compression lowers a tree and leaves its rank, so the text export says what that is.
      member.rank = Math.max(member.rank, Number(/^rank=(\d+)$/.exec(source.badge ?? '')?.[1] ?? 0));
      return member;
    });
    sets.count = roots.length;
  },
};
