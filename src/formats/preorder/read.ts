import { errorAt } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { leftOut, scanList, withoutBareN } from '../shared/arrays/list.ts';
import type { OpenNode, Parsed } from '../shared/nodes.ts';
import { skip } from '../shared/scan.ts';
import { ARRAY_PREFIX, PREORDER_NAME } from '../shared/signs.ts';

/** With no other mark of an empty slot, a list may use one of these. */
const STAND_INS = ['-1', 'X', 'x', '.', '$', '/'];

function scanWhole(text: string, start: number): { items: (OpenNode | null)[]; notices: string[] } {
  // LeetCode quotes a serialised tree whole.
  const isQuoted = /^"[^",]*,[^"]*"\s*$/.test(text.slice(start));
  const list = isQuoted ? text.slice(0, text.lastIndexOf('"')) : text;
  const { items, end } = scanList(list, isQuoted ? start + 1 : start, list.length);
  return { items: withoutBareN(items, text), notices: leftOut(text.slice(end)) };
}

function orphan({ label, range }: OpenNode, text: string): Error {
  return errorAt(`"${shortened(label)}" has no place: the tree is complete before it`, text, range.start, range.end);
}

/** A binary tree in preorder, with a mark for each empty slot. */
export function readPreorder(text: string): Parsed {
  const { items, notices } = scanWhole(text, skip(PREORDER_NAME, text, 0) || skip(ARRAY_PREFIX, text, 0));
  const standIn = items.includes(null) ? undefined : STAND_INS.find((mark) => mark === items.at(-1)?.label);
  const roots: (PlainNode | null)[] = [];
  const slots: [children: (PlainNode | null)[], side: number][] = [[roots, 0]];
  for (const item of items) {
    const node = item?.label === standIn ? null : item;
    const slot = slots.pop();
    if (!slot && node) throw orphan(node, text);
    if (!slot || !node) continue;
    slot[0][slot[1]] = node;
    slots.push([node.children, 1], [node.children, 0]);
  }
  if (slots.length > 2) notices.push('The list ends early, so the slots that are left are empty.');
  return { roots: roots.filter((root) => root !== null), notices };
}

/** LeetCode's N-ary level order, in which a null ends each node's children. */
export function readNary(text: string): Parsed {
  const { items, notices } = scanWhole(text, skip(ARRAY_PREFIX, text, 0));
  const nodes: OpenNode[] = [];
  let parent = -1;
  for (const item of items) {
    if (!item) {
      parent += 1;
      continue;
    }
    if (nodes.length > 0 ? !nodes[parent] : parent >= 0) throw orphan(item, text);
    item.children = [];
    nodes[parent]?.children.push(item);
    nodes.push(item);
  }
  return { roots: nodes.slice(0, 1), notices };
}
