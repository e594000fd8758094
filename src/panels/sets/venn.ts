import { HashSet, type ItemSet, union } from '../../core/collections/sets.ts';
import { formatBrief } from '../../core/expression/format.ts';
import { parseExpression } from '../../core/expression/parse.ts';
import { evaluate } from '../../core/expression/script.ts';
import { type Expression, postorder } from '../../core/expression/syntax.ts';
import { asItems, isCollection, type Value } from '../../core/expression/values.ts';

export interface VennItem {
  readonly label: string;
  readonly inResult: boolean;
}

export interface Region {
  /** Bit `n` is set if the region lies inside set `n`. */
  readonly mask: number;
  readonly count: number;
  /** Only the first few items are listed. */
  readonly items: readonly VennItem[];
  readonly isShaded: boolean;
}

export interface VennView {
  readonly names: readonly string[];
  /** The regions are in the order of their masks, from 1. */
  readonly regions: readonly Region[];
}

type Sets = ReadonlyMap<string, ItemSet<Value>>;

const MOST_CIRCLES = 3;
const MOST_ITEMS = 24;
const SET_ALGEBRA = new Set(['&', '|', '-', '^', 'intersect', 'union', 'difference']);

/** Of more than three sets, those that the expression names come first. */
function namesToDraw(sets: Sets, nodes: readonly Expression[]): string[] {
  const names = [...sets.keys()];
  const used = nodes.filter(({ kind, label }) => kind === 'name' && sets.has(label)).map(({ label }) => label);
  const drawn = union(used, names).slice(0, MOST_CIRCLES);
  return names.filter((name) => drawn.includes(name));
}

/** Runs the expression on sets of regions in place of items, so that an empty region is shaded rightly too. */
function shadedMasks(expression: string, nodes: readonly Expression[], names: string[], masks: number[]): number[] {
  const isAlgebra = ({ kind, label }: Expression): boolean =>
    kind === 'name' ? names.includes(label) : SET_ALGEBRA.has(label);
  if (!nodes.every(isAlgebra)) return [];
  const circles = names.map((name, bit) => [name, new HashSet<Value>(masks.filter((m) => m & (1 << bit)))] as const);
  return asItems(evaluate(expression, new Map(circles))).map(Number);
}

/** There is no diagram of fewer than two sets. */
export function vennOf(sets: Sets, outcome?: { source: string; value: Value }): VennView | undefined {
  if (sets.size < 2) return undefined;
  const nodes = outcome ? postorder(parseExpression(outcome.source)) : [];
  const names = namesToDraw(sets, nodes);
  // Hashed whatever the panel uses, so that the picture adds no quadratic work of its own.
  const circles = names.map((name) => new HashSet(sets.get(name)));
  const masks = Array.from({ length: 2 ** names.length - 1 }, (_, at) => at + 1);
  const members = masks.map((): Value[] => []);
  for (const item of union(...circles)) {
    const mask = circles.reduce((bits, circle, bit) => (circle.has(item) ? bits | (1 << bit) : bits), 0);
    members[mask - 1].push(item);
  }
  const result = new HashSet(outcome && isCollection(outcome.value) ? asItems(outcome.value) : []);
  const shaded = outcome ? shadedMasks(outcome.source, nodes, names, masks) : [];
  const regions = masks.map((mask) => ({
    mask,
    count: members[mask - 1].length,
    items: members[mask - 1]
      .slice(0, MOST_ITEMS)
      .map((item) => ({ label: formatBrief(item), inResult: result.has(item) })),
    isShaded: shaded.includes(mask),
  }));
  return { names, regions };
}
