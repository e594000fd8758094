import type { SeededRandom } from '../../../core/seeded-random.ts';
import { type Datum, isList, written } from './datum.ts';
import type { Example } from './examples.ts';
import type { Role } from './jobs.ts';
import { type NodeShape, ordersOf } from './nodes.ts';
import type { Plan } from './plan.ts';
import {
  filled,
  levelOrder,
  mirrored,
  type Order,
  pathSums,
  randomShape,
  type SmallTree,
  subtreesOf,
  valuesOf,
} from './small-trees.ts';

// Makes inputs like those of the examples. What all the examples have in common may be a promise of the problem's, on
// which a right solution leans, so it is kept: a search tree, distinct values, their range, and a key that is in the tree.

const TRAVERSAL = /^(?:pre|in|post)order$/;
const isNumber = (datum: Datum): datum is number => typeof datum === 'number';
const cellsOf = (datum: Datum): Datum[] => (isList(datum) ? datum.filter((each) => each !== null) : []);
const isFlatList = (datum: Datum): boolean => isList(datum) && datum.every(isNumber);
const rises = (values: readonly Datum[]): boolean =>
  values.every((each, at) => isNumber(each) && (at === 0 || (values[at - 1] as number) <= each));
const inOrder = (values: readonly Datum[]): Datum[] => values.toSorted((a, b) => Number(a) - Number(b));
const areDistinct = (values: readonly Datum[]): boolean => new Set(values.map(written)).size === values.length;

export class Likeness {
  /** The input that is the tree, or the list that stands for it. It is -1 if there is none. */
  readonly main: number;
  readonly shape: NodeShape;
  readonly isSearchTree: boolean;
  readonly isDistinct: boolean;
  readonly mayBeEmpty: boolean;
  /** Its levels are filled from the left, or all of them are full. */
  readonly fullness: string | undefined;
  readonly #examples: readonly Example[];
  readonly #roles: readonly Role[];
  readonly #names: readonly string[];
  readonly #seen: readonly Datum[];
  readonly #range: readonly [least: number, most: number];
  readonly #random: SeededRandom;

  constructor(plan: Plan, prose: string, random: SeededRandom) {
    const { examples, shape } = plan;
    [this.#examples, this.shape, this.#random] = [examples, shape, random];
    this.#roles = plan.rolesOf(examples[0]);
    this.#names = plan.namesOf(examples[0]);
    const tree = this.#roles.indexOf('tree');
    this.main = tree >= 0 ? tree : this.#roles.findIndex((_, at) => this.#column(at).every(isFlatList));
    const lists = this.#roles.flatMap((role, at) => (role === 'tree' || at === this.main ? this.#column(at) : []));
    this.#seen = lists.flatMap(cellsOf);
    const numbers = inOrder(this.#seen.filter(isNumber)) as number[];
    this.#range = [numbers[0] ?? 1, numbers.at(-1) ?? 9];
    this.isDistinct = lists.every((list) => areDistinct(cellsOf(list)));
    const isSorted = (list: Datum): boolean => {
      if (tree >= 0) return rises(ordersOf(list as Datum[]).orders[1]);
      return rises(cellsOf(list)) || (/bst/i.test(plan.name) && TRAVERSAL.test(this.#names[this.main]));
    };
    this.isSearchTree = shape === 'binary' && lists.every(isSorted) && lists.some((list) => cellsOf(list).length > 1);
    this.mayBeEmpty = lists.some((list) => cellsOf(list).length === 0);
    this.fullness = /^count_?nodes$/i.test(plan.name)
      ? 'complete'
      : /\b(complete|perfect)\W+binary tree/.exec(prose)?.[1];
  }

  #column(at: number): Datum[] {
    return this.#examples.map(({ inputs }) => inputs[at].value);
  }

  /** Whether a tree of this shape could be an input. */
  allows(tree: SmallTree): boolean {
    if (!tree) return this.mayBeEmpty;
    if (this.shape === 'n-ary') return !tree.right;
    if (!this.fullness) return true;
    const cells = levelOrder(tree, 'binary');
    return !cells.includes(null) && (this.fullness === 'complete' || Number.isInteger(Math.log2(cells.length + 1)));
  }

  /** Values are drawn from a few that lie near zero, so that they meet and add up, or else from the whole range. */
  #values(count: number): Datum[] {
    const [random, [least, most]] = [this.#random, this.#range];
    if (!this.#seen.every(isNumber)) return Array.from({ length: count }, () => random.pick(this.#seen));
    const width = this.isDistinct ? count + random.between(0, 2) : random.between(1, count + 2);
    const top = this.isDistinct ? Math.max(most, least + count - 1) : most;
    const from = Math.max(least, Math.min(-random.between(0, width), top - width + 1));
    const [low, high] = random.between(0, 3) > 0 ? [from, Math.min(top, from + width - 1)] : [least, top];
    const values: Datum[] = [];
    while (values.length < count) {
      const value = random.between(low, high);
      if (!this.isDistinct || !values.includes(value)) values.push(value);
    }
    return values;
  }

  /** Some trees are search trees, or nearly, or mirror themselves, as chance alone would seldom make one. */
  treeOf(shape: SmallTree): SmallTree {
    const random = this.#random;
    const values = this.#values(valuesOf(shape).length);
    const way = this.isSearchTree ? 0 : random.between(0, 5);
    const arranged = way < 2 && values.every(isNumber) ? inOrder(values) : values;
    if (way === 1 && values.length > 0)
      arranged.splice(
        random.between(0, values.length - 1),
        0,
        ...arranged.splice(random.between(0, values.length - 1), 1),
      );
    return filled(
      shape,
      way === 2 && !this.isDistinct
        ? values.map((each, at) => (2 * at < values.length ? each : values[values.length - 1 - at]))
        : arranged,
    );
  }

  #otherTree(tree: SmallTree): SmallTree {
    const random = this.#random;
    const any = this.treeOf(randomShape(random.between(1, valuesOf(tree).length + 1), random));
    const near = this.isSearchTree ? tree : mirrored(tree);
    const others = [tree, near, this.treeOf(tree), random.pick(subtreesOf(tree)) ?? null, any, null];
    return random.pick(others.filter((each) => this.allows(each)));
  }

  #number(at: number, tree: SmallTree): Datum | undefined {
    const [random, name, seen] = [this.#random, this.#names[at], this.#column(at) as number[]];
    const values = valuesOf(tree).filter(isNumber);
    const cells = this.#column(this.main).map(cellsOf);
    const isIn = seen.map((each, index) => cells[index].includes(each));
    if (name === 'n' && seen.every((each, index) => each === cells[index].length)) return values.length;
    const isCount =
      /^(?:k|d|n|depth|level|distance)$/i.test(name) && seen.every((each, index) => each <= cells[index].length);
    if (isCount) return random.between(seen.includes(0) ? 0 : 1, Math.max(1, values.length));
    const own = random.pick(values) ?? 0;
    const near = [own, own - 1, own + 1];
    if (/sum|limit|^k$|^target$/i.test(name)) {
      const sums = [tree, random.pick(subtreesOf(tree)) ?? null].map((each) => random.pick(pathSums(each)) ?? 0);
      return random.pick([...sums, sums[0], sums[0] + 1, own + (random.pick(values) ?? 0), ...near, 0]);
    }
    const isBound = /^(?:low?|high?|l|r|min\w*|max\w*)$/i.test(name);
    if (isIn.every(Boolean) && !isBound) return random.pick(values);
    const isAbsent = !isIn.some(Boolean) && !isBound;
    return random.pick(isAbsent ? near.filter((each) => !values.includes(each)) : [own, ...near]);
  }

  #input(at: number, tree: SmallTree): Datum | undefined {
    const [random, role, name, seen] = [this.#random, this.#roles[at], this.#names[at], this.#column(at)];
    const values = valuesOf(tree);
    if (role === 'tree') return levelOrder(at === this.main ? tree : this.#otherTree(tree), this.shape);
    if (role === 'node') return random.pick(values);
    if (TRAVERSAL.test(name)) return valuesOf(tree, name as Order);
    if (at === this.main) return values;
    if (seen.every(isNumber)) return this.#number(at, tree);
    if (!seen.every(isFlatList)) return random.pick(seen);
    const isAll = seen.every((each, index) => cellsOf(each).length === cellsOf(this.#column(this.main)[index]).length);
    return random.some(values, isAll ? values.length : random.between(1, Math.max(1, values.length)));
  }

  /** An example with this tree. There is none if the other inputs, as they were drawn, do not suit it. */
  exampleOf(tree: SmallTree): Example | undefined {
    const values = this.#roles.map((_, at) => this.#input(at, tree));
    if (values.includes(undefined) || !this.allows(tree)) return undefined;
    for (const [at, second] of values.entries()) {
      const first = values[at - 1];
      if (typeof first !== 'number' || typeof second !== 'number') continue;
      const pairs = this.#examples.map(({ inputs }) => Number(inputs[at].value) - Number(inputs[at - 1].value));
      const isRange = /^(?:l|min)/i.test(this.#names[at - 1]) && pairs.every((step) => step >= 0);
      const areNodes = this.#roles[at] === 'node' || (this.#names[at] === 'y' && this.#names[at - 1] === 'x');
      if (isRange ? first > second : areNodes && first === second && !pairs.includes(0)) return undefined;
    }
    return { inputs: this.#examples[0].inputs.map((given, at) => ({ ...given, value: values[at] as Datum })) };
  }
}
