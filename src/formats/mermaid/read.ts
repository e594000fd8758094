import { gap } from '../../core/gaps.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { colorNamed, entity, setLabel, withoutTags } from '../shared/graphs/diagram-label.ts';
import { Graph, type Vertex } from '../shared/graphs/graph.ts';
import { blanked, frontMatterOf } from '../shared/lines.ts';
import { Nesting } from '../shared/nesting.ts';
import { addDetail, nodeAt, pictured } from '../shared/nodes.ts';
import { expected, matchAt, neverClosed, skip } from '../shared/scan.ts';
import { STYLING } from './patterns.ts';

const COMMENT = /%%\{[\s\S]{0,2000}?\}%%|^[ \t]*%%.*/gm;
const HEADER = /\s*(?:(mindmap)\b|(?:flowchart(?:-elk)?|graph)\b[ \t]*(?:T[DB]|BT|LR|RL|[<>^v])?)/y;
const GAP = /[ \t\u00a0]*/y;
const BETWEEN = /(?:[\s;]|%%.*)*/y;
const CLASSES = /class[ \t]+([^\s;]+(?:, [^\s;]+)*)[ \t]+([^\s;]+)/y;
const SUBGRAPH = /subgraph\b[ \t]*([^\s[;]*)[ \t]*(?:\[["]?([^\]\n]*?)["]?\])?[^\n;]*/y;
/** As in Mermaid, `&` joins nodes only with spaces round it, and an id may hold a colon or a single dash. */
const ID = /(?!&\s)(?:[^\s\-=~;:|"<>@[\](){}%]|%(?!%)|:(?!::)|-(?![-.>])|=(?!=))+/y;
const OPENER = /\(\(\(|\(\[|\[\[|\[\(|\(\(|\(-(?=[^)\n]+-\))|\{\{|\[[/\\](?=[^\]\n]*[/\\]\])|[[({>]/y;
/** `A[|borders:lt|text]` styles the box. */
const PROPERTY = /\|\w+:\w+\|/y;
const EDGE_ID = /([\w-]+)@(?![{"])/y;
/** An `x` or an `o` that touches a line is its end, even where it could begin the next id. */
const LINK = /[<ox]?(?:-{2,}[-ox>]|={2,}[=ox>]|-?\.+-[ox>]?)|~{3,}/y;
const TEXT_LINK =
  /[<ox]?(?:--((?:"[^"]*"|[^\n]){1,500}?)-{2,}[-ox>]|==([^\n]{1,500}?)={2,}[=ox>]|-\.([^\n]{1,500}?)\.+-[ox>]?)/y;
const END = /end(?=[\s;]|$)/y;
/** A node of a mind map runs to the end of its line, unless a quote or a bracket is still open there. */
const MIND_NODE = /^([ \t]*)((?:[^\s([{"][^\n([{"]*)?(?:[([{]+"[^"]*"[)\]}]+|\[[^\]]*\]|\([^()\n]*\n[^()]*\))?.*)/gm;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '>': ']', '-': '-' };
const MIND_BRACKETS = /^[^\s([{)]*(?:\(\((.*)\)\)|\)\)(.*)\(\(|\{\{(.*)\}\}|\[(.*)\]|\((.*)\)|\)(.*)\()$/s;

function textOf(written: string): string {
  if (/^\w*$/.test(written)) return written;
  const unquoted = written.trim().replace(/^"(.*)"$/s, '$1');
  const plain = /^`.*`$/s.test(unquoted) ? unquoted.slice(1, -1).replace(/\*\*?([^*]+)\*\*?/g, '$1') : unquoted;
  return withoutTags(plain.replace(/ *\n\s*/g, '\n'))
    .replace(/^ +| +$/g, '')
    .replace(/&(#?\w+);|#(\w+);/g, (found, html, own) => entity(html ?? (/^\d/.test(own) ? `#${own}` : own), found));
}

/** Mermaid's flowcharts and mind maps. */
export function readMermaid(given: string): Parsed {
  const matterEnd = frontMatterOf(given)?.end ?? 0;
  const text = blanked(given.slice(0, matterEnd)) + given.slice(matterEnd).replace(COMMENT, blanked);
  HEADER.lastIndex = 0;
  const header = HEADER.exec(text);
  if (!header) throw expected('flowchart, graph or mindmap', text, text.search(/\S|$/));
  const body = blanked(header[0]) + text.slice(header[0].length);
  return header[1] ? readMindMap(body) : new Flowchart(body).read();
}

function readMindMap(text: string): Parsed {
  const nesting = new Nesting();
  const usedWords: string[] = [];
  for (const { 1: indent, 2: rest, index } of text.matchAll(MIND_NODE)) {
    const written = rest.trim();
    if (written === '') continue;
    if (written.startsWith('::')) {
      if (nesting.last) addDetail(nesting.last, 'Style', written);
      continue;
    }
    const enclosed = MIND_BRACKETS.exec(written.replace(/(?<=[)\]}]):::.*/, ''))
      ?.slice(1)
      .find((part) => part !== undefined);
    if (enclosed !== undefined) usedWords.push(written.split(/[([{)]/)[0]);
    const start = index + indent.length;
    nesting.add(nodeAt(textOf(enclosed ?? written), start, start + written.length), indent.length);
  }
  return { roots: pictured(nesting.roots, 'listing'), notices: [], usedWords };
}

class Flowchart {
  readonly #text: string;
  readonly #graph: Graph;
  readonly #titles = new Map<string, string>();
  readonly #links: (readonly [from: Vertex, to: Vertex, start: number, end: number, sign: string, label: string])[] =
    [];
  /** The titles of the subgraphs that are open. */
  readonly #groups: string[] = [];
  readonly #groupOf = new Map<Vertex, string>();
  readonly #edgeIds = new Set<string>();
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#graph = new Graph(text);
  }

  read(): Parsed {
    for (this.#take(BETWEEN); this.#at < this.#text.length; this.#take(BETWEEN)) {
      const subgraph = this.#take(SUBGRAPH);
      const classes = !subgraph && this.#take(CLASSES);
      if (subgraph) this.#enter(subgraph);
      else if (classes) for (const id of classes[1].split(/, ?/)) this.#setClass(this.#graph.find(id), classes[2]);
      else if (this.#take(END)) this.#groups.pop();
      else if (!this.#take(STYLING) && !this.#takeEdgeStyle()) this.#readChain();
    }
    for (const [vertex, group] of this.#groupOf) addDetail(vertex.look, 'Group', group);
    for (const [id, title] of this.#titles) {
      const vertex = this.#graph.find(id);
      if (vertex) setLabel(vertex, textOf(title));
    }
    const drawn = this.#links.filter(([, to, , , sign]) => sign[0] !== '~' || to.isSlot);
    for (const [from, to, start, end, , label] of drawn) this.#graph.link(from, to, { start, end }, label);
    const {
      roots,
      notices,
      usedWords = [],
    } = this.#graph.trees(drawn.some(([, , , , sign]) => /^[^<ox].*[>ox]$/s.test(sign)) ? 'directed' : 'written');
    return {
      roots,
      usedWords: [...usedWords, ...this.#edgeIds, ...this.#titles.keys(), ...this.#titles.values()],
      notices:
        this.#titles.size > 0 ? [...notices, gap('unread', 'Subgraphs are not drawn, but their nodes are.')] : notices,
    };
  }

  #enter([statement, id, title]: RegExpExecArray): void {
    const written = title ?? statement.slice('subgraph'.length).trim();
    this.#titles.set(id, written);
    this.#groups.push(textOf(written));
  }

  /** `e1@{ animate: true }` styles the edge that `e1@-->` named. */
  #takeEdgeStyle(): boolean {
    const id = this.#edgeIds.size > 0 && matchAt(/([\w-]+)@\{/y, this.#text, this.#at)?.[1];
    return Boolean(id && this.#edgeIds.has(id) && this.#take(/[^}]*\}/y));
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text);
    if (found) this.#at = skip(GAP, this.#text, pattern.lastIndex);
    return found;
  }

  /** `a & b --> c -- text --> d`. */
  #readChain(): void {
    const start = this.#at;
    let sources = this.#readGroup();
    for (let link = this.#readLink(); link; link = this.#readLink()) {
      this.#take(/\s*/y);
      const targets = this.#readGroup();
      checkNodeCount(this.#links.length + sources.length * targets.length);
      for (const from of sources) for (const to of targets) this.#links.push([from, to, start, this.#at, ...link]);
      sources = targets;
    }
    if (!/^(?:[\n;]|%%|$)/.test(this.#text.slice(this.#at, this.#at + 2))) {
      throw expected('an arrow or the end of the line', this.#text, this.#at);
    }
  }

  #readLink(): [sign: string, label: string] | undefined {
    const id = this.#take(EDGE_ID)?.[1];
    if (id) this.#edgeIds.add(id);
    const link = this.#take(LINK) ?? this.#take(TEXT_LINK);
    if (!link) return undefined;
    return [link[0], textOf(this.#take(/\|(\s*"[^"]*"\s*|[^|\n]*)\|/y)?.[1] ?? link[1] ?? link[2] ?? link[3] ?? '')];
  }

  #readGroup(): Vertex[] {
    const group = [this.#readNode()];
    while (this.#take(/&/y)) group.push(this.#readNode());
    return group;
  }

  #readNode(): Vertex {
    const text = this.#text;
    const start = this.#at;
    const id = this.#take(ID)?.[0];
    if (!id) throw expected('a node', text, start);
    const vertex = this.#graph.vertex(id, start, start + id.length);
    if (this.#groups.length > 0) this.#groupOf.set(vertex, this.#groups[this.#groups.length - 1]);
    const openerAt = this.#at;
    const opener = this.#take(OPENER)?.[0];
    let label = opener
      ? undefined
      : /\blabel: *("[^"]*"|'[^']*'|[^,}\n]*)/
          .exec(this.#take(/@\{(?:"[^"]*"|[^}"])*\}/y)?.[0] ?? '')?.[1]
          .replace(/^'(.*)'$/, '$1');
    if (opener) {
      if (opener === '[') this.#take(PROPERTY);
      const from = this.#at;
      this.#take(/"[^"]*"/y);
      const closer = [...opener]
        .reverse()
        .map((sign) => CLOSERS[sign] ?? '')
        .join('');
      const to = text.indexOf(closer, this.#at);
      if (to < 0 || text.slice(this.#at, to).includes('\n\n')) throw neverClosed(text, openerAt);
      label = text.slice(from, /[/\\]/.test(opener) ? to - 1 : to);
      this.#at = skip(GAP, text, to + closer.length);
    }
    if (label !== undefined) {
      setLabel(vertex, textOf(label));
      vertex.look.range = { start, end: this.#at };
      vertex.look.details = vertex.look.label === id ? undefined : [['ID', id]];
    }
    const className = this.#take(/:::([\w-]*\w)/y)?.[1];
    if (className) this.#setClass(vertex, className);
    return vertex;
  }

  #setClass(vertex: Vertex | undefined, name: string): void {
    if (!vertex) return;
    vertex.isSlot = name === 'empty' && vertex.look.label === '';
    vertex.look.color = colorNamed(name);
  }
}
