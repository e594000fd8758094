import { compareKeys, type Key } from '../../../../core/trees/key.ts';
import type { Rules } from '../../../../protocol/rules.ts';
import type { Settings } from '../../../../protocol/settings.ts';
import { brokenRule, type Fault, listOf, tangleIn, wrongKeys } from './faults.ts';
import { identityOf, type KeyChange, keyChange } from './key-change.ts';
import type { LocalRule, Measurer, Measures } from './local-rules.ts';
import { type Comparison, nodesIn, type Operation, type ReportedNode, type ReportedTree } from './reported.ts';
import { STORED } from './stored.ts';

// Judges "this tree, after this insert or delete of this key". Nothing in this folder knows a trace or a language.
// One judge serves one program, which may follow any convention so long as it keeps to it.

export interface Criteria {
  readonly rules: Rules;
  /** At most 32, the likeliest first. */
  readonly conventions: readonly Settings[];
  /** Without it, the whole tree is checked each time. */
  readonly localRule?: LocalRule;
  readonly compare?: Comparison;
}

/** Each mask has a bit for each convention, or each reading of a stored field, that fails somewhere in the subtree. */
interface Summary extends Measures {
  broken: number;
  untrue: number;
}

const EMPTY: Summary = { height: 0, blackHeight: 0, broken: 0, untrue: 0 };
const READINGS = STORED.flatMap(({ readings }) => readings);

export class TreeJudge implements Measurer {
  readonly compare: Comparison;
  readonly #criteria: Criteria;
  readonly #summaries = new WeakMap<ReportedNode, Summary>();
  /** The conventions and the readings that some earlier tree has ruled out. */
  #broken = 0;
  #untrue = 0;
  /** How often each key was inserted again without a new node. The program may have counted those. */
  readonly #repeats = new Map<number | string, number>();

  constructor(criteria: Criteria) {
    this.#criteria = criteria;
    this.compare = criteria.compare ?? compareKeys;
  }

  /** The likeliest of the conventions that the program has kept to. */
  get convention(): Settings {
    return this.#criteria.conventions.find((_, at) => !(this.#broken & (1 << at))) as Settings;
  }

  readonly measure = (tree: ReportedTree | undefined): Summary => {
    const known = tree ? this.#summaries.get(tree) : EMPTY;
    if (known) return known;
    for (const node of nodesIn(tree ?? null, (each) => this.#summaries.has(each)).reverse()) this.#summarise(node);
    return this.measure(tree);
  };

  /** What is wrong with a tree, whatever led to it. The program is held to nothing by this. */
  faultIn(tree: ReportedTree): Fault | undefined {
    return this.#assess(tree).fault;
  }

  /** Holds a tree to the rules and to what its nodes store. If it passes, the conventions that it breaks are ruled out. */
  judgeTree(tree: ReportedTree): Fault | undefined {
    const { fault, broken, untrue } = this.#assess(tree);
    if (!fault) [this.#broken, this.#untrue] = [broken, untrue];
    return fault;
  }

  /** An insert adds its key, a delete removes its own, and no other key comes or goes. */
  judgeKeys(
    before: ReportedTree,
    operation: Operation,
    after: ReportedTree,
    change: KeyChange = keyChange(before, after),
  ): Fault | undefined {
    const reason = this.#objection(before, operation, after, change);
    return reason ? wrongKeys(reason) : undefined;
  }

  #objection(before: ReportedTree, operation: Operation, after: ReportedTree, change: KeyChange): string | undefined {
    const { verb, end } = operation;
    const isInsert = verb === 'insert';
    const { first, last } = this.measure(before);
    const due = end && { least: first, greatest: last, top: before?.keys[0] }[end];
    const [done, undone] = isInsert ? [change.added, change.removed] : [change.removed, change.added];
    const key = operation.key ?? due ?? done[0];
    const isOwn = (each: Key): boolean => this.compare(each, key) === 0;
    const own = done.filter(isOwn);
    // A delete may take out every copy of its key, and an insert may put its key in the place of an equal one.
    const strays = done.filter((each) => !isOwn(each)).concat(verb === 'delete' ? [] : own.slice(1));
    const replaced = isInsert && own.length > 0 ? undone.findIndex(isOwn) : -1;
    const opposite = undone.filter((_, at) => at !== replaced);
    const [lost, gained] = isInsert ? [opposite, strays] : [strays, opposite];
    if (lost.length > 0)
      return `it lost ${listOf(lost)}${due !== undefined && own.length === 0 ? `, and kept ${listOf([due])}` : ''}`;
    if (gained.length > 0) return `it added ${listOf(gained)}${isInsert && own.length > 0 ? ' as well' : ''}`;
    if (own.length > 0) return undefined;
    if (key === undefined) return isInsert ? 'it added no key' : before ? 'it removed no key' : undefined;
    if (!this.#has(before, key)) return isInsert ? `${listOf([key])} was not added` : undefined;
    const repeats = (this.#repeats.get(identityOf(key)) ?? 0) + (isInsert ? 1 : -1);
    if (!isInsert && (repeats < 0 || before === after)) return `${listOf([key])} is still there`;
    this.#repeats.set(identityOf(key), repeats);
    return undefined;
  }

  #has(tree: ReportedTree, key: Key): boolean {
    const isSearchable = this.#criteria.localRule && !this.convention.heap && !this.faultIn(tree);
    const lacks = (node: ReportedNode): boolean => {
      const { first = key, last = key } = this.measure(node);
      return this.compare(key, first) < 0 || this.compare(key, last) > 0;
    };
    const nodes = nodesIn(tree, isSearchable ? lacks : undefined);
    return nodes.some(({ keys }) => keys.some((each) => this.compare(each, key) === 0));
  }

  #summarise(node: ReportedNode): void {
    const { keys, children, color, tangle } = node;
    const { conventions, localRule } = this.#criteria;
    const below = children.map(this.measure);
    const summary: Summary = {
      height: 1 + below.reduce((most, { height }) => Math.max(most, height), 0),
      blackHeight: (below[0]?.blackHeight ?? 0) + (color === 'red' ? 0 : 1),
      first: below[0]?.first ?? keys[0],
      last: below[keys.length]?.last ?? keys.at(-1),
      broken: below.reduce((mask, { broken }) => mask | broken, tangle ? -1 : 0),
      untrue: below.reduce((mask, { untrue }) => mask | untrue, 0),
    };
    this.#summaries.set(node, summary);
    for (let at = 0; at < conventions.length; at++)
      if (!localRule?.(node, this, conventions[at])) summary.broken |= 1 << at;
    for (let at = 0; at < READINGS.length; at++) if (READINGS[at](node, this)) summary.untrue |= 1 << at;
  }

  #assess(tree: ReportedTree): { fault?: Fault; broken: number; untrue: number } {
    const { rules, conventions } = this.#criteria;
    const summary = this.measure(tree);
    // No node knows that it is the root, so a red one is left to the type's rules.
    let broken = this.#broken | (tree?.color === 'red' && this.convention.variant ? -1 : summary.broken);
    const untrue = this.#untrue | summary.untrue;
    if (!tree) return { broken, untrue };
    if (conventions.every((_, at) => broken & (1 << at))) {
      const tangle = tangleIn(tree);
      const faults = conventions.map((convention, at) =>
        this.#broken & (1 << at) ? null : (tangle ?? brokenRule(rules, tree, convention, this.compare)),
      );
      if (!faults.includes(undefined)) return { fault: faults.find(Boolean) as Fault, broken, untrue };
      broken = faults.reduce((mask, fault, at) => (fault === undefined ? mask : mask | (1 << at)), 0);
    }
    for (const { property, fault, readings } of STORED) {
      const isIn = (mask: number) => (reading: (typeof readings)[0]) => mask & (1 << READINGS.indexOf(reading));
      if (!readings.every(isIn(untrue))) continue;
      const reading = readings.find((each) => !isIn(this.#untrue)(each)) as (typeof readings)[0];
      const node = nodesIn(tree).findLast((each) => reading(each, this)) as ReportedNode;
      const reason = reading(node, this) as string;
      return { fault: { property, reason, rule: { grade: 'upkeep', fault }, offender: node.id }, broken, untrue };
    }
    return { broken, untrue };
  }
}
