import { errorAt, type Range } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { colorNamed, entity, setLabel, withoutTags } from '../shared/graphs/diagram-label.ts';
import { Graph, type Vertex } from '../shared/graphs/graph.ts';
import { addDetail } from '../shared/nodes.ts';
import { placeOfPort } from './ports.ts';
import { type Attributes, DotScanner, NO_ATTRIBUTES, type Token } from './scanner.ts';

/** A graph or a subgraph that is still open. */
interface Scope {
  readonly start: number;
  node: Attributes;
  edge: Attributes;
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

const EDGE_LABELS = ['taillabel', 'label', 'xlabel', 'headlabel'];

/** Graphviz's language. Subgraphs only group their nodes, an unseen node is an empty slot, and ports order the children. */
export function readDot(text: string): Parsed {
  const scanner = new DotScanner(text);
  const roots: Parsed['roots'] = [];
  const notices: string[] = [];
  const usedWords: string[] = [];
  do {
    const trees = readGraph(scanner, text);
    for (const root of trees.roots) roots.push(root);
    notices.push(...trees.notices);
    for (const word of trees.usedWords ?? []) usedWords.push(word);
  } while (!scanner.isAtEnd);
  return { roots, notices: [...new Set(notices)], usedWords };
}

function readGraph(scanner: DotScanner, text: string): Parsed {
  const graph = new Graph(text);
  const attributesOf = new Map<Vertex, Attributes>();
  const links: Link[] = [];
  const open: Scope[] = [];

  /** A subgraph that is opened again goes on where it stopped. */
  const named = new Map<string, Scope>();
  const closed: Scope[] = [];
  let port: string | undefined;

  function enter(name?: string): void {
    const { start } = scanner.token;
    scanner.expect('{');
    const { node = NO_ATTRIBUTES, edge = NO_ATTRIBUTES } = open.at(-1) ?? {};
    const earlier = name === undefined ? undefined : named.get(name);
    const scope = { node, edge, members: new Set<Vertex>(), ...earlier, start, chain: [], chainStart: start };
    if (name !== undefined) named.set(name, scope);
    open.push(scope);
  }

  function nodeOf(scope: Scope, name: Token): Vertex {
    const vertex = graph.vertex(name.text, name.start, name.end);
    if (!attributesOf.has(vertex)) attributesOf.set(vertex, scope.node);
    port = scanner.take(':') ? scanner.name().text : undefined;
    while (scanner.take(':')) port += `:${scanner.name().text}`;
    return vertex;
  }

  /** One end of an edge, or the whole subject of a statement. */
  function reach(scope: Scope, vertices: readonly Vertex[], start: number): void {
    if (scope.chain.length === 0) scope.chainStart = start;
    scope.chain.push({ vertices, port });
    port = undefined;
    for (const vertex of open.length > 1 ? vertices : []) scope.members.add(vertex);
    if (scanner.take('->') || scanner.take('--')) return;
    const given = scanner.attributes();
    const { chain, chainStart } = scope;
    const attributes = given === NO_ATTRIBUTES ? scope.edge : { ...scope.edge, ...given };
    scope.chain = [];
    // Graphviz gives the attributes after a lone subgraph to none of its nodes.
    if (chain.length === 1 && text[start] !== '{')
      for (const vertex of vertices) attributesOf.set(vertex, { ...attributesOf.get(vertex), ...given });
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
  if (scanner.token.kind !== 'sign') scanner.name();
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
    } else if (scanner.take('node')) scope.node = { ...scope.node, ...scanner.attributes() };
    else if (scanner.take('edge')) scope.edge = { ...scope.edge, ...scanner.attributes() };
    else if (scanner.take('graph')) scope.title = scanner.attributes().label ?? scope.title;
    else {
      const name = scanner.name();
      if (scanner.take('=')) {
        const value = scanner.name();
        if (name.text === 'label') scope.title = value;
        continue;
      }
      const vertices = [nodeOf(scope, name)];
      while (scanner.take(',') && scanner.token.kind !== 'sign') vertices.push(nodeOf(scope, scanner.name()));
      reach(scope, vertices, start);
    }
  }
  scanner.take(';');

  for (const [vertex, attributes] of attributesOf) if (attributes !== NO_ATTRIBUTES) dress(vertex, attributes);
  for (const { members, title } of closed)
    for (const { look } of members) addDetail(look, 'Group', textOf(title as Token, ''));
  // A point under a node that is drawn in full stands for an empty slot. Among other points, it is a node.
  const isPoint = (vertex: Vertex): boolean => attributesOf.get(vertex)?.shape?.text === 'point';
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
    for (const name of EDGE_LABELS)
      if (attributes[name]) label = `${label} ${textOf(attributes[name], '').trim()}`.trim();
    const place = side === undefined ? undefined : placeOfPort(side, attributesOf.get(from)?.label?.text ?? '');
    graph.link(from, to, { start, end }, label, place);
  }
  const trees = graph.trees(isDirected ? 'directed' : 'written');
  if (whole.title && trees.roots.length > 0)
    trees.roots[0].details = [['Title', textOf(whole.title, '')], ...(trees.roots[0].details ?? [])];
  return trees;
}

function textOf({ kind, text }: Token, id: string): string {
  const plain =
    kind === 'html'
      ? withoutTags(text.replace(/\s+/g, ' ')).trim()
      : text.replace(/\\(.)/gs, (_, sign) => (sign === 'N' ? id : /[nlr]/.test(sign) ? '\n' : sign));
  return plain.replace(/&(#?\w+);/g, (found, name) => entity(name, found));
}

function dress(vertex: Vertex, { label, ...others }: Attributes): void {
  const { shape, style, fillcolor, color } = others;
  vertex.isSlot = style?.text.includes('invis');
  if (label) {
    // A record is fields between bars, each perhaps with a port.
    const isRecord = /record/i.test(shape?.text ?? '') && label.kind !== 'html';
    const fields = isRecord ? label.text.replace(/(?<!\\)(?:<[^<>]*>|[{}])/g, '').split(/(?<!\\)\|/) : [];
    const text = isRecord
      ? fields
          .map((field) => field.trim())
          .filter(Boolean)
          .join(' | ')
      : label.text;
    setLabel(vertex, textOf({ ...label, text }, vertex.id).replace(/(?<=.)\n$/, ''));
    vertex.look.range = { start: label.start, end: label.end };
    if (vertex.look.label !== vertex.id) addDetail(vertex.look, 'ID', vertex.id);
  }
  vertex.look.color = style?.text.includes('filled') ? colorNamed((fillcolor ?? color)?.text) : undefined;
  for (const [name, { text }] of Object.entries(others)) addDetail(vertex.look, name, text);
}
