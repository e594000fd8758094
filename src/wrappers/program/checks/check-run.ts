import { counted, shortened } from '../../../core/text.ts';
import type { Check } from '../../../core/trees/check.ts';
import type { SideTree } from '../../../protocol/reading.ts';
import type { Rules } from '../../../protocol/rules.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { demanded } from '../../shared/rules/checks.ts';
import { largestOf, type Tree } from '../shapes/shape.ts';
import { type Found, finalTrees, type TracedRun } from '../shapes/structure.ts';
import { type Call, changedBetween, lastTime, stackOf } from '../trace/history.ts';
import { isThing } from '../trace/thing.ts';
import type { Standard } from './standards.ts';
import { intentOf, textbookResult } from './textbook.ts';

// The tree is judged one step after each call from the driving code returns, since `root = insert(root, 5)` stores its
// result only then. A call that changed nothing is not to blame, and neither is one that only made a node.

interface Breach {
  /** The step at which the run is stopped, and the line to mark. */
  readonly time: number;
  readonly line: number;
  readonly tree: Tree;
  readonly check: Check;
  readonly message: string;
  readonly textbook?: SideTree;
}

export interface Judgement {
  readonly breach?: Breach;
  readonly notices: readonly string[];
}

/** Checking takes time for each node after each call. Past this many nodes, some calls are passed over. */
const NODES_CHECKED = 2_000_000;

const LOWEST_CHARACTER = '\0';

const keysOf = (tree: Tree | undefined): string[] => tree?.nodes.flatMap(({ cells, label }) => cells ?? label) ?? [];
const outlineOf = (tree: Tree | undefined): string | undefined =>
  tree?.nodes.map(({ label, color, children }) => `${label} ${color} ${children.map((child) => child?.id)}`).join();

function firstBroken(rules: Rules, { root, nodes, tangle }: Tree, convention: Settings): Check | undefined {
  if (tangle) {
    const [offender, parent] = tangle;
    const reason = `${offender.label} is a child of ${parent.label}, but is already in the tree`;
    return demanded('One parent', 'structure', 'twice', { holds: false, reason, offender });
  }
  // An empty B-tree keeps a root with no keys.
  if (nodes.length === 1 && root.label === '∅') return undefined;
  // The rules read a key of digits as a number, but the program sorts a string as a word.
  for (const node of nodes) if (node.isText) node.key = node.label + LOWEST_CHARACTER;
  const broken = rules.check([root], convention).find(({ holds, rule }) => rule && !holds);
  return broken && { ...broken, reason: broken.reason.replaceAll(LOWEST_CHARACTER, '') };
}

class Judge {
  conventions: Settings[];
  readonly notices: string[] = [];
  readonly #run: TracedRun;
  readonly #found: Found;
  readonly #rules: Rules;
  /** Equal keys are the program's own fault only if every call has plainly been given a new one. */
  readonly #repeatsFrom: number;
  #lastSize = 0;

  constructor(run: TracedRun, found: Found, { rules, conventions }: Standard, calls: readonly Call[]) {
    [this.#run, this.#found, this.#rules] = [run, found, rules];
    this.conventions = conventions(run);
    const inserted = new Set<string>();
    const repeating = calls.find((call) => {
      const intent = intentOf(call, run);
      if (intent?.verb !== 'insert') return !intent;
      return inserted.has(intent.key) || !inserted.add(intent.key);
    });
    this.#repeatsFrom = repeating?.start ?? (calls.length > 0 ? Infinity : 0);
  }

  /** Narrows the conventions to those that the tree keeps. If it keeps none, returns what it breaks under the first. */
  judge(tree: Tree, time: number): Check | undefined {
    const strictly = (convention: Settings): Settings =>
      time < this.#repeatsFrom ? { ...convention, duplicates: 'ignore' } : convention;
    const broken = this.conventions.map((convention) => firstBroken(this.#rules, tree, strictly(convention)));
    if (broken.every(Boolean)) return broken[0];
    this.conventions = this.conventions.filter((_, at) => !broken[at]);
    return undefined;
  }

  /** The tree that a call changed, as it left it. */
  after(call: Call): Tree | undefined {
    const { history } = this.#run;
    const { structure } = this.#found;
    const end = call.end as number;
    const time = Math.min(end + 1, lastTime(history));
    const isStored = history.callAt[time] === call.caller && history.nextAt[time] !== 0;
    const result = isThing(call.result) && !isStored ? call.result : undefined;
    let trees = structure.treesAt(time, stackOf(call.caller as Call), result);
    // Only the call's own closure may hold the tree.
    if (trees.length === 0 && !this.#run.settings.variable) trees = structure.treesAt(end, stackOf(call));
    const changed = new Set<unknown>(changedBetween(history, call.start, end));
    const touched = trees.length > 1 ? trees.filter(({ nodes }) => nodes.some(({ thing }) => changed.has(thing))) : [];
    return largestOf(touched.length > 0 ? touched : trees);
  }

  before(call: Call, after: Tree): Tree | undefined {
    const ids = new Set(after.nodes.map(({ id }) => id));
    const trees = this.#found.structure.treesAt(call.start, stackOf(call));
    const kept = trees.filter(({ name, nodes }) => name === after.name || nodes.some(({ id }) => ids.has(id)));
    return kept.find(({ name }) => name === after.name) ?? largestOf(kept);
  }

  /** No rule of a type says that a tree must keep its keys, but it is worth a word. */
  noteLostKeys(call: Call, tree: Tree): void {
    const keys = keysOf(tree);
    const intent = intentOf(call, this.#run);
    const expected = this.#lastSize + (intent?.verb === 'insert' ? 1 : -1);
    this.#lastSize = keys.length;
    if (!intent || intent.verb === 'extract' || keys.length >= expected || this.notices.length > 0) return;
    const kept = new Set(intent.verb === 'delete' ? [...keys, intent.key] : keys);
    const lost = keysOf(this.before(call, tree)).filter((key) => !kept.has(key) && key !== '∅');
    if (lost.length > 0) this.notices.push(`${this.place(call)} lost ${shortened(lost.join(', '), 80)} from the tree`);
  }

  place(call: Call): string {
    return `${this.#run.wording.call(call)} on line ${call.callLine}`;
  }
}

/** The calls from the driving code that changed the structure, in the order in which they returned. */
function callsToCheck({ history }: TracedRun, { structure }: Found): Call[] {
  return history.calls.filter((call) => {
    if (!call.caller?.isDriver || call.isDriver || call.end === undefined) return false;
    const changed = new Set(changedBetween(history, call.start, call.end).filter((thing) => structure.concerns(thing)));
    const makesNode = call.kind === 'constructor' || /^(?:new|create|make|get)?_?node$/i.test(call.name);
    const made = [...changed].filter((thing) => !thing.isSequence && thing.kind !== 'map');
    const isOnlyNode = makesNode && made.length <= 1;
    return !isOnlyNode && (changed.size > 0 || (isThing(call.result) && /delete|remove/i.test(call.name)));
  });
}

export async function checkRun(run: TracedRun, found: Found, standard: Standard): Promise<Judgement> {
  const { title, type } = standard;
  const calls = callsToCheck(run, found);
  const judge = new Judge(run, found, standard, calls);
  const broke = ({ property, reason }: Check): string => `the rule “${property}” of ${title}: ${reason}`;

  const breachBy = async (call: Call): Promise<Breach | Tree | undefined> => {
    const tree = judge.after(call);
    const time = Math.min((call.end as number) + 1, lastTime(run.history));
    const check = tree && judge.judge(tree, time);
    if (tree) judge.noteLostKeys(call, tree);
    if (!tree || !check) return tree;
    const before = judge.before(call, tree);
    if (outlineOf(before) === outlineOf(tree)) return tree;
    const intent = intentOf(call, run);
    const textbook = intent && (await textbookResult(type, judge.conventions[0], before, intent));
    return { time, line: call.callLine, tree, check, textbook, message: `${judge.place(call)} broke ${broke(check)}` };
  };

  let [credit, passedOver, checked] = [NODES_CHECKED, [] as Call[], 0];
  for (const [at, call] of calls.entries()) {
    credit += NODES_CHECKED / calls.length;
    if (credit < 0 && at < calls.length - 1) {
      passedOver.push(call);
      continue;
    }
    const result = await breachBy(call);
    if (result && 'check' in result) {
      for (const earlier of passedOver) {
        const first = await breachBy(earlier);
        if (first && 'check' in first) return { breach: first, notices: judge.notices };
      }
      return { breach: result, notices: judge.notices };
    }
    [credit, passedOver, checked] = [credit - (result?.nodes.length ?? 0), [], checked + 1];
  }

  // A run that failed may have stopped halfway through a change.
  const [tree] = run.history.failure ? [] : finalTrees(found, run.settings.variable);
  const check = tree && judge.judge(tree, found.time);
  if (check) {
    const message = `At the end of the program, ${tree.name || 'the tree'} breaks ${broke(check)}`;
    return { breach: { time: lastTime(run.history), line: 0, tree, check, message }, notices: judge.notices };
  }
  const all = counted(calls.length, 'call');
  const when =
    checked < calls.length ? `after ${checked} of the ${all}` : `after ${checked === 1 ? 'the' : 'each of the'} ${all}`;
  const kept = `The rules of ${title} held ${calls.length > 0 ? `${when} that changed the tree` : 'at the end'}`;
  return { notices: calls.length > 0 || tree ? [...judge.notices, kept] : [] };
}
