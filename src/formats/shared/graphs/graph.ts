import type { InputError, Range } from '../../../core/errors.ts';
import { gap } from '../../../core/gaps.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { errorAt } from '../../../core/places.ts';
import { counted, shortened } from '../../../core/text.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../../../protocol/format.ts';

export interface Vertex {
  readonly id: string;
  readonly index: number;
  /** How it is drawn, each time that it is. */
  readonly look: Omit<PlainNode, 'children' | 'edgeLabel'>;
  /** It is unseen, and stands for an empty slot. */
  isSlot?: boolean;
}

interface Edge extends Range {
  readonly from: Vertex;
  readonly to: Vertex;
  label?: string;
  /** Where it leaves its source, from 0 at the left to 1 at the right. */
  readonly place?: number;
}

/** `written` takes the edges as parent and child if that makes a forest, and otherwise as `undirected`. */
export type Direction = 'directed' | 'written' | 'undirected';

const LONGEST_CYCLE_SHOWN = 6;

function order(a: string, b: string): number {
  return Number(a) - Number(b) || (a < b ? -1 : 1);
}

/** The numbers below `count`, grouped by the index of a vertex. An array for each vertex would outweigh the tree. */
function grouped(count: number, vertexCount: number, vertexOf: (item: number) => number): (vertex: number) => number[] {
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(count);
  for (let item = count - 1; item >= 0; item--) {
    next[item] = first[vertexOf(item)];
    first[vertexOf(item)] = item;
  }
  return (vertex) => {
    const items: number[] = [];
    for (let item = first[vertex]; item >= 0; item = next[item]) items.push(item);
    return items;
  };
}

/** Edges that all say where they leave their source go from left to right, and a lone one keeps its side. */
function inPlaces(edges: Edge[]): (Edge | null)[] {
  if (edges.length === 0 || edges.some(({ place }) => place === undefined)) return edges;
  const [only] = edges.sort((a, b) => (a.place ?? 0) - (b.place ?? 0));
  if (edges.length > 1 || only.place === 0.5) return edges;
  return (only.place ?? 0) < 0.5 ? [only, null] : [null, only];
}

/** Nodes and edges as a text lists them, from which trees are made. */
export class Graph {
  readonly #text: string;
  readonly #vertices = new Map<string, Vertex>();
  readonly #edges: Edge[] = [];
  readonly #asides: (readonly [from: Vertex, to: Vertex])[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  get edgeCount(): number {
    return this.#edges.length;
  }

  get distinctChildren(): number {
    return this.#childrenOn(this.#edges);
  }

  get vertexCount(): number {
    return this.#vertices.size;
  }

  find(id: string): Vertex | undefined {
    return this.#vertices.get(id);
  }

  /** The vertex with this id, which is made where it is first named. */
  vertex(id: string, start: number, end: number): Vertex {
    const known = this.#vertices.get(id);
    if (known) return known;
    const made = { id, index: this.#vertices.size, look: { label: id, range: { start, end } } };
    checkNodeCount(this.#vertices.set(id, made).size);
    return made;
  }

  link(from: Vertex, to: Vertex, { start, end }: Range, label?: string, place?: number): void {
    // Each edge may be listed from both its ends.
    checkNodeCount(this.#edges.push({ from, to, start, end, label: label || undefined, place }) / 2);
  }

  /** Adds an arrow that is no edge of the tree. It joins the first copies of its ends. */
  linkAside(from: Vertex, to: Vertex): void {
    this.#asides.push([from, to]);
  }

  /** Whether every edge is also listed the other way: then, loops apart, direction doubles the different edges. */
  get isSymmetric(): boolean {
    const loops = new Set(this.#edges.flatMap(({ from, to }) => (from === to ? from : []))).size;
    const [oneWay, eitherWay] = [false, true].map((each) => this.#firsts(each).reduce((sum, first) => sum + first, 0));
    return oneWay > 0 && oneWay - loops === 2 * (eitherWay - loops);
  }

  trees(direction: Direction): Parsed {
    const usedWords: string[] = [];
    for (const { id, look, isSlot } of this.#vertices.values()) if (isSlot) usedWords.push(id, look.label);
    return { ...this.#trees(direction), usedWords };
  }

  #trees(direction: Direction): Parsed {
    const edges = this.#distinct(direction !== 'directed');
    const isForest = direction === 'written' && this.#childrenOn(edges) === edges.length;
    if (direction === 'directed' || isForest) return this.#unfolded(edges);
    const hung = this.#hung(edges);
    const { roots } = this.#unfolded(hung);
    const name = shortened(roots.find(({ children }) => children.length > 0)?.label ?? '');
    const notice = gap(
      'guess',
      `The edges were taken to have no direction, so the tree hangs from its lowest node, "${name}".`,
    );
    return { roots, notices: edges.length > 0 ? [notice] : [] };
  }

  #childrenOn(edges: readonly Edge[]): number {
    const isChild = new Uint8Array(this.vertexCount);
    for (const { to } of edges) isChild[to.index] = 1;
    return isChild.reduce((sum, each) => sum + each, 0);
  }

  /** Gives 1 for each edge that repeats none before it, and tells `onRepeat` of the others. */
  #firsts(eitherWay: boolean, onRepeat?: (first: Edge, repeat: Edge) => void): Uint8Array {
    const edges = this.#edges;
    const nearOf = ({ from, to }: Edge): number => (eitherWay ? Math.min(from.index, to.index) : from.index);
    const edgesAt = grouped(edges.length, this.vertexCount, (at) => nearOf(edges[at]));
    const firsts = new Uint8Array(edges.length);
    const seenFrom = new Int32Array(this.vertexCount).fill(-1);
    const seenAt = new Int32Array(this.vertexCount);
    for (let near = 0; near < seenFrom.length; near++) {
      for (const at of edgesAt(near)) {
        const far = edges[at].from.index + edges[at].to.index - near;
        if (seenFrom[far] === near) onRepeat?.(edges[seenAt[far]], edges[at]);
        else {
          firsts[at] = 1;
          seenAt[far] = at;
        }
        seenFrom[far] = near;
      }
    }
    return firsts;
  }

  #distinct(eitherWay: boolean): Edge[] {
    // An edge that is listed twice is drawn once, with both its labels.
    const firsts = this.#firsts(eitherWay, (first, { label }) => {
      if (label && label !== first.label) first.label = first.label ? `${first.label}, ${label}` : label;
    });
    return this.#edges.filter(({ to }, at) => firsts[at] || to.isSlot);
  }

  /** Breadth-first from the lowest vertex of each part, with every edge turned to lead away from it. */
  #hung(edges: readonly Edge[]): Edge[] {
    const endsAt = grouped(2 * edges.length, this.vertexCount, (end) => edges[end >> 1][end & 1 ? 'to' : 'from'].index);
    const reachedBy = new Array<Edge | null | undefined>(this.vertexCount);
    const hung: Edge[] = [];
    for (const root of [...this.#vertices.values()].sort((a, b) => order(a.id, b.id))) {
      if (reachedBy[root.index] !== undefined) continue;
      const queue = [root];
      reachedBy[root.index] = null;
      for (const from of queue) {
        for (const end of endsAt(from.index)) {
          const edge = edges[end >> 1];
          if (edge === reachedBy[from.index]) continue;
          const to = edge.from === from ? edge.to : edge.from;
          if (reachedBy[to.index] !== undefined) {
            const names = [from, to].map(({ id }) => `"${shortened(id)}"`).join(' and ');
            throw errorAt(`The edge between ${names} closes a cycle`, this.#text, edge.start, edge.end);
          }
          reachedBy[to.index] = edge;
          queue.push(to);
          hung.push(edge.from === from ? edge : { ...edge, from, to, place: undefined });
        }
      }
    }
    return hung;
  }

  /** A vertex with several parents is drawn under each. The size is counted first, as it can double with each level. */
  #unfolded(edges: readonly Edge[]): Parsed {
    const vertices = [...this.#vertices.values()];
    const leaving = grouped(edges.length, vertices.length, (at) => edges[at].from.index);
    const out = (index: number): Edge[] => leaving(index).map((at) => edges[at]);
    const isBare = ({ index, isSlot }: Vertex): boolean => isSlot === true && !hasChildren[index];
    const waiting = new Int32Array(vertices.length);
    const hasChildren = new Uint8Array(vertices.length);
    for (const { from, to } of edges) {
      waiting[to.index] += 1;
      hasChildren[from.index] = 1;
    }
    const tops = vertices.filter(({ index }) => waiting[index] === 0);
    const shared = vertices.filter(({ index, isSlot }) => waiting[index] > 1 && !isSlot);

    // Kahn's topological order.
    const sorted = [...tops];
    const copies = new Float64Array(vertices.length);
    let total = 0;
    for (const { index } of sorted) {
      copies[index] ||= 1;
      total += copies[index];
      if (!hasChildren[index]) continue;
      for (const { to } of out(index)) {
        copies[to.index] += copies[index];
        if (--waiting[to.index] === 0) sorted.push(to);
      }
    }
    if (sorted.length < vertices.length) throw this.#cycleAmong(edges.filter(({ from }) => waiting[from.index] > 0));
    checkNodeCount(total);

    const nodes: PlainNode[] = [];
    const origins = new Int32Array(total);
    const nodeOf = ({ index, look }: Vertex, edgeLabel?: string): PlainNode => {
      origins[nodes.length] = index;
      // Most nodes have only a label and a place, and a literal is several times quicker to make than a copy.
      const node: PlainNode = { label: look.label, range: look.range, edgeLabel, children: [] };
      if (look.details || look.value || look.color || look.badge) Object.assign(node, look);
      nodes.push(node);
      return node;
    };
    const roots = tops.filter((top) => !isBare(top)).map((top) => nodeOf(top));
    for (let at = 0; at < nodes.length; at++)
      if (hasChildren[origins[at]])
        nodes[at].children = inPlaces(out(origins[at])).map((edge) =>
          !edge || isBare(edge.to) ? null : nodeOf(edge.to, edge.label),
        );
    const firstCopies = new Map(
      this.#asides.length > 0 ? nodes.map((node, at) => [origins[at], node] as const).reverse() : [],
    );
    for (const ends of this.#asides) {
      const [from, to] = ends.map(({ index }) => firstCopies.get(index));
      if (from && to) from.links = [...(from.links ?? []), to];
    }
    if (shared.length === 0) return { roots, notices: [] };
    const others = shared.length > 1 ? `, and so are ${counted(shared.length - 1, 'other node')}` : '';
    return {
      roots,
      notices: [`"${shortened(shared[0].look.label)}" has more than one parent, and is drawn under each${others}.`],
    };
  }

  /** Each of these edges' sources has one of them coming in, so going backwards must come round. */
  #cycleAmong(edges: readonly Edge[]): InputError {
    const into = new Map(edges.map((edge) => [edge.to, edge]));
    const climbed = new Map<Vertex, number>();
    let at = edges[0].from;
    for (; !climbed.has(at); at = (into.get(at) as Edge).from) climbed.set(at, climbed.size);
    const cycle = [at, ...[...climbed.keys()].slice((climbed.get(at) as number) + 1).reverse()];
    const names = cycle.slice(0, LONGEST_CYCLE_SHOWN).map(({ look }) => shortened(look.label));
    const chain = [...names, ...(cycle.length > names.length ? ['…'] : []), names[0]].join(' → ');
    const { start, end } = into.get(at) as Edge;
    return errorAt(`The edges form a cycle, which no tree has: ${chain}`, this.#text, start, end);
  }
}
