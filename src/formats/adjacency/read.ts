import { errorAt } from '../../core/places.ts';
import type { Parsed } from '../../protocol/format.ts';
import { type Datum, isCollection, membersOf } from '../shared/documents/datum.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { Graph, type Vertex } from '../shared/graphs/graph.ts';
import { linesOf } from '../shared/lines.ts';
import { ADJACENCY_LINE } from './patterns.ts';

/** Each node with its children or its neighbours: a dict of lists, a list of lists, or a line a node. */
export function readAdjacency(text: string): Parsed {
  const graph = new Graph(text);
  const isLiteral = /^\s*(?:[\w$. ]{1,40}=\s*)?(?:defaultdict\(|[[{])/.test(text.slice(0, 200));
  const listed = isLiteral ? readLiteral(text, graph) : readLines(text, graph);
  // If no child has a list of its own, this is more likely a document, unless its name or its one key says otherwise.
  const isLinked = graph.vertexCount < listed + graph.distinctChildren;
  const isStar = listed === 1 && /\{\s*["']?(?:\d+|[A-Z])["']?\s*[:=]/.test(text.slice(0, 200));
  const isNamed = /^\s*(?:\w+ )?(?:adj|graph|tree)\w* *=/i.test(text.slice(0, 200));
  const parsed = graph.trees(graph.isSymmetric ? 'undirected' : 'directed');
  return isLinked || isStar || isNamed ? parsed : { ...parsed, rating: 'last' };
}

/** Returns how many nodes have a list. */
function readLiteral(text: string, graph: Graph): number {
  const [outer, extra] = parseJson(text);
  if (!outer || extra) throw errorAt('Expected one dict of lists', text, extra?.start ?? 0);
  const top = outer.text === 'defaultdict' ? (membersOf(outer).at(-1) ?? outer) : outer;
  const fault = ({ start, end }: Datum): Error => errorAt('Expected a list of nodes', text, start, end);
  if (top !== outer && top.text) throw fault(top);
  const lists = membersOf(top);
  const parents = lists.map((list, at) =>
    graph.vertex(top.kind === 'map' ? list.key : String(at), list.start, list.end),
  );
  lists.forEach((list, at) => {
    if (list.kind === 'scalar' && list.text !== 'set()') throw fault(list);
    for (const item of membersOf(list)) {
      // A weight stands beside the node, in a pair or as its value.
      const [name, weight] =
        list.kind === 'map' ? [{ ...item, text: item.key }, item] : item.kind === 'list' ? membersOf(item) : [item];
      if (!name || (isCollection(name) && list.kind !== 'map') || weight?.first) throw fault(item);
      const child: Vertex = graph.vertex(
        name.kind === 'null' && list.kind !== 'map' ? '\0' : name.text,
        item.start,
        item.end,
      );
      child.isSlot = child.id === '\0';
      graph.link(parents[at], child, item, weight?.text);
    }
  });
  return lists.length;
}

function readLines(text: string, graph: Graph): number {
  let count = 0;
  for (const { text: line, start, end } of linesOf(text)) {
    const [, indent, name, list = ''] = ADJACENCY_LINE.exec(line) ?? [];
    if (name === undefined) throw errorAt('Expected a node, a colon and its children', text, start, end);
    const parent = graph.vertex(name.trim(), start + indent.length, start + indent.length + name.length);
    const listStart = start + line.lastIndexOf(list);
    for (const { 0: word, index } of list.matchAll(list.includes(',') ? /[^,\s](?:[^,]*[^,\s])?/g : /\S+/g)) {
      const range = { start: listStart + index, end: listStart + index + word.length };
      graph.link(parent, graph.vertex(word, range.start, range.end), range);
    }
    count += 1;
  }
  return count;
}
