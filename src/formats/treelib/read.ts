import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Kind } from '../shared/documents/document.ts';
import { scanJson } from '../shared/documents/json-syntax.ts';
import { addDetail, nodeAt } from '../shared/nodes.ts';
import { TOP } from '../shared/packed/node-table.ts';

/** treelib's `to_json`: a node is its name, or `{name: {"children": […], "data": …}}`. */
export function readTreelib(text: string): Parsed {
  const document = scanJson(text);
  const pending: [number, PlainNode][] = [];
  const isMap = (value: number): boolean => document.kindOf(value) === Kind.map && !document.textOf(value);
  const isChildren = (field: number): boolean =>
    document.keyOf(field) === 'children' && document.kindOf(field) === Kind.list;
  const isOwn = (field: number): boolean => document.keyOf(field) === 'data' || isChildren(field);

  function nodeOf(value: number): PlainNode {
    const { start, end } = document.table.rangeOf(value);
    if (document.kindOf(value) === Kind.scalar) return nodeAt(document.textOf(value), start, end);
    const [body, extra] = isMap(value) ? document.membersOf(value) : [];
    if (!body || extra || !isMap(body) || !document.membersOf(body).every(isOwn))
      throw errorAt('Expected a name, or one name with its "children" and "data"', text, start);
    const node = nodeAt(document.keyOf(body) ?? '', start, end);
    pending.push([body, node]);
    return node;
  }

  const roots = document.membersOf(TOP).map(nodeOf);
  let count = roots.length;
  for (const [body, node] of pending) {
    for (const field of document.membersOf(body)) {
      if (isChildren(field)) node.children = document.membersOf(field).map(nodeOf);
      else if (document.kindOf(field) !== Kind.null) addDetail(node, 'data', document.contentOf(field));
    }
    count += node.children.length;
    checkNodeCount(count);
  }
  return { roots, notices: [] };
}
