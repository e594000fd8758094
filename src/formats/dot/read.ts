import { errorAt, type Range } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { colorNamed, entity, setLabel, withoutTags } from '../shared/graphs/diagram-label.ts';
import { Graph, type Vertex } from '../shared/graphs/graph.ts';
import { addDetail } from '../shared/nodes.ts';
import { type Attributes, DotScanner, type Token } from './scanner.ts';

/** A graph or a subgraph that is still open. */
interface Scope {
  readonly start: number;
  node: Attributes;
  edge: Attributes;
  readonly members: Set<Vertex>;
  /** The ends so far of the edge statement that is being read. */
  chain: (readonly Vertex[])[];
  chainStart: number;
}

interface Link extends Range {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly attributes: Attributes;
}

/** Graphviz's language. Subgraphs only group their nodes; an unseen node is an empty slot. */
export function readDot(text: string): Parsed {
  const scanner = new DotScanner(text);
  const roots: Parsed['roots'] = [];
  const notices: string[] = [];
  do {
    const trees = readGraph(scanner, text);
    for (const root of trees.roots) roots.push(root);
    notices.push(...trees.notices);
  } while (!scanner.isAtEnd);
  return { roots, notices: [...new Set(notices)] };
}

function readGraph(scanner: DotScanner, text: string): Parsed {
  const graph = new Graph(text);
  const attributesOf = new Map<Vertex, Attributes>();
  const links: Link[] = [];
  const open: Scope[] = [];

  function enter(): void {
    const { start } = scanner.token;
    scanner.expect('{');
    const { node = {}, edge = {} } = open.at(-1) ?? {};
    open.push({ start, node, edge, members: new Set(), chain: [], chainStart: start });
  }

  function nodeOf(scope: Scope, name: Token): Vertex {
    const vertex = graph.vertex(name.text, name.start, name.end);
    if (!attributesOf.has(vertex)) attributesOf.set(vertex, scope.node);
    while (scanner.take(':')) scanner.name();
    return vertex;
  }

  /** One end of an edge, or the whole subject of a statement. */
  function reach(scope: Scope, vertices: readonly Vertex[], start: number): void {
    if (scope.chain.length === 0) scope.chainStart = start;
    scope.chain.push(vertices);
    for (const vertex of open.length > 1 ? vertices : []) scope.members.add(vertex);
    if (scanner.take('->') || scanner.take('--')) return;
    const given = scanner.attributes();
    const { chain, chainStart } = scope;
    const attributes = { ...scope.edge, ...given };
    scope.chain = [];
    if (chain.length === 1)
      for (const vertex of vertices) attributesOf.set(vertex, { ...attributesOf.get(vertex), ...given });
    for (let at = 1; at < chain.length; at++) {
      checkNodeCount(links.length + chain[at - 1].length * chain[at].length);
      for (const from of chain[at - 1])
        for (const to of chain[at]) links.push({ from, to, attributes, start: chainStart, end: scanner.previousEnd });
    }
  }

  scanner.take('strict');
  const isDirected = scanner.take('digraph');
  if (!isDirected) scanner.expect('graph');
  if (scanner.token.kind !== 'sign') scanner.name();
  enter();
  for (let scope = open.at(-1); scope; scope = open.at(-1)) {
    const { start } = scanner.token;
    const isFree = scope.chain.length === 0;
    if (scanner.isAtEnd) throw errorAt('This { is never closed', text, scope.start);
    if (isFree && (scanner.take(';') || scanner.take(','))) continue;
    if (isFree && scanner.take('}')) {
      open.pop();
      if (open.length > 0) reach(open[open.length - 1], [...scope.members], scope.start);
    } else if (scanner.take('subgraph') || scanner.is('{')) {
      if (!scanner.is('{')) scanner.name();
      enter();
    } else if (scanner.take('node')) scope.node = { ...scope.node, ...scanner.attributes() };
    else if (scanner.take('edge')) scope.edge = { ...scope.edge, ...scanner.attributes() };
    else if (scanner.take('graph')) scanner.attributes();
    else {
      const name = scanner.name();
      if (scanner.take('=')) {
        scanner.name();
        continue;
      }
      const vertices = [nodeOf(scope, name)];
      while (scanner.take(',') && scanner.token.kind !== 'sign') vertices.push(nodeOf(scope, scanner.name()));
      reach(scope, vertices, start);
    }
  }
  scanner.take(';');

  for (const [vertex, attributes] of attributesOf) dress(vertex, attributes);
  for (const { from, to, attributes, ...range } of links) {
    // An unseen edge to a node that is seen only steers the layout.
    if (attributes.style?.text.includes('invis') && !to.isSlot) continue;
    const label = attributes.label ?? attributes.headlabel ?? attributes.taillabel ?? attributes.xlabel;
    graph.link(from, to, range, label && textOf(label, '').trim());
  }
  return graph.trees(isDirected ? 'directed' : 'written');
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
  vertex.isSlot = style?.text.includes('invis') || shape?.text === 'point';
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
