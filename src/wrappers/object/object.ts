import { counted, shortened } from '../../core/text.ts';
import type { Report, TreeWrapper } from '../../protocol/wrapper.ts';

/** A value as reached from its holder. One value can be reached in many ways, each a node of its own. */
class Reached {
  readonly name: string | undefined;
  readonly value: unknown;
  readonly holder: Reached | undefined;
  readonly depth: number;
  /** `accessor` is a getter or setter, which is never called. `class` is a class of the holder. */
  readonly kind: 'value' | 'accessor' | 'class';
  /** The ancestor that is the same object, if this closes a cycle. */
  readonly repeats: Reached | undefined;
  /** Every object met under this root: only one of those can be an ancestor, which spares most climbs. */
  readonly met: WeakSet<object>;

  constructor(name: string | undefined, value: unknown, holder?: Reached, kind: Reached['kind'] = 'value') {
    this.name = name;
    this.value = value;
    this.holder = holder;
    this.kind = kind;
    this.depth = holder ? holder.depth + 1 : 0;
    this.met = holder?.met ?? new WeakSet();
    if (kind !== 'value' || !isObject(value)) return;
    let ancestor = this.met.has(value) ? holder : undefined;
    while (ancestor && ancestor.value !== value) ancestor = ancestor.holder;
    this.repeats = ancestor;
    this.met.add(value);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function reached(node: unknown): Reached {
  return node instanceof Reached ? node : new Reached(undefined, node);
}

/** Reads a data property without running a getter. */
function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

function functionName(value: unknown): string {
  const name = typeof value === 'function' ? ownValue(value, 'name') : undefined;
  return typeof name === 'string' && name !== '' ? name : '(anonymous)';
}

function className(prototype: object | null): string {
  for (let at = prototype; at !== null; at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, 'constructor')) return functionName(ownValue(at, 'constructor'));
  }
  return 'Object';
}

/** Calls a method of a built-in class, not the object's own version of it. `undefined` if it is of another class. */
function builtIn<Result>(method: () => Result, object: object): Result | undefined {
  try {
    return method.call(object);
  } catch {
    return undefined;
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${functionName(value)}`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  const name = className(Object.getPrototypeOf(value));
  if (Array.isArray(value)) return `${name}(${value.length})`;
  if (value instanceof Date) return `${name} ${builtIn(Date.prototype.toISOString, value) ?? '(invalid)'}`;
  if (value instanceof RegExp) return `${name} ${Reflect.get(RegExp.prototype, 'source', value)}`;
  return name;
}

function* membersOf(node: Reached, object: object): Iterable<Reached> {
  const prototype: object | null = Object.getPrototypeOf(object);
  const name = className(prototype);
  if (prototype && !['Object', 'Array', 'Map', 'Set', 'Date', 'RegExp'].includes(name) && !ArrayBuffer.isView(object)) {
    yield new Reached('class', prototype, node, 'class');
  }
  for (const [key, value] of (object instanceof Map && builtIn(Map.prototype.entries, object)) || []) {
    // An object as a key deserves a subtree too.
    if (isObject(key)) yield new Reached('entry', { key, value }, node);
    else yield new Reached(describe(key), value, node);
  }
  for (const value of (object instanceof Set && builtIn(Set.prototype.values, object)) || []) {
    yield new Reached(undefined, value, node);
  }
  for (const key of Reflect.ownKeys(object)) {
    // An error's `stack` is computed when first looked at, which runs its getters for `name` and `message`.
    if (key === 'stack' && object instanceof Error) continue;
    if ((key === 'length' && Array.isArray(object)) || (key === 'lastIndex' && object instanceof RegExp)) continue;
    const property = Object.getOwnPropertyDescriptor(object, key);
    if (property && 'value' in property) yield new Reached(String(key), property.value, node);
    else yield new Reached(String(key), property?.get ? '(getter)' : '(setter)', node, 'accessor');
  }
}

function pathOf(node: Reached): string {
  const names: string[] = [];
  for (let at = node; at.holder; at = at.holder) names.push(at.name ?? '(item)');
  return shortened(['root', ...names.reverse()].join('.'), 400);
}

function summaryOf({ kind, value, repeats }: Reached): string {
  if (kind === 'class') return className(value as object);
  if (kind === 'accessor') return value as string;
  return repeats ? `↩ ${describe(value)}` : describe(value);
}

/** Shows any live JavaScript value, and calls none of its getters. Give the value itself as the tree. */
export const objectWrapper: TreeWrapper<unknown> = {
  children(given) {
    const node = reached(given);
    if (node.repeats || !isObject(node.value)) return [];
    if (node.kind !== 'class') return membersOf(node, node.value);
    const above: object | null = Object.getPrototypeOf(node.value);
    return above && Object.getPrototypeOf(above) !== null ? [new Reached('extends', above, node, 'class')] : [];
  },

  label(given) {
    const node = reached(given);
    if (node.name === undefined) return summaryOf(node);
    return `${node.name}${node.kind === 'class' ? '' : ':'} ${summaryOf(node)}`;
  },

  // An object's plain fields are then the rows of its card.
  picture: () => 'document',

  identity(given) {
    const { kind, value, repeats } = reached(given);
    return kind === 'value' && isObject(value) && !repeats ? value : given;
  },

  onClick(given, { path }): Report<unknown> {
    const node = reached(given);
    const { value, kind, repeats } = node;
    if (repeats) {
      return { rows: [['Refers back to', pathOf(repeats)]], lit: [path[repeats.depth], given] };
    }
    const rows: [string, string][] = [['Path', pathOf(node)]];
    if (kind === 'class') {
      const members = Reflect.ownKeys(value as object).filter((key) => key !== 'constructor');
      rows.push(['Defines', members.map(String).join(', ') || 'nothing']);
    } else if (kind === 'value' && isObject(value)) {
      const classes: string[] = [];
      for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) classes.push(className(at));
      rows.push(['Classes', classes.join(' → ') || 'none'], ['Own', counted(Reflect.ownKeys(value).length, 'field')]);
    } else {
      rows.push(['Type', kind === 'accessor' ? 'accessor, not called' : value === null ? 'null' : typeof value]);
    }
    return { rows, lit: path };
  },
};
