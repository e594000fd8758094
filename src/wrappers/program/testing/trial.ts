import { compareKeys } from '../../../core/trees/key.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { type Fault, listOf, nameOf, wrongKeys } from '../checks/judge/faults.ts';
import { keyChange, sizeOf } from '../checks/judge/key-change.ts';
import { nodesIn, type Operation, type ReportedTree } from '../checks/judge/reported.ts';
import { TreeJudge } from '../checks/judge/tree-judge.ts';
import { KeyReader } from '../checks/snapshots.ts';
import type { Standard } from '../checks/standards.ts';
import { answerIn, dueKey, isRight } from './answers.ts';
import { Undecided } from './guest.ts';
import { isQuery, type Move, type Moves, PROBES } from './moves.ts';
import { endingText, keysOf, type Outcome, type RoundReader, type TreeAt } from './reader.ts';
import { perform, type Way } from './way.ts';

export interface Failure {
  /** It completes a sentence that begins with the call. */
  readonly reason: string;
  /** The rule that the tree breaks, and the keys of the node at which it does. */
  readonly fault?: Fault;
  readonly offender?: string;
}

/** What came of one sequence. */
export interface Trial {
  /** Those that were made. If there is a failure, it is at the last. */
  readonly moves: Moves;
  /** The program's tree before that one. */
  readonly before: ReportedTree;
  readonly failure?: Failure;
}

export function operationOf({ verb, key }: Move): Operation | undefined {
  return isQuery(verb) ? undefined : ({ verb, key, end: verb === 'extract' ? 'top' : undefined } as Operation);
}

/** Judges the sequences of one round. The program must keep to one convention through all of them. */
class RoundJudge {
  readonly tree: TreeJudge;
  readonly #way: Way;
  readonly #standard: Standard;
  readonly #reader: RoundReader;
  readonly #keys: KeyReader;
  readonly #treeAt: TreeAt;

  constructor(way: Way, standard: Standard, reader: RoundReader) {
    [this.#way, this.#standard, this.#reader] = [way, standard, reader];
    const { rules, localRule } = standard;
    const conventions = standard.conventions(reader.run, { path: way.layout.path, compare: compareKeys });
    this.tree = new TreeJudge({ rules, localRule, conventions });
    if (reader.hasColorCode) {
      const [plain, inverted] = [false, true].map((isInverted) => {
        reader.shape.isInverted = isInverted;
        const treeAt = reader.treesBy(way.layout);
        return reader.outcomes
          .slice(0, PROBES.length)
          .flat()
          .filter(({ time }) => this.tree.faultIn(treeAt(time))).length;
      });
      reader.shape.isInverted = inverted < plain;
    }
    this.#keys = new KeyReader(way.layout.path);
    this.#treeAt = reader.treesBy(way.layout, this.#keys);
  }

  trialOf(moves: Moves, index: number): Trial {
    const { frame, guest } = this.#way;
    const outcomes = this.#reader.outcomes[index] ?? [];
    const unmade = outcomes.slice(0, frame.setup.length).find(({ ending }) => ending);
    if (unmade) throw new Undecided(`An empty tree could not be made. ${unmade.error}`);
    let [before, tree]: ReportedTree[] = [null, null];
    for (const [at, move] of moves.entries()) {
      const outcome = outcomes[frame.setup.length + at];
      if (!outcome) throw new Undecided('The record of the test is incomplete.');
      const unset = /^(?:Name|Reference)Error: (?:name )?'?([\w$]+)/.exec(outcome.error ?? '')?.[1] ?? '';
      if (guest.leftOut.has(unset))
        throw new Undecided(`The program needs ${unset}, which was left out with its demo.`);
      [before, tree] = [tree, this.#treeAt(outcome.time)];
      if (this.#isBeyondRules(move, outcome, before, tree)) return { moves: moves.slice(0, at + 1), before };
      const failure = this.#failureOf(move, outcome, before, tree);
      if (failure) return { moves: moves.slice(0, at + 1), before, failure };
    }
    return { moves, before };
  }

  /** A heap may be full, may refuse a key that it has, and may answer in any way for the top of nothing. */
  #isBeyondRules({ verb, key }: Move, { ending }: Outcome, before: ReportedTree, after: ReportedTree): boolean {
    if (this.#way.settings.check !== 'heap' || ending === 'endless') return false;
    if (verb === 'extract') return !before;
    const mayBeFull =
      sizeOf(before) >= PROBES[0].length && /full|capacity|max_?size|overflow/i.test(this.#way.guest.code);
    const isUnchanged = verb === 'insert' && ending !== 'crashed' && sizeOf(before) === sizeOf(after);
    return isUnchanged && (mayBeFull || keysOf(before).includes(key as number));
  }

  #failureOf(move: Move, outcome: Outcome, before: ReportedTree, after: ReportedTree): Failure | undefined {
    const { guest, layout, extractAnswers } = this.#way;
    const { ending } = outcome;
    const mayRefuse = move.verb !== 'insert' && move.key !== undefined && !keysOf(before).includes(move.key);
    if (ending && !(ending === 'refused' && mayRefuse)) return { reason: endingText(outcome, guest) };
    const unread = this.#keys.gapIn(after);
    if (unread && !keysOf(after).includes('?')) throw new Undecided(unread);
    if (unread) return { reason: 'left a node with no key' };
    const fault = this.tree.judgeTree(after) ?? this.#keyFault(move, before, after) ?? this.#rootFault(before, after);
    if (fault) {
      const offender = nodesIn(after)
        .find(({ id }) => id === fault.offender)
        ?.keys.join(' | ');
      return {
        reason: `broke the rule “${fault.property}” of ${this.#standard.title}: ${fault.reason}`,
        fault,
        offender,
      };
    }
    if (!isQuery(move.verb) && !(move.verb === 'extract' && extractAnswers)) return undefined;
    const [answer, due] = [answerIn(this.#reader, layout, outcome), dueKey(move, before)];
    if (answer === undefined || isRight(move, answer, due)) return undefined;
    const given = Array.isArray(answer) ? `gave ${listOf(answer)}` : answer ? 'said yes' : 'found nothing';
    const truth = move.verb !== 'search' ? `the answer is ${due}` : `${move.key} is ${due ? '' : 'not '}in the tree`;
    return { reason: `${given}, but ${truth}` };
  }

  /** The root may point to nothing, to itself or to a header. A routine that is given the root may leave that to its caller. */
  #rootFault(before: ReportedTree, root: ReportedTree): Fault | undefined {
    if (!root?.parent || root.parent === root.id || this.#way.forms.insert?.passesRoot) return undefined;
    const parent = [...nodesIn(before), ...nodesIn(root)].find(({ id }) => id === root.parent);
    const reason = `${nameOf(root)} is the root, but still points to another node as its parent`;
    return (
      parent && {
        property: 'Parent pointers',
        reason,
        rule: { grade: 'upkeep', fault: 'wrong parent' },
        offender: root.id,
      }
    );
  }

  #keyFault(move: Move, before: ReportedTree, after: ReportedTree): Fault | undefined {
    const operation = operationOf(move);
    if (operation) return this.tree.judgeKeys(before, operation, after);
    const { added, removed } = keyChange(before, after);
    return added.length + removed.length > 0 ? wrongKeys(`it changed ${listOf([...added, ...removed])}`) : undefined;
  }
}

export interface Tried {
  readonly probes: readonly Trial[];
  readonly trials: readonly Trial[];
  /** The likeliest of the conventions that the program has kept to. */
  readonly convention: Settings;
}

/** Has the program make each sequence on a new tree, and judges it after each call. */
export async function tryAll(way: Way, standard: Standard, sequences: readonly Moves[], fuel?: number): Promise<Tried> {
  const all = [...PROBES, ...sequences];
  const judge = new RoundJudge(way, standard, await perform(way, all, fuel));
  const trials = all.map((moves, index) => judge.trialOf(moves, index));
  return {
    probes: trials.slice(0, PROBES.length),
    trials: trials.slice(PROBES.length),
    convention: judge.tree.convention,
  };
}
