import { isNodeColor, type NodeColor, type PlainNode } from '../../../core/trees/plain.ts';
import { NUMBER } from '../number.ts';
import type { PackedTree } from '../packed/packed-tree.ts';
import { plainName } from '../tables/parent-columns.ts';
import { type Document, Kind } from './document.ts';

/** Keys that can label a node, the best first. */
const LABEL_KEYS = 'label name title text key val value data item id op operator type tag'.split(' ');
const CHILDREN_KEY = /^(?:children|child|childs|childnodes|kids|nodes|subtrees|branches)$/;
const SIDE_KEY = /^(?:(left)|right)(?:child|node|subtree)?$/;
const VALUE_KEY = /^val(?:ue)?$/;
const MOST_KNOWN_ROLES = 1_000;
const NONE = -1;

interface Role {
  /** A key of lower rank makes a better label. */
  readonly rank: number;
  readonly use: 'children' | 'left' | 'right' | 'value' | 'color' | undefined;
}

const UNRANKED = LABEL_KEYS.length;

const KNOWN_ROLES = new Map<string, Role>();

export function roleOf(key: string): Role {
  let role = KNOWN_ROLES.get(key);
  if (role) return role;
  role = newRoleOf(key);
  if (KNOWN_ROLES.size === MOST_KNOWN_ROLES) KNOWN_ROLES.clear();
  // The key may be a slice, which would keep its whole text in memory, so its characters are copied.
  KNOWN_ROLES.set([...key].join(''), role);
  return role;
}

function newRoleOf(key: string): Role {
  const name = plainName(key);
  const rank = LABEL_KEYS.includes(name) ? LABEL_KEYS.indexOf(name) : UNRANKED;
  const side = SIDE_KEY.exec(name);
  if (side) return { rank, use: side[1] ? 'left' : 'right' };
  if (CHILDREN_KEY.test(name)) return { rank, use: 'children' };
  if (VALUE_KEY.test(name)) return { rank, use: 'value' };
  return { rank, use: /^colou?r$/.test(name) ? 'color' : undefined };
}

export function isLabelKey(key: string): boolean {
  return roleOf(key).rank < UNRANKED;
}

/** The key under which a map holds its subtrees, if it looks like a node of a hierarchy. */
export function branchKeyOf(document: Document, map: number): string | undefined {
  const members = document.kindOf(map) === Kind.map ? document.membersOf(map) : [];
  const keyOf = (member: number): string => document.keyOf(member) ?? '';
  const named = members.some((member) => document.kindOf(member) === Kind.scalar && isLabelKey(keyOf(member)));
  const branch = members.find((member) => {
    const kind = document.kindOf(member);
    if (kind === Kind.scalar || (!named && kind !== Kind.list)) return false;
    const key = keyOf(member);
    const { use } = roleOf(key);
    if (use === 'left' || use === 'right') return named && kind !== Kind.list;
    if (kind !== Kind.list) return false;
    if (use === 'children' && (named || plainName(key) === 'children')) return true;
    // Any other name, such as `reports`, shows itself by coming again one level down.
    const isSameList = (inner: number): boolean => document.kindOf(inner) === Kind.list && keyOf(inner) === key;
    return named && document.membersOf(member).some((item) => document.membersOf(item).some(isSameList));
  });
  return branch === undefined ? undefined : keyOf(branch);
}

/** Reads `name`/`children` and `val`/`left`/`right` maps. Fields with no role become details. */
export function hierarchyOf(document: Document, tops: readonly number[], branchKey: string): PackedTree {
  const { table } = document;
  const branchRole: Role = roleOf(branchKey).use ? roleOf(branchKey) : { rank: UNRANKED, use: 'children' };
  /** These are by the numbers of the keys. */
  const roles = document.names.all.map(roleOfKey);
  // The parts of a node are asked for one after another, so what was found of the last one is kept.
  let last = NONE;
  let labelField = NONE;
  let valueField = NONE;
  let color: NodeColor | undefined;

  function roleOfKey(key: string): Role {
    return key === branchKey ? branchRole : roleOf(key);
  }

  function role(field: number): Role {
    const key = document.keyNumberOf(field);
    return key >= 0 ? roles[key] : roleOfKey(document.keyOf(field) ?? '');
  }

  const nodeOf = (value: number): number | null => (document.kindOf(value) === Kind.null ? null : value);

  function adopt(list: number, children: (number | null)[]): (number | null)[] {
    for (let item = list + 1, end = table.after(list); item < end; item = table.after(item))
      children.push(nodeOf(item));
    return children;
  }

  /** Of two equal keys the later wins, as in JavaScript. With no known key, the first scalar serves. */
  function labelFieldOf(map: number): number {
    let best = NONE;
    let bestRank = UNRANKED;
    for (let field = map + 1, end = table.after(map); field < end; field = table.after(field)) {
      if (document.kindOf(field) !== Kind.scalar) continue;
      const { rank, use } = role(field);
      if (rank < UNRANKED ? rank > bestRank : best !== NONE || use) continue;
      best = field;
      bestRank = rank;
    }
    return best;
  }

  /** Tree widgets keep a node's own fields together, as in `{"data": {"name": …}, "children": […]}`. */
  function innerLabelFieldOf(map: number): number {
    const own = document
      .membersOf(map)
      .find((field) => document.kindOf(field) === Kind.map && role(field).rank < UNRANKED);
    return own === undefined ? NONE : labelFieldOf(own);
  }

  /** Gives each field of a node its use. The children and the details are collected only where there is a list for them. */
  function sortFields(node: number, children?: (number | null)[], details?: [string, string][]): void {
    const isMap = document.kindOf(node) === Kind.map;
    last = node;
    labelField = isMap ? labelFieldOf(node) : NONE;
    valueField = NONE;
    color = undefined;
    let sides: (number | null)[] | undefined;
    for (let field = node + 1, end = isMap ? table.after(node) : 0; field < end; field = table.after(field)) {
      const { rank, use } = role(field);
      // A label under a key of no known meaning is also a detail, which tells what it is.
      if (field === labelField && rank < UNRANKED) continue;
      const kind = document.kindOf(field);
      const slot = use === 'left' ? 0 : 1;
      const shade: string | undefined = use === 'color' && !color ? document.textOf(field).toLowerCase() : undefined;
      if (use === 'children' && kind !== Kind.scalar) {
        if (kind === Kind.map) children?.push(field);
        else if (children) adopt(field, children);
      } else if ((use === 'left' || use === 'right') && (sides?.[slot] ?? null) === null) {
        sides ??= [null, null];
        sides[slot] = kind === Kind.map && !document.hasMembers(field) ? null : nodeOf(field);
      } else if (use === 'value' && kind === Kind.scalar && valueField === NONE) valueField = field;
      else if (isNodeColor(shade)) color = shade;
      else details?.push([document.keyOf(field) ?? '', document.contentOf(field)]);
    }
    if (sides) children?.unshift(sides[0], sides[1]);
  }

  const lookAt = (node: number): void => void (node === last || sortFields(node));

  return {
    size: table.count,
    roots: tops.filter((top) => nodeOf(top) !== null),
    range: (node) => table.rangeOf(node),
    children(node) {
      const children: (number | null)[] = [];
      if (document.kindOf(node) === Kind.list) return adopt(node, children);
      sortFields(node, children);
      return children;
    },
    label(node) {
      lookAt(node);
      const field = labelField === NONE && document.kindOf(node) === Kind.map ? innerLabelFieldOf(node) : labelField;
      return document.textOf(field === NONE ? node : field);
    },
    value(node) {
      lookAt(node);
      return valueField === NONE ? undefined : document.textOf(valueField);
    },
    color(node) {
      lookAt(node);
      return color;
    },
    isText(node) {
      lookAt(node);
      const text = labelField === NONE ? '' : document.textOf(labelField);
      return NUMBER.test(text) && document.isQuoted(labelField, text);
    },
    details(node) {
      const className = document.kindOf(node) === Kind.map && document.textOf(node);
      const details: PlainNode['details'] = className ? [['Class', className]] : [];
      sortFields(node, undefined, details);
      return details.length > 0 ? details : undefined;
    },
  };
}
