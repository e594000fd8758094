import { fieldName } from '../../../core/field-roles.ts';
import { isThing, type Thing } from '../trace/thing.ts';
import type { Wording } from '../trace/wording.ts';
import type { Holding } from './holdings.ts';
import type { Drawn, Shape, Slot, Tree } from './shape.ts';

// Halfway through a change, the nodes of a program form a graph. This makes trees of it. A root is a node that a
// variable holds and that is nobody's child. The trees are laid out in turn, the program's own `root` first, and a node
// that is met a second time becomes a link.

const MOST_COPIES = 1_000;

const isAnchor = ({ field, isLocal }: Holding): boolean =>
  !isLocal && field !== undefined && fieldName(field) === 'root';

export function forestOf(holdings: readonly Holding[], shape: Shape, time: number, wording: Wording): Tree[] {
  const entries = holdings.filter(({ thing }) => shape.isNode(thing));
  entries.sort((a, b) => Number(isAnchor(b)) - Number(isAnchor(a)));
  const slots = new Map<Thing, Slot[]>(entries.map(({ thing }) => [thing, []]));
  const parents = new Map<Thing, Thing>();
  // A map's iteration reaches what is added on the way.
  for (const node of slots.keys()) {
    const own = shape.slots(node, time);
    slots.set(node, own);
    for (const { value } of own) {
      if (!isThing(value) || !shape.isNode(value)) continue;
      parents.set(value, node);
      if (!slots.has(value)) slots.set(value, []);
    }
  }

  const isRoot = (entry: Holding): boolean => {
    const parent = parents.get(entry.thing);
    // A deleted node may still point to the new root, but it has not been written to since.
    return (
      !parent || (isAnchor(entry) && parent.lastWritten(time) < (entry.holder?.lastWritten(time, entry.field) ?? 0))
    );
  };
  const drawn = new Map<Thing, Drawn>();
  const draw = (thing: Thing, edge?: string): Drawn => {
    const { label, value, color, badge, cells, isText } = shape.look(thing, time, edge);
    const edgeLabel = edge === label ? undefined : edge;
    const original = shape.original ? shape.original(thing, time) : thing;
    const node = { id: thing.id, thing: original, label, value, color, badge, cells, isText, edgeLabel, children: [] };
    drawn.set(thing, node);
    return node;
  };

  const trees: Tree[] = [];
  // What is left after the roots hangs from a cycle.
  for (const { thing: top, name } of [...entries.filter(isRoot), ...entries]) {
    if (drawn.has(top)) continue;
    const nodes = [draw(top)];
    const pending: [Thing, Drawn][] = [[top, nodes[0]]];
    let tangle: Tree['tangle'];
    for (const [thing, parent] of pending) {
      for (const [at, { value, edge }] of (slots.get(thing) as Slot[]).entries()) {
        const met = isThing(value) ? drawn.get(value) : undefined;
        let child: Drawn | null = null;
        // Python makes one object of equal tuples, which whoever wrote them did not mean to share.
        if (met && (value as Thing).kind === 'tuple' && nodes.length < MOST_COPIES) {
          child = { ...met, id: `${parent.id} ${at}`, children: [], links: undefined };
          pending.push([value as Thing, child]);
        } else if (met) {
          parent.links = [...(parent.links ?? []), met];
          tangle ??= [met, parent];
        } else if (slots.has(value as Thing)) {
          child = draw(value as Thing, edge);
          pending.push([value as Thing, child]);
        } else if (value !== null)
          child = { id: `${parent.id} ${at}`, label: wording.label(value, time), edgeLabel: edge, children: [] };
        parent.children.push(child);
        if (child) nodes.push(child);
      }
    }
    trees.push({ root: nodes[0], nodes, name, tangle });
  }
  for (const [thing, node] of shape.links ? drawn : []) {
    const links = shape.links?.(thing, time).flatMap((target) => drawn.get(target) ?? []) ?? [];
    if (links.length > 0) node.links = [...(node.links ?? []), ...links];
  }
  return trees;
}
