import { checkNodeCount } from '../../../core/limits.ts';
import type { NodeColor, PlainNode } from '../../../core/trees/plain.ts';
import { addDetail, nodeAt } from '../nodes.ts';
import { NUMBER } from '../number.ts';
import { plainName } from '../tables/parent-columns.ts';
import { type Datum, isCollection, membersOf, textOf } from './datum.ts';

/** Keys that can label a node, the best first. */
const LABEL_KEYS = 'label name title text key val value data item id op operator type tag'.split(' ');
const CHILDREN_KEY = /^(?:children|child|childs|childnodes|kids|nodes|subtrees|branches)$/;
const SIDE_KEY = /^(?:(left)|right)(?:child|node|subtree)?$/;
const VALUE_KEY = /^val(?:ue)?$/;
const COLOR = /^(?:red|black|green)$/;

interface Role {
  /** A key of lower rank makes a better label. */
  readonly rank: number;
  readonly use: 'children' | 'left' | 'right' | 'value' | 'color' | undefined;
}

const UNRANKED = LABEL_KEYS.length;

export function roleOf(key: string): Role {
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
export function branchKeyOf(map: Datum): string | undefined {
  const members = map.kind === 'map' ? membersOf(map) : [];
  const named = members.some((member) => member.kind === 'scalar' && isLabelKey(member.key));
  return members.find((member) => {
    const { use } = roleOf(member.key);
    if (use === 'left' || use === 'right') return member.kind === 'map' ? named : named && member.kind === 'null';
    if (member.kind !== 'list') return false;
    if (use === 'children' && (named || plainName(member.key) === 'children')) return true;
    // Any other name, such as `reports`, shows itself by coming again one level down.
    const recurs = (item: Datum) => membersOf(item).some(({ key, kind }) => key === member.key && kind === 'list');
    return named && membersOf(member).some(recurs);
  })?.key;
}

/** Reads `name`/`children` and `val`/`left`/`right` maps. Fields with no role become details. */
export function hierarchyOf(tops: readonly Datum[], branchKey: string, source: string): PlainNode[] {
  const roles = new Map<string, Role>();
  if (!roleOf(branchKey).use) roles.set(branchKey, { rank: UNRANKED, use: 'children' });
  const pending: Datum[] = [];
  const pendingNodes: PlainNode[] = [];
  let count = 0;

  function role({ key }: Datum): Role {
    const known = roles.get(key) ?? roleOf(key);
    if (roles.size < 1000) roles.set(key, known);
    return known;
  }

  function nodeOf(datum: Datum): PlainNode | null {
    if (datum.kind === 'null') return null;
    checkNodeCount(++count);
    const node = nodeAt(datum.text, datum.start, datum.end);
    if (isCollection(datum)) {
      pending.push(datum);
      pendingNodes.push(node);
    }
    return node;
  }

  function adopt(node: PlainNode, list: Datum): void {
    for (let item = list.first; item; item = item.next) node.children.push(nodeOf(item));
  }

  /** Of two equal keys the later wins, as in JavaScript. With no known key, the first scalar serves. */
  function labelField(map: Datum): Datum | undefined {
    let best: Datum | undefined;
    let bestRank = UNRANKED;
    for (let field = map.first; field; field = field.next) {
      if (field.kind !== 'scalar') continue;
      const { rank, use } = role(field);
      if (rank < UNRANKED ? rank > bestRank : best || use) continue;
      best = field;
      bestRank = rank;
    }
    return best;
  }

  /** Tree widgets keep a node's own fields together, as in `{"data": {"name": …}, "children": […]}`. */
  function innerLabelField(map: Datum): Datum | undefined {
    const own = membersOf(map).find((field) => field.kind === 'map' && role(field).rank < UNRANKED);
    return own && labelField(own);
  }

  function fill(node: PlainNode, map: Datum): void {
    const label = labelField(map);
    node.label = (label ?? innerLabelField(map))?.text ?? map.text;
    if (label && label.end - label.start > label.text.length && NUMBER.test(label.text)) node.isText = true;
    if (map.text) addDetail(node, 'Class', map.text);
    let sides: (PlainNode | null)[] | undefined;
    for (let field = map.first; field; field = field.next) {
      // A label under a key of no known meaning is also a detail, which tells what it is.
      if (field === label && role(field).rank < UNRANKED) continue;
      const { use } = role(field);
      const slot = use === 'left' ? 0 : 1;
      if (use === 'children' && (field.kind === 'list' || field.kind === 'null')) adopt(node, field);
      else if (use === 'children' && field.kind === 'map') node.children.push(nodeOf(field));
      else if ((use === 'left' || use === 'right') && !sides?.[slot]) {
        sides ??= [null, null];
        sides[slot] = field.kind === 'map' && !field.first ? null : nodeOf(field);
      } else if (use === 'value' && field.kind === 'scalar' && node.value === undefined) node.value = field.text;
      else if (use === 'color' && !node.color && COLOR.test(field.text.toLowerCase())) {
        node.color = field.text.toLowerCase() as NodeColor;
      } else addDetail(node, field.key, textOf(field, source));
    }
    if (sides) node.children = node.children.length > 0 ? sides.concat(node.children) : sides;
  }

  const roots = tops.map(nodeOf).filter((root) => root !== null);
  for (let node = pendingNodes.pop(); node; node = pendingNodes.pop()) {
    const datum = pending.pop() as Datum;
    if (datum.kind === 'map') fill(node, datum);
    else adopt(node, datum);
  }
  return roots;
}
