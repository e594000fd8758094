import type { Offer } from '../core/errors.ts';
import { shortened } from '../core/text.ts';
import type { Strip } from '../protocol/tree-type.ts';
import type { BoundedScene } from '../scene/bounds.ts';
import type { FlatTree } from '../scene/flat-tree.ts';
import type { Flattened } from '../scene/flatten.ts';
import type { CellMark, Marks } from '../scene/marks.ts';
import type { StepInView } from './operation-log.ts';

/** A tree for a canvas, which lays out what it shows. Only the view of the whole tree is laid out beforehand. */
export interface Drawing {
  readonly tree: FlatTree;
  readonly whole?: BoundedScene;
}

/** All that a host needs to show a piece of work, as plain data. */
export interface View {
  /** Names the drawing. It is left out if the host said it has this one. */
  readonly drawingKey: string;
  readonly drawing?: Drawing;
  /** In place of `drawing`, where the host has the tree, but in another view. */
  readonly redrawn?: { readonly whole?: Omit<BoundedScene, 'tree'> };
  /** About the input. */
  readonly notices: readonly string[];
  readonly format?: string;
  readonly language?: string;
  readonly alternatives: readonly Offer[];
  /** The nodes at which the tree breaks a rule of its type. */
  readonly faults?: Marks;
  /** Of the last operations. */
  readonly results: readonly string[];
  readonly operationNotices: readonly string[];
  readonly changedTree: boolean;
  readonly step?: StepView;
  readonly strip?: StripView;
}

export interface StepView {
  readonly index: number;
  readonly count: number;
  readonly sentence: string;
  readonly code?: readonly string[];
  readonly line?: number;
  readonly mostLines: number;
  /** The newest output, and how many items came before it. */
  readonly output: readonly string[];
  readonly earlierOutput: number;
  readonly marks?: Marks;
  readonly cell?: CellMark;
  /** The box that should be kept in view, or -1. */
  readonly focus: number;
}

export interface StripView {
  readonly title: string;
  readonly length: number;
  /** `box` is the index of the cell's node, or -1. */
  readonly cells: readonly {
    readonly position: number;
    readonly name?: string;
    readonly text: string;
    readonly box: number;
  }[];
}

const MOST_OUTPUT = 200;
const MOST_CELLS = 128;

export function stepView<Node>(
  { step, index, count, mostLines, output }: StepInView<Node>,
  marks: Marks | undefined,
  { nodes }: Flattened<Node>,
): StepView {
  const { sentence, code, line } = step;
  const focus = step.nodes?.length ? nodes.indexOf(step.nodes[0]) : -1;
  const earlierOutput = Math.max(0, output.length - MOST_OUTPUT);
  return {
    index,
    count,
    sentence,
    code,
    line,
    mostLines,
    output: output.slice(earlierOutput),
    earlierOutput,
    marks,
    cell: step.cell === undefined ? undefined : { box: focus, cell: step.cell },
    focus,
  };
}

/** One pass over the tree, which ends at the last node that is wanted. */
function boxesOf<Node>(wanted: ReadonlySet<Node>, nodes: readonly Node[]): Map<Node, number> {
  const boxes = new Map<Node, number>();
  for (let box = 0; box < nodes.length && boxes.size < wanted.size; box++) {
    const node = nodes[box];
    if (node !== undefined && wanted.has(node)) boxes.set(node, box);
  }
  return boxes;
}

/** A long strip is shown in part, round the cell of the node `near`. */
export function stripView<Node>(strip: Strip<Node>, { nodes }: Flattened<Node>, near: Node | undefined): StripView {
  let first = 0;
  if (near !== undefined && strip.length > MOST_CELLS) {
    while (first < strip.length && strip.cell(first).node !== near) first += 1;
    first = first < strip.length ? first - (first % MOST_CELLS) : 0;
  }
  const shown = Array.from({ length: Math.min(MOST_CELLS, strip.length - first) }, (_, at) => strip.cell(first + at));
  const boxes = boxesOf(new Set(shown.map(({ node }) => node)), nodes);
  const cells = shown.map(({ text, name, node }, at) => ({
    position: first + at,
    name: name && shortened(name, 12),
    text: shortened(text),
    box: boxes.get(node) ?? -1,
  }));
  return { title: strip.title, length: strip.length, cells };
}
