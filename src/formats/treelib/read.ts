import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { type Datum, membersOf, textOf } from '../shared/documents/datum.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { addDetail, nodeAt } from '../shared/nodes.ts';

/** treelib's `to_json`: a node is its name, or `{name: {"children": […], "data": …}}`. */
export function readTreelib(text: string): Parsed {
  const pending: [Datum, PlainNode][] = [];

  function nodeOf(datum: Datum): PlainNode {
    if (datum.kind === 'scalar') return nodeAt(datum.text, datum.start, datum.end);
    const [body, extra] = datum.kind === 'map' ? membersOf(datum) : [];
    const isOwn = ({ key, kind }: Datum): boolean => key === 'data' || (key === 'children' && kind === 'list');
    if (body?.kind !== 'map' || extra || datum.text || body.text || !membersOf(body).every(isOwn)) {
      throw errorAt('Expected a name, or one name with its "children" and "data"', text, datum.start);
    }
    const node = nodeAt(body.key, datum.start, datum.end);
    pending.push([body, node]);
    return node;
  }

  const roots = parseJson(text).map(nodeOf);
  let count = roots.length;
  for (const [body, node] of pending) {
    for (const field of membersOf(body)) {
      if (field.key === 'children') node.children = membersOf(field).map(nodeOf);
      else if (field.kind !== 'null') addDetail(node, 'data', textOf(field, text));
    }
    count += node.children.length;
    checkNodeCount(count);
  }
  return { roots, notices: [] };
}
