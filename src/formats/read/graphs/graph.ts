import { errorAt, type InputError, type Range } from '../../../core/errors.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { counted, shortened } from '../../../core/text.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../parsed.ts';

export interface Vertex {
  readonly id: string;
  readonly index: number;
  /** How it is drawn, each time that it is. */
  readonly look: Omit<PlainNode, 'children'>;
  /** It is unseen, and stands for an empty slot. */
  isSlot?: boolean;
}

interface Edge extends Range {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly label?: string;
}

/** `written` takes the edges as parent and child if that makes a forest, and otherwise as `undirected`. */
export type Direction = 'directed' | 'written' | 'undirected';

const LONGEST_CYCLE_SHOWN = 6;

function order(a: string, b: string): number {
  return Number(a) - Number(b) || (a < b ? -1 : 1);
}

/** Nodes and edges as a text lists them, from which trees are made. */
export class Graph {
  readonly #text: string;
  readonly #vertices = new Map<string, Vertex>();
  readonly #edges: Edge[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  get edgeCount(): number {
    return this.#edges.length;
  }

  get distinctChildren(): number {
    return new Set(this.#edges.map(({ to }) => to)).size;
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

  link(from: Vertex, to: Vertex, { start, end }: Range, label?: string): void {
    // Each edge may be listed from both its ends.
    checkNodeCount(this.#edges.push({ from, to, start, end, label: label || undefined }) / 2);
  }

  /** Whether every edge is also listed the other way. */
  get isSymmetric(): boolean {
    const keys = new Set(this.#edges.map(({ from, to }) => this.#keyOf(from, to)));
    return this.#edges.length > 0 && this.#edges.every(({ from, to }) => keys.has(this.#keyOf(to, from)));
  }

  trees(direction: Direction): Parsed {
    const edges = this.#distinct(direction !== 'directed');
    const isForest = direction === 'written' && new Set(edges.map(({ to }) => to)).size === edges.length;
    if (direction === 'directed' || isForest) return this.#unfolded(edges);
    const hung = this.#hung(edges);
    const { roots } = this.#unfolded(hung);
    const name = shortened(roots.find(({ children }) => children.length > 0)?.label ?? '');
    const notice = `The edges were taken to have no direction, so the tree hangs from its lowest node, "${name}".`;
    return { roots, notices: edges.length > 0 ? [notice] : [] };
  }

  #keyOf(from: Vertex, to: Vertex): number {
    return from.index * this.#vertices.size + to.index;
  }

  #distinct(eitherWay: boolean): Edge[] {
    const seen = new Set<number>();
    return this.#edges.filter(({ from, to }) => {
      if (seen.has(this.#keyOf(from, to)) || (eitherWay && seen.has(this.#keyOf(to, from)))) return to.isSlot;
      return seen.add(this.#keyOf(from, to));
    });
  }

  #listsOf(edges: readonly Edge[], ends: readonly ('from' | 'to')[]): Edge[][] {
    const lists: Edge[][] = Array.from(this.#vertices, () => []);
    for (const edge of edges) for (const end of ends) lists[edge[end].index].push(edge);
    return lists;
  }

  /** Breadth-first from the lowest vertex of each part, with every edge turned to lead away from it. */
  #hung(edges: readonly Edge[]): Edge[] {
    const touching = this.#listsOf(edges, ['from', 'to']);
    const reachedBy = new Map<Vertex, Edge | undefined>();
    const hung: Edge[] = [];
    for (const root of [...this.#vertices.values()].sort((a, b) => order(a.id, b.id))) {
      if (reachedBy.has(root)) continue;
      const queue = [root];
      reachedBy.set(root, undefined);
      for (const from of queue) {
        for (const edge of touching[from.index]) {
          if (edge === reachedBy.get(from)) continue;
          const to = edge.from === from ? edge.to : edge.from;
          const names = [from, to].map(({ id }) => `"${shortened(id)}"`).join(' and ');
          if (reachedBy.has(to))
            throw errorAt(`The edge between ${names} closes a cycle`, this.#text, edge.start, edge.end);
          reachedBy.set(to, edge);
          queue.push(to);
          hung.push({ ...edge, from, to });
        }
      }
    }
    return hung;
  }

  /** A vertex with several parents is drawn under each. The size is counted first, as it can double with each level. */
  #unfolded(edges: readonly Edge[]): Parsed {
    const vertices = [...this.#vertices.values()];
    const out = this.#listsOf(edges, ['from']);
    const waiting = new Int32Array(vertices.length);
    for (const { to } of edges) waiting[to.index] += 1;
    const tops = vertices.filter(({ index }) => waiting[index] === 0);
    const shared = vertices.filter(({ index, isSlot }) => waiting[index] > 1 && !isSlot);

    // Kahn's topological order.
    const sorted = [...tops];
    const copies = new Float64Array(vertices.length);
    let total = 0;
    for (const { index } of sorted) {
      copies[index] ||= 1;
      total += copies[index];
      for (const { to } of out[index]) {
        copies[to.index] += copies[index];
        if (--waiting[to.index] === 0) sorted.push(to);
      }
    }
    if (sorted.length < vertices.length) throw this.#cycleAmong(edges.filter(({ from }) => waiting[from.index] > 0));
    checkNodeCount(total);

    const pending: [Vertex, PlainNode][] = [];
    const nodeOf = (vertex: Vertex, edgeLabel?: string): PlainNode => {
      const node = { ...vertex.look, edgeLabel, children: [] };
      pending.push([vertex, node]);
      return node;
    };
    const roots = tops.filter(({ index, isSlot }) => !isSlot || out[index].length > 0).map((top) => nodeOf(top));
    for (const [{ index }, node] of pending) {
      node.children = out[index].map(({ to, label }) =>
        to.isSlot && out[to.index].length === 0 ? null : nodeOf(to, label),
      );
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
