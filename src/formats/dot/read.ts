import type { Range } from '../../core/errors.ts';
import type { Notice } from '../../core/gaps.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Graph, type Vertex } from '../shared/graphs/graph.ts';
import { addDetail } from '../shared/nodes.ts';
import { dress, textOf } from './labels.ts';
import { placeOfPort } from './ports.ts';
import { type Attributes, DotScanner, NO_ATTRIBUTES, type Token } from './scanner.ts';

/** A graph or a subgraph that is still open. */
interface Scope {
  readonly name?: string;
  readonly start: number;
  /** The defaults in force: those of the graph round it, and then its `own`. */
  node: Attributes;
  edge: Attributes;
  readonly own: Record<'node' | 'edge', Attributes>;
  /** A subgraph's name means something only in the graph that holds it. */
  subgraphs?: Map<string, Scope>;
  readonly members: Set<Vertex>;
  /** Its label, which its nodes get as a detail. */
  title?: Token;
  /** The ends so far of the edge statement that is being read. */
  chain: End[];
  chainStart: number;
}

/** One end of an edge. A port says where on its node the edge starts. */
interface End {
  readonly vertices: readonly Vertex[];
  readonly port?: string;
}

interface Link extends Range {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly attributes: Attributes;
  readonly port?: string;
}

/** An id with an escape or an entity is drawn otherwise than it is written. */
const SPELLED = /[\\&]/;
const EDGE_LABELS = ['taillabel', 'label', 'xlabel', 'headlabel'];

/** Graphviz's language. Subgraphs only group their nodes, an unseen node is an empty slot, and ports order the children. */
export function readDot(text: string): Parsed {
  const scanner = new DotScanner(text);
  const roots: Parsed['roots'] = [];
  const notices: Notice[] = [];
  const usedWords: string[] = [];
  do {
    const trees = readGraph(scanner, text);
    for (const root of trees.roots) roots.push(root);
    notices.push(...trees.notices);
    for (const word of trees.usedWords ?? []) usedWords.push(word);
  } while (!scanner.isAtEnd);
  return { roots, notices, usedWords };
}

function readGraph(scanner: DotScanner, text: string): Parsed {
  const graph = new Graph(text);
  const vertices: Vertex[] = [];
  /** Each vertex's attributes stand at its index. */
  const attributesOf: Attributes[] = [];
  const links: Link[] = [];
  const open: Scope[] = [];

  const closed: Scope[] = [];
  let port: string | undefined;

  /** A subgraph that is opened again keeps its nodes and its own defaults, and inherits the others anew. */
  function enter(name?: string): void {
    const { start } = scanner.token;
    scanner.expect('{');
    const outer = open.at(-1);
    const earlier = name === undefined ? undefined : outer?.subgraphs?.get(name);
    const own = earlier?.own ?? { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
    const [node, edge] = [merged(outer?.node, own.node), merged(outer?.edge, own.edge)];
    const scope = {
      members: new Set<Vertex>(),
      ...earlier,
      name,
      own,
      node,
      edge,
      start,
      chain: [],
      chainStart: start,
    };
    if (outer && name !== undefined) outer.subgraphs = (outer.subgraphs ?? new Map()).set(name, scope);
    open.push(scope);
  }

  function setDefaults(scope: Scope, kind: 'node' | 'edge'): void {
    const given = scanner.attributes();
    scope[kind] = merged(scope[kind], given);
    scope.own[kind] = merged(scope.own[kind], given);
  }

  function nodeOf(scope: Scope, name: Token): Vertex {
    const vertex = graph.vertex(name.text, name.start, name.end);
    if (vertex.index === vertices.length) {
      vertices.push(vertex);
      attributesOf.push(scope.node);
    }
    port = scanner.take(':') ? scanner.name().text : undefined;
    while (scanner.take(':')) port += `:${scanner.name().text}`;
    return vertex;
  }

  /** One end of an edge, or the whole subject of a statement. */
  function reach(scope: Scope, reached: readonly Vertex[], start: number): void {
    if (scope.chain.length === 0) scope.chainStart = start;
    scope.chain.push({ vertices: reached, port });
    port = undefined;
    if (open.length > 1) for (const vertex of reached) scope.members.add(vertex);
    if (scanner.take('->') || scanner.take('--')) return;
    const given = scanner.attributes();
    const { chain, chainStart } = scope;
    const attributes = merged(scope.edge, given);
    scope.chain = [];
    // Graphviz gives the attributes after a lone subgraph to none of its nodes.
    if (chain.length === 1 && text[start] !== '{')
      for (const { index } of reached) attributesOf[index] = merged(attributesOf[index], given);
    for (let at = 1; at < chain.length; at++) {
      checkNodeCount(links.length + chain[at - 1].vertices.length * chain[at].vertices.length);
      for (const from of chain[at - 1].vertices)
        for (const to of chain[at].vertices)
          links.push({
            from,
            to,
            attributes,
            port: chain[at - 1].port ?? attributes.tailport?.text,
            start: chainStart,
            end: scanner.previousEnd,
          });
    }
  }

  scanner.take('strict');
  const isDirected = scanner.take('digraph');
  if (!isDirected) scanner.expect('graph');
  const graphName = scanner.token.kind === 'sign' ? '' : scanner.name().text;
  enter();
  const [whole] = open;
  for (let scope = open.at(-1); scope; scope = open.at(-1)) {
    const { start } = scanner.token;
    const isFree = scope.chain.length === 0;
    if (scanner.isAtEnd) throw errorAt('This { is never closed', text, scope.start);
    if (isFree && (scanner.take(';') || scanner.take(','))) continue;
    if (isFree && scanner.take('}')) {
      open.pop();
      if (scope.title) closed.push(scope);
      if (open.length > 0) reach(open[open.length - 1], [...scope.members], scope.start);
    } else if (scanner.take('subgraph') || scanner.is('{')) {
      enter(scanner.is('{') ? undefined : scanner.name().text);
    } else if (scanner.take('node')) setDefaults(scope, 'node');
    else if (scanner.take('edge')) setDefaults(scope, 'edge');
    else if (scanner.take('graph')) scope.title = scanner.attributes().label ?? scope.title;
    else {
      const name = scanner.name();
      if (scanner.take('=')) {
        const value = scanner.name();
        if (name.text === 'label') scope.title = value;
        continue;
      }
      const listed = [nodeOf(scope, name)];
      while (scanner.take(',') && scanner.token.kind !== 'sign') listed.push(nodeOf(scope, scanner.name()));
      reach(scope, listed, start);
    }
  }
  scanner.take(';');

  for (const vertex of vertices) {
    const attributes = attributesOf[vertex.index];
    if (attributes !== NO_ATTRIBUTES || SPELLED.test(vertex.id)) dress(vertex, attributes, graphName);
  }
  for (const { members, title, name = '' } of closed)
    for (const { look } of members) addDetail(look, 'Group', textOf(title as Token, { G: name }));
  // A point under a node that is drawn in full stands for an empty slot. Among other points, it is a node.
  const isPoint = (vertex: Vertex): boolean => attributesOf[vertex.index].shape?.text === 'point';
  for (const { from, to } of links) if (isPoint(to) && !isPoint(from)) to.isSlot = true;
  const isLoose = ({ constraint }: Attributes): boolean => /^(?:false|no|0)$/i.test(constraint?.text ?? '');
  const hasLoose = links.some(({ attributes }) => isLoose(attributes));
  const ranked = new Set(
    hasLoose ? links.flatMap(({ from, to, attributes }) => (isLoose(attributes) ? [] : [from, to])) : [],
  );
  for (const { from, to, attributes, port: side, start, end } of links) {
    // An unseen edge to a node that is seen only steers the layout.
    if (attributes.style?.text.includes('invis') && !to.isSlot) continue;
    // An edge that does not rank its ends, to a node that other edges place, is an arrow beside the tree.
    if (isLoose(attributes) && ranked.has(to)) {
      graph.linkAside(from, to);
      continue;
    }
    let label = '';
    if (attributes !== NO_ATTRIBUTES) {
      const names = { G: graphName, T: from.id, H: to.id, E: `${from.id}${isDirected ? '->' : '--'}${to.id}` };
      for (const name of EDGE_LABELS)
        if (attributes[name]) label = `${label} ${textOf(attributes[name], names).trim()}`.trim();
    }
    const place = side === undefined ? undefined : placeOfPort(side, attributesOf[from.index].label?.text ?? '');
    graph.link(from, to, { start, end }, label, place);
  }
  const trees = graph.trees(isDirected ? 'directed' : 'written');
  if (whole.title && trees.roots.length > 0)
    trees.roots[0].details = [['Title', textOf(whole.title, { G: graphName })], ...(trees.roots[0].details ?? [])];
  return trees;
}

function merged(defaults: Attributes | undefined, given: Attributes): Attributes {
  return given === NO_ATTRIBUTES ? (defaults ?? given) : { ...defaults, ...given };
}
