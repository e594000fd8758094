import { valuesAspect } from '../../core/trees/aspects.ts';
import type { Check, Table } from '../../core/trees/check.ts';
import { compareKeys, keyFromText } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import { drawnPriority } from '../../core/trees/treap.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { asNumber } from '../shared/keyed/numbers.ts';
import { demanded, everyNode } from '../shared/rules/checks.ts';
import { COPIES, entryOf } from '../shared/rules/labels.ts';

import { everyChild, type SearchRules, searchRules, settleSides } from '../shared/rules/search-tree.ts';

function treapRules(table: Table): Check[] {
  const numbers = everyNode(
    table.nodes,
    '',
    ({ label, value }) =>
      asNumber(value) === undefined &&
      `${named(label)} has ${value === undefined ? 'no priority' : `the priority ${named(value)}, which is no number`}`,
  );
  if (!numbers.holds) return [demanded('Priorities', 'structure', 'no priority', numbers)];
  const order = everyChild(
    table,
    "No priority is below its parent's",
    (child, parent) =>
      compareKeys(asNumber(child.value), asNumber(parent.value)) < 0 &&
      `${named(child.label)} has priority ${child.value}, below the ${parent.value} of its parent ${named(parent.label)}`,
  );
  return [demanded('Heap order', 'upkeep', 'too low', order)];
}

const SEARCH = searchRules(treapRules, ({ value }) => ({ priority: Number(keyFromText(value as string)) }));

export const TREAP: SearchRules = {
  ...SEARCH,
  // Books write a key with its priority as `50:12`.
  decode(roots, like) {
    for (const node of nodesOf(roots))
      if (node.value === undefined) node.label = node.label.replace(/^([^:=]+):(?= ?[-−+]?\.?\d[\d.]*$)/, '$1=');
    return SEARCH.decode?.(roots, like) ?? roots;
  },
  aspects: [valuesAspect('Priorities', 'priority', 'write them as 3=10'), COPIES],
  candidates: (roots) => (nodesOf(roots).every(({ value }) => value !== undefined) ? [{}] : []),
  settle(roots, settings, isPositional) {
    const nodes = nodesOf(roots);
    const missing = nodes.filter(({ value }) => value === undefined);
    // Drawn at random they would break the heap order, so the draws are dealt out from the top, in rising order.
    if (missing.length === nodes.length) {
      const drawn = nodes.map((node) => drawnPriority(entryOf(node).key, nodes.length)).sort((a, b) => a - b);
      for (const [at, node] of nodes.entries()) node.value = String(drawn[at]);
    }
    const sides = settleSides(roots, settings, isPositional);
    const areChosen = nodes.length > 0 && missing.length === nodes.length;
    return sides ?? (areChosen ? 'No priority was given, so some were chosen that fit the tree' : undefined);
  },
};
