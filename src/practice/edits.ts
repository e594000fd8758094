import type { Kit } from '../protocol/rules.ts';
import { childrenOf, idsFrom, parentOf, type Sketch, type SketchNode, TOP } from './sketch.ts';

/** Where a node can go: an empty slot, or in a row the gap before the child `at`. */
export interface Slot {
  readonly parent: number;
  readonly at: number;
}

/** A sketch after a change, and the node to go on from. */
export interface Edited {
  readonly sketch: Sketch;
  readonly selected?: number;
}

/** Something that one press does to a node. */
export interface Move {
  readonly title: string;
  /** This key is its shortcut. */
  readonly key?: string;
  make(): Edited;
}

const BAR = ' | ';

export function keysOf(label: string): string[] {
  return label.split('|').flatMap((key) => key.trim() || []);
}

export function hasCells(kit: Kit): boolean {
  return kit.moves?.includes('split') === true;
}

/** `change` works on a copy, and returns the node to select. */
function edited(sketch: Sketch, change: (nodes: SketchNode[]) => number | undefined): Edited {
  const nodes = sketch.map((node) => ({ ...node, children: [...node.children] }));
  return { sketch: nodes, selected: change(nodes) };
}

const hasSides = (kit: Kit, parent: number): boolean => kit.slots === 'two' && parent !== TOP;

function slotOf(sketch: Sketch, id: number): Slot {
  const parent = parentOf(sketch, id);
  return { parent, at: sketch[parent].children.indexOf(id) };
}

export function freeSlots(sketch: Sketch, kit: Kit, parent: number): Slot[] {
  const { children } = sketch[parent];
  const places = hasSides(kit, parent)
    ? [0, 1].filter((at) => !children[at])
    : kit.slots === 'row' && parent !== TOP
      ? [...children.keys(), children.length]
      : [children.length];
  return places.map((at) => ({ parent, at }));
}

/** Lists the slots that are worth offering for a new node. A row of keys has one child more than keys, at most. */
export function openSlots(sketch: Sketch, kit: Kit, parent: number): Slot[] {
  const { children, label } = sketch[parent];
  return hasCells(kit) && parent !== TOP && children.length > keysOf(label).length
    ? []
    : freeSlots(sketch, kit, parent);
}

function hang(nodes: SketchNode[], kit: Kit, id: number, { parent, at }: Slot): void {
  const { children } = nodes[parent];
  if (!hasSides(kit, parent)) return void children.splice(at, 0, id);
  children[at] = id;
  children[1 - at] ??= null;
}

function unhang(nodes: SketchNode[], kit: Kit, { parent, at }: Slot): void {
  const { children } = nodes[parent];
  if (hasSides(kit, parent) && children.length <= 2) children[at] = null;
  else children.splice(at, 1);
}

/**
 * A bar is awkward on a phone, so spaces and commas also part the keys of a row, beside bars too. A key that the sketch
 * already has, such as `New York`, stays whole.
 */
function tidy(sketch: Sketch, kit: Kit, label: string): string {
  if (!hasCells(kit)) return label.trim();
  const known = new Set(sketch.flatMap((node) => keysOf(node.label)));
  const parted = (cell: string): string[] =>
    keysOf(
      cell
        .replace(/(?<=\d)(?: +x| *[×*]) *(?=\d)/gi, ' ×')
        .replace(/\s*=\s*/g, '=')
        .replace(/[\s,]+(?![\s×])/g, '|'),
    );
  return keysOf(label)
    .flatMap((cell) => (known.has(cell) ? cell : parted(cell)))
    .join(BAR);
}

function newNode(nodes: SketchNode[], kit: Kit, label: string): number {
  return nodes.push({ label: tidy(nodes, kit, label), color: kit.colors?.choices[0], children: [] }) - 1;
}

export function added(sketch: Sketch, kit: Kit, slot: Slot, label: string): Edited {
  return edited(sketch, (nodes) => {
    const id = newNode(nodes, kit, label);
    hang(nodes, kit, id, slot);
    return id;
  });
}

/** A new node takes the place of `id`, which becomes its first child. */
export function addedAbove(sketch: Sketch, kit: Kit, id: number, label: string): Edited {
  const { parent, at } = slotOf(sketch, id);
  return edited(sketch, (nodes) => {
    const above = newNode(nodes, kit, label);
    nodes[parent].children[at] = above;
    hang(nodes, kit, id, { parent: above, at: 0 });
    return above;
  });
}

export function relabelled(sketch: Sketch, kit: Kit, id: number, label: string): Edited {
  return edited(sketch, (nodes) => {
    nodes[id].label = tidy(nodes, kit, label);
    return id;
  });
}

/** Where a subtree could hang under `parent`: nowhere within itself. */
export function destinations(sketch: Sketch, kit: Kit, id: number, parent: number): Slot[] {
  return idsFrom(sketch, id).includes(parent) ? [] : freeSlots(sketch, kit, parent);
}

export function moved(sketch: Sketch, kit: Kit, id: number, to: Slot): Edited {
  const from = slotOf(sketch, id);
  const closesUp = from.parent === to.parent && from.at < to.at && !hasSides(kit, to.parent);
  return edited(sketch, (nodes) => {
    unhang(nodes, kit, from);
    hang(nodes, kit, id, closesUp ? { ...to, at: to.at - 1 } : to);
    return id;
  });
}

/** An only child takes its place. Several are left standing beside the tree, to be hung elsewhere. */
function removed(sketch: Sketch, kit: Kit, id: number): Edited {
  const slot = slotOf(sketch, id);
  const orphans = childrenOf(sketch, id);
  return edited(sketch, (nodes) => {
    if (orphans.length === 1) nodes[slot.parent].children[slot.at] = orphans[0];
    else {
      unhang(nodes, kit, slot);
      nodes[TOP].children.push(...orphans);
    }
    return orphans[0] ?? (slot.parent || undefined);
  });
}

/** The child on `side` comes up. */
function rotated(sketch: Sketch, id: number, side: number): Edited {
  const { parent, at } = slotOf(sketch, id);
  const riser = sketch[id].children[side] as number;
  return edited(sketch, (nodes) => {
    const [sinking, rising] = [id, riser].map((each) =>
      Object.assign(
        nodes[each].children,
        [0, 1].map((slot) => nodes[each].children[slot] ?? null),
      ),
    );
    sinking[side] = rising[1 - side];
    rising[1 - side] = id;
    nodes[parent].children[at] = riser;
    return riser;
  });
}

/** The two nodes trade places, so that each is seen to move. */
function swapped(sketch: Sketch, id: number): Edited {
  const { parent, at } = slotOf(sketch, id);
  const above = slotOf(sketch, parent);
  return edited(sketch, (nodes) => {
    nodes[above.parent].children[above.at] = id;
    [nodes[id].children, nodes[parent].children] = [nodes[parent].children.with(at, parent), nodes[id].children];
    return id;
  });
}

const copiesUp = (sketch: Sketch, kit: Kit, id: number): boolean =>
  kit.moves?.includes('copy') === true && sketch[id].children.length === 0;

/** The key in `cell` goes up to the parent, and the keys after it to a new sibling. */
function split(sketch: Sketch, kit: Kit, id: number, cell: number): Edited {
  const keys = keysOf(sketch[id].label);
  const based = parentOf(sketch, id) === TOP ? addedAbove(sketch, kit, id, '').sketch : sketch;
  const { parent, at } = slotOf(based, id);
  return edited(based, (nodes) => {
    const right = newNode(nodes, kit, '');
    nodes[right].label = keys.slice(copiesUp(sketch, kit, id) ? cell : cell + 1).join(BAR);
    nodes[right].children = nodes[id].children.splice(cell + 1);
    nodes[id].label = keys.slice(0, cell).join(BAR);
    nodes[parent].label = keysOf(nodes[parent].label).toSpliced(at, 0, keys[cell]).join(BAR);
    hang(nodes, kit, right, { parent, at: at + 1 });
    return parent;
  });
}

/** Joins the child `at` with the next, round the key between them. A root that is left with no key goes. */
function joined(sketch: Sketch, kit: Kit, { parent, at }: Slot): Edited {
  const [left, right] = sketch[parent].children.slice(at) as number[];
  const keys = keysOf(sketch[parent].label);
  const between = keys.splice(at, 1);
  const result = edited(sketch, (nodes) => {
    nodes[left].label = [
      ...keysOf(nodes[left].label),
      ...(copiesUp(sketch, kit, left) ? [] : between),
      ...keysOf(nodes[right].label),
    ].join(BAR);
    nodes[left].children.push(...nodes[right].children);
    nodes[parent].label = keys.join(BAR);
    nodes[parent].children.splice(at + 1, 1);
    return left;
  });
  const isSpent = keys.length === 0 && parentOf(sketch, parent) === TOP && sketch[parent].children.length === 2;
  return isSpent ? removed(result.sketch, kit, parent) : result;
}

/** Lists the moves that apply to the node as it stands. */
export function movesAt(sketch: Sketch, kit: Kit, id: number): Move[] {
  const { children, label, color } = sketch[id];
  const { parent, at } = slotOf(sketch, id);
  const moves: Move[] = [];
  const offer = (applies: unknown, title: string, key: string | undefined, make: () => Edited): void => {
    if (applies) moves.push({ title, key, make });
  };
  const rotates = kit.moves?.includes('rotate');
  offer(rotates && children[1], 'Rotate left', 'l', () => rotated(sketch, id, 1));
  offer(rotates && children[0], 'Rotate right', 'r', () => rotated(sketch, id, 0));
  offer(kit.moves?.includes('swap') && parent, 'Swap with parent', 's', () => swapped(sketch, id));
  const { title = '', choices = [] } = kit.colors ?? {};
  offer(title, title, 'c', () =>
    edited(sketch, (nodes) => {
      nodes[id].color = choices[(choices.indexOf(color) + 1) % choices.length];
      return id;
    }),
  );
  if (hasCells(kit)) {
    const keys = keysOf(label);
    // Each half keeps a key. A node with more keys than anyone draws by hand is split near its middle.
    for (let cell = 1; cell < keys.length - (copiesUp(sketch, kit, id) ? 0 : 1); cell++) {
      offer(
        Math.abs(cell - keys.length / 2) < 3,
        `Split at ${keys[cell]}`,
        cell === keys.length >> 1 ? 's' : undefined,
        () => split(sketch, kit, id, cell),
      );
    }
    offer(parent && at > 0, 'Join left', 'l', () => joined(sketch, kit, { parent, at: at - 1 }));
    offer(parent && sketch[parent].children[at + 1], 'Join right', 'r', () => joined(sketch, kit, { parent, at }));
  }
  offer(true, 'Remove', 'Delete', () => removed(sketch, kit, id));
  return moves;
}
