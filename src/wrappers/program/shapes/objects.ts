import type { RunHistory } from '../trace/history.ts';
import { type Field, isThing, type Thing, type Value } from '../trace/thing.ts';
import type { Wording } from '../trace/wording.ts';
import { colorReader } from './colors.ts';
import * as names from './names.ts';
import { findNodes, type Group } from './roles.ts';
import type { Look, Shape, Slot } from './shape.ts';

const { bare, shownName } = names;
const SIDES = ['left', 'middle', 'right'] as const;
const ALPHABET = 26;

/** What a group's other fields are for. */
interface Plan extends Partial<Record<'color' | 'height' | 'balance' | 'end' | 'count' | 'leaf', Field>> {
  /** The fields that could be the label, the likeliest first. */
  readonly labels: readonly Field[];
  readonly sides: readonly (Field | undefined)[];
}

function planOf({ usages, roles }: Group): Plan {
  const others = [...usages.keys()].filter((field) => !roles.has(field) && !names.PARENT.test(bare(field)));
  const named = (pattern: RegExp): Field | undefined => others.find((field) => pattern.test(bare(field)));
  const rank = (field: Field): number => names.LABELS.indexOf(bare(field)) + 1 || names.LABELS.length + 1;
  const hasSides = SIDES.some((side) => [...roles.values()].includes(side));
  const end = hasSides && ![...roles.values()].includes('middle') ? undefined : named(names.WORD_END);
  const special = [named(names.COLOR), named(names.HEIGHT), named(names.BALANCE), end, named(names.LEAF)];
  const labels = others.filter(
    (field) =>
      !special.includes(field) &&
      !names.UPKEEP.test(bare(field)) &&
      (names.LABELS.includes(bare(field)) || usages.get(field)?.hasPlainValue || usages.get(field)?.hasCollection),
  );
  const sides = SIDES.map((side) => [...roles].find(([, role]) => role === side)?.[0]);
  const [color, height, balance, , leaf] = special;
  return {
    labels: labels.sort((a, b) => rank(a) - rank(b)),
    sides: sides[1] === undefined ? [sides[0], sides[2]] : sides,
    ...{ color, height, balance, end, leaf, count: named(names.KEY_COUNT) },
  };
}

/** Reads the program's objects and dicts as nodes, by the roles of their fields. */
export class ObjectShape implements Shape {
  readonly #groups: Map<Thing, Group>;
  readonly #plans = new Map<Group, Plan>();
  readonly #wording: Wording;
  readonly #colorOf: ReturnType<typeof colorReader>;

  constructor(history: RunHistory, wording: Wording) {
    this.#groups = findNodes(history);
    this.#wording = wording;
    for (const group of new Set(this.#groups.values())) this.#plans.set(group, planOf(group));
    this.#colorOf = colorReader(history, () => this.#groups.keys());
    for (const sentinel of this.#sentinels(history)) this.#groups.delete(sentinel);
  }

  isNode(thing: Thing): boolean {
    return this.#groups.has(thing);
  }

  /** Says which fields were used for nodes like this one. */
  describe(node: Thing): string {
    const { roles } = this.#groups.get(node) as Group;
    const { labels, color, height } = this.#planFor(node);
    const children = [...roles].flatMap(([field, role]) => (role === 'link' ? [] : shownName(field)));
    const uses = Object.entries({ label: labels[0], colour: color, height }).flatMap(([use, field]) =>
      field === undefined ? [] : `, ${use} in ${shownName(field)}`,
    );
    return `children in ${children.join(' and ') || 'no field'}${uses.join('')}`;
  }

  slots(node: Thing, time: number): Slot[] {
    const fields = node.at(time);
    const { roles } = this.#groups.get(node) as Group;
    const { sides } = this.#planFor(node);
    const child = (value: Value | undefined): Value =>
      value === undefined || (isThing(value) && !this.isNode(value)) ? null : value;
    const slots: Slot[] = sides.some((side) => fields.has(side as Field))
      ? sides.map((side) => ({ value: child(fields.get(side as Field)) }))
      : [];
    for (const [field, role] of roles) {
      const value = fields.get(field);
      if (role === 'slot' && value !== undefined) slots.push({ value: child(value), edge: shownName(field) });
      if (role === 'first') for (const each of this.#chain(value, time)) slots.push({ value: each });
      if (role === 'row' && isThing(value))
        for (const { value: item, edge } of this.#row(node, value, time)) slots.push({ value: child(item), edge });
    }
    // An empty slot is kept only where it tells left from right.
    const isSided = slots.length === sides.length && !slots.some(({ edge }) => edge?.length === 1);
    return isSided ? slots : slots.filter(({ value }) => value !== null);
  }

  links(node: Thing, time: number): Thing[] {
    const links: Thing[] = [];
    for (const [field, role] of (this.#groups.get(node) as Group).roles) {
      const value = role === 'link' ? node.at(time).get(field) : undefined;
      if (isThing(value)) links.push(value);
    }
    return links;
  }

  look(node: Thing, time: number, edge?: string): Look {
    const fields = node.at(time);
    const plan = this.#planFor(node);
    const read = (field: Field | undefined): Value => fields.get(field as Field) ?? null;
    const isLetter = edge !== undefined && plan.end !== undefined;
    const [first, ...rest] = plan.labels.filter((field) => read(field) !== null && read(field) !== '');
    const second = rest.find((field) => names.VALUES.test(bare(field)));
    const cells = this.#keys(node, time)?.map((key) => this.keyText(key, time));
    const fallback = isLetter
      ? edge
      : node.isPlain || plan.end !== undefined || (node.type === node.family && this.#plans.size === 1)
        ? '•'
        : node.type;
    const isNamed = first !== undefined && !(isLetter && !/^(?:ch|char|character|letter)$/.test(bare(first)));
    const [height, balance] = [read(plan.height), read(plan.balance)];
    return {
      label: cells ? cells.join(' | ') || '∅' : isNamed ? this.keyText(read(first), time) : fallback,
      value:
        second === undefined || cells || isThing(read(second)) ? undefined : this.#wording.label(read(second), time),
      cells: cells?.length === 0 ? ['∅'] : cells,
      color: read(plan.end)
        ? 'green'
        : plan.color === undefined
          ? undefined
          : this.#colorOf(plan.color, read(plan.color)),
      badge: typeof height === 'number' ? `h${height}` : typeof balance === 'number' ? `b${balance}` : undefined,
    };
  }

  /** A key that is a pair, or an object of its own, goes by the part that it is likeliest to be sorted by. */
  keyText(key: Value, time: number): string {
    if (!isThing(key)) return this.#wording.label(key, time);
    const fields = [...key.at(time)].filter(([, value]) => !isThing(value));
    const [, part] = fields.find(([field]) => /^(?:key|priority)$/.test(bare(field))) ?? fields[0] ?? [];
    return part === undefined ? key.type : this.#wording.label(part, time);
  }

  #planFor(node: Thing): Plan {
    return this.#plans.get(this.#groups.get(node) as Group) as Plan;
  }

  /** The keys of a B-tree's node. Where its list has a fixed length, a count says how much of it is in use. */
  #keys(node: Thing, time: number): Value[] | undefined {
    const { labels, count } = this.#planFor(node);
    const [keys, used] = [node.at(time).get(labels[0]), node.at(time).get(count as Field)];
    if (!isThing(keys) || keys.kind !== 'list') return undefined;
    const present = keys.itemsAt(time).filter((key) => key !== null);
    return typeof used === 'number' ? present.slice(0, used) : present;
  }

  #row(node: Thing, row: Thing, time: number): Slot[] {
    if (!row.isSequence) return Array.from(row.at(time), ([key, value]) => ({ value, edge: String(key) }));
    const items = row.itemsAt(time);
    const { count, leaf, end } = this.#planFor(node);
    const keys = this.#keys(node, time);
    if (keys) {
      const children = items.filter((item) => item !== null);
      const isFixed = count !== undefined && (children.length < items.length || items.length > keys.length + 2);
      const used = !isFixed ? children : node.at(time).get(leaf as Field) ? [] : children.slice(0, keys.length + 1);
      return used.map((value) => ({ value }));
    }
    const letter = (index: number): string => String.fromCharCode(items.length > ALPHABET ? index : 97 + index);
    const isAlphabet = items.length >= ALPHABET && (end !== undefined || items.includes(null));
    return items.map((value, index) => ({ value, edge: isAlphabet ? letter(index) : undefined }));
  }

  #chain(first: Value | undefined, time: number): Set<Thing> {
    const chain = new Set<Thing>();
    for (let at = first; isThing(at) && this.isNode(at) && !chain.has(at); ) {
      chain.add(at);
      const [sibling] = [...(this.#groups.get(at) as Group).roles].find(([, role]) => role === 'sibling') ?? [];
      at = at.at(time).get(sibling as Field);
    }
    return chain;
  }

  /** A sentinel is called one, or is a node of a binary tree that never has a key or a child of its own. */
  #sentinels({ things }: RunHistory): Set<Thing> {
    const sentinels = new Set<Thing>();
    const [inSlots, twice] = [new Set<Value>(), new Set<Value>()];
    const childless = new Map<Thing, Value[]>();
    for (const thing of things) {
      if (!this.isNode(thing)) {
        if (thing.holdsThings && !thing.isSequence && (thing.kind !== 'variables' || thing.id === 0))
          thing.eachWrite((field, value) => names.SENTINEL.test(bare(field)) && isThing(value) && sentinels.add(value));
        continue;
      }
      const { sides, labels } = this.#planFor(thing);
      const [keys, last]: [Value[], Map<Field, Value>] = [[], new Map()];
      let hasChild = false;
      thing.eachWrite((field, value) => {
        if (labels.includes(field) && value !== null) keys.push(value);
        if (!isThing(value) || !this.#groups.get(thing)?.roles.has(field)) return;
        hasChild ||= value !== thing;
        if (!sides.includes(field)) return;
        inSlots.add(last.set(field, value).get(field) as Value);
        if (last.get(sides[0] as Field) === last.get(sides.at(-1) as Field)) twice.add(value);
      });
      if (!hasChild && (labels.length > 0 || /nil|null|empty/i.test(thing.type))) childless.set(thing, keys);
    }
    for (const [thing, keys] of childless) {
      const isBlank = twice.has(thing) ? keys.every((key) => !key || key === -1) : keys.length === 0;
      if (isBlank && inSlots.has(thing)) sentinels.add(thing);
    }
    return sentinels;
  }
}
