import type { Parsed } from '../../protocol/format.ts';
import { isLikeConstant } from '../shared/documents/datum.ts';
import { MOST_COLUMNS } from '../shared/documents/described-tree.ts';
import { roleOf } from '../shared/documents/hierarchy.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { findQuoteEnd, skip, skipSpace, stringAt } from '../shared/scan.ts';
import { findColumns } from '../shared/tables/parent-columns.ts';

export const CONSTANT = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;

const [QUOTE, COMMA, COLON, MAP, MAP_END, LIST, LIST_END] = Array.from('",:{}[]', (sign) => sign.charCodeAt(0));
/** A label that starts here is no stretch of the text. Its end is the position of the node in its list, plus one. */
const POSITION = -1;

/** One document of strict JSON as `structureOf` draws it, unless it may describe a tree. */
export function packStructure(text: string): Parsed | undefined {
  const tree: PackedTree = new PackedTree(text, {
    picture: 'document',
    spell(start, end) {
      if (start === POSITION) return `[${end - 1}]`;
      const code = text.charCodeAt(start);
      return code === QUOTE
        ? stringAt(text, start, end)
        : code === MAP
          ? '{}'
          : code === LIST
            ? '[]'
            : text.slice(start, end);
    },
    isText(node) {
      const column = tree.get(node, Column.value + 1) > 0 ? Column.value : Column.label;
      const isQuotedLeaf = text[tree.get(node, column)] === '"' && tree.get(node, Column.firstChild) === 0;
      return isQuotedLeaf && isLikeConstant(tree.textAt(node, column) ?? '');
    },
  });
  return /^\s*[[{]/.test(text) && scan(text, tree) && !mayDescribeTree(tree)
    ? { roots: tree.roots(), notices: [] }
    : undefined;
}

function scan(text: string, tree: PackedTree): boolean {
  // For each open collection: its node, the sign that closes it, and how many members it has so far.
  const [nodes, closers, sizes] = [[TOP], [0], [0]];
  let depth = 0;
  for (let at = skipSpace(text, 0); ; at = skipSpace(text, at + 1)) {
    const node = tree.add(nodes[depth], at);
    const isKeyed = closers[depth] === MAP_END;
    if (isKeyed) {
      const keyEnd = text.charCodeAt(at) === QUOTE ? findQuoteEnd(text, at) : -1;
      tree.setStretch(node, Column.label, at, keyEnd);
      at = keyEnd < 0 ? at : skipSpace(text, keyEnd);
      if (keyEnd < 0 || text.charCodeAt(at) !== COLON) return false;
      at = skipSpace(text, at + 1);
    }
    const start = at;
    const code = text.charCodeAt(at);
    sizes[depth] += 1;
    if (code === MAP || code === LIST) {
      const closer = code === MAP ? MAP_END : LIST_END;
      at = skipSpace(text, at + 1);
      if (text.charCodeAt(at) !== closer) {
        if (!isKeyed)
          tree.setStretch(node, Column.label, depth === 0 ? start : POSITION, depth === 0 ? start + 1 : sizes[depth]);
        depth += 1;
        nodes[depth] = node;
        closers[depth] = closer;
        sizes[depth] = 0;
        at -= 1;
        continue;
      }
      at += 1;
    } else at = code === QUOTE ? findQuoteEnd(text, at) : skip(CONSTANT, text, at);
    if (at <= start) return false;
    tree.setStretch(node, isKeyed ? Column.value : Column.label, start, at);
    tree.set(node, Column.range + 1, at);
    for (at = skipSpace(text, at); depth > 0 && text.charCodeAt(at) === closers[depth]; at = skipSpace(text, at))
      tree.set(nodes[depth--], Column.range + 1, ++at);
    if (depth === 0) return at === text.length;
    if (text.charCodeAt(at) !== COMMA) return false;
  }
}

/** This looks where `describedTree` does, and errs on the side of yes. */
function mayDescribeTree(tree: PackedTree): boolean {
  const endsWith = (node: number, sign: string): boolean => tree.text[tree.get(node, Column.range + 1) - 1] === sign;
  const keyOf = (node: number): string => tree.textAt(node, Column.label) ?? '';
  const [root] = tree.childrenOf(TOP);
  const [only, second] = tree.childrenOf(root);
  const outers = endsWith(root, '}') && only && !second ? [root, only] : [root];
  return outers.some((outer) => {
    const tops = endsWith(outer, ']') ? tree.childrenOf(outer) : [outer];
    if (!tops.every((top) => endsWith(top, '}'))) return false;
    const keys = new Set<string>();
    for (const top of tops) {
      for (const member of tree.childrenOf(top)) {
        const key = keyOf(member);
        const isSameList = (inner: number): boolean => endsWith(inner, ']') && keyOf(inner) === key;
        if (endsWith(member, ']') && tree.childrenOf(member).some((item) => tree.childrenOf(item).some(isSameList)))
          return true;
        if (!keys.has(key) && keys.add(key) && /^(?:children|left|right)$/.test(roleOf(key).use ?? '')) return true;
      }
    }
    return keys.size <= MOST_COLUMNS && findColumns([...keys]) !== undefined;
  });
}
