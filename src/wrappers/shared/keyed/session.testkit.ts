import { Journal } from '../../../core/journal.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { levels } from '../../../core/trees/traverse.ts';
import type { Outcome, Reading } from '../../../protocol/reading.ts';
import type { TreeType } from '../../../protocol/tree-type.ts';
import type { Report } from '../../../protocol/wrapper.ts';
import { plainNode } from '../plain-wrapper.ts';

/** All that the viewer would show of a subtree. */
export interface Drawn {
  readonly id: unknown;
  readonly label: string;
  readonly value?: string;
  readonly color?: string;
  readonly badge?: string;
  readonly children: readonly (Drawn | null)[];
}

/** A tree type driven through its protocol alone, as the engine drives it. */
export class Session {
  readonly type: TreeType<unknown>;
  readonly settings: Record<string, string>;
  readonly reading: Reading<unknown>;

  /** For a plain list, which is read at once. */
  constructor(type: TreeType<unknown>, input: string | Reading<unknown>, settings: Record<string, string> = {}) {
    this.reading =
      typeof input === 'string' ? (type.read(input, { settings, variables: new Map() }) as Reading<unknown>) : input;
    this.type = { ...type, ...this.reading.wrapper };
    this.settings = settings;
  }

  static async open(type: TreeType<unknown>, input: string, settings: Record<string, string> = {}): Promise<Session> {
    return new Session(type, await type.read(input, { settings, variables: new Map() }), settings);
  }

  get root(): unknown {
    return this.reading.roots()[0] ?? null;
  }

  children(node: unknown): unknown[] {
    return [...(this.type.children(node) ?? [])];
  }

  nodes(): unknown[] {
    return this.reading.roots().flatMap((root) => [...levels<unknown>(root, (node) => this.children(node))].flat());
  }

  run(operation: string, journal: Journal<unknown> = new Journal()): Outcome & { sentences: string[] } {
    const outcome = this.answer(operation, journal);
    if (outcome instanceof Promise) throw new Error(`"${operation}" answers with a promise, so await its answer()`);
    return { ...outcome, sentences: journal.steps.map(({ sentence }) => sentence) };
  }

  /** An operation whose code is loaded late answers with a promise. */
  answer(operation: string, journal: Journal<unknown> = new Journal()): Outcome | Promise<Outcome> | undefined {
    const [name, ...rest] = operation.split(' ');
    return this.reading.operate?.(name, rest.join(' '), journal);
  }

  drawn(node: unknown = this.root): Drawn | null {
    if (!node) return null;
    const { type } = this;
    return {
      id: type.id?.(node),
      label: type.label(node),
      value: type.value?.(node),
      color: type.color?.(node),
      badge: type.badge?.(node),
      children: this.children(node).map((child) => this.drawn(child)),
    };
  }

  plain(): PlainNode[] {
    const copy = (node: unknown): PlainNode =>
      plainNode(
        node,
        this.type,
        this.children(node).map((child) => (child ? copy(child) : null)),
      );
    return this.reading.roots().map(copy);
  }

  forest(): Drawn[] {
    return this.reading.roots().map((root) => this.drawn(root) as Drawn);
  }

  /** `label(child,child)`, with `*` for an empty slot. */
  shape(show?: 'value' | 'color' | 'badge' | 'id', node: Drawn | null = this.drawn()): string {
    if (!node) return '*';
    const head = show && node[show] !== undefined ? `${node.label}:${node[show]}` : node.label;
    return node.children.some(Boolean) ? `${head}(${node.children.map((child) => this.shape(show, child))})` : head;
  }

  /** From the root to the highest node with that label. */
  pathTo(label: string): unknown[] {
    const nodes = this.nodes();
    const parents = new Map(nodes.flatMap((parent) => this.children(parent).map((child) => [child, parent] as const)));
    const path: unknown[] = [];
    for (let node = nodes.find((each) => this.type.label(each) === label); node; node = parents.get(node))
      path.push(node);
    return path.reverse();
  }

  click(label: string): Record<string, string> {
    const path = this.pathTo(label);
    const report = this.type.onClick?.(path.at(-1), { path, settings: this.settings, variables: new Map() });
    return Object.fromEntries((report as Report<unknown>).rows ?? []);
  }

  actions(label: string): string[] | undefined {
    return this.reading.actions?.(this.pathTo(label).at(-1)).map(({ operation }) => operation);
  }
}
