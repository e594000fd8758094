import { InputError } from '../../../core/errors.ts';
import { SeededRandom } from '../../../core/seeded-random.ts';
import { counted, shortened } from '../../../core/text.ts';
import { cannotTell, no, yesUnless } from '../../../core/verdict.ts';
import type { Run } from '../../../protocol/program.ts';
import type { Comparison } from '../../../protocol/tree-type.ts';
import { type Answer, recordsOf } from './answers.ts';
import { type Datum, isList, written } from './datum.ts';
import { type Example, inputText } from './examples.ts';
import { Likeness } from './likeness.ts';
import { type Halted, type Outcome, outcomeOf } from './outcomes.ts';
import { type Plan, planOf, problemOf } from './plan.ts';
import { programFor, type Solution } from './scripts.ts';
import { randomShape, type SmallTree, shapesOf, smallerThan, smallTreeOf, valuesOf } from './small-trees.ts';

// Both solutions are given every shape of a few nodes, the smallest first and each with several draws of values, and
// then larger trees at random. A disagreement is cut down node by node, for as long as one remains.

/** How many times each shape is filled, by its size. */
const DRAWS = [10, 60, 60, 40, 25, 12, 4, 1];
const [RANDOM_TREES, LARGEST, LARGEST_SHRUNK, DRAWS_OF_SMALLER] = [400, 24, 200, 8];
/** A round takes well under a second, so one that takes this long holds an endless loop. */
const ROUND_SECONDS = 6;

/** These stand in where no cases are given. */
const [ANY_TREE, ANY_SEARCH_TREE] = ['Input: [1,null,3,1]\nInput: []', 'Input: [2,1,3]\nInput: []'];

type Entrant = Solution & { readonly run: Run };

interface Party {
  readonly solution: Entrant;
  readonly plan: Plan;
  readonly title: string;
}

interface Trial {
  readonly example: Example;
  readonly tree?: SmallTree;
}

type Dispute = Trial & { readonly outcome: Outcome };

const leavesOf = (datum: Datum): Datum[] => (isList(datum) ? datum.flatMap(leavesOf) : datum === null ? [] : [datum]);

/** Fewer values come first, and then smaller ones. */
function weightOf({ example }: Trial): number {
  const values = leavesOf(example.inputs.map(({ value }) => value));
  return values.reduce((sum: number, each) => sum + 1e9 + Math.min(1e6, Math.abs(Number(each)) || 0), 0);
}

async function partyOf(given: Entrant, title: string, standIn: string): Promise<Party> {
  const hasCases = !!given.settings.cases?.trim();
  const solution = hasCases ? given : { ...given, settings: { ...given.settings, cases: standIn } };
  try {
    await programFor(solution, [], false);
    const plan = await planOf(solution);
    if (!plan) throw new InputError('No function was found, as the program has a syntax error');
    plan.examples.forEach(plan.jobOf);
    return { solution, plan, title };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hint = hasCases
      ? ''
      : '. With no cases, one tree is tried. Give others as --set "cases=Input: root = [2,1], k = 1"';
    throw new InputError(`${title}: ${error.message}${hint}`);
  }
}

/** There are fewer answers than trials if one of them never returned. */
async function answersOf(
  { solution, plan, title }: Party,
  trials: readonly Trial[],
): Promise<(Answer | Halted | undefined)[]> {
  const program = await programFor(
    solution,
    trials.map(({ example }) => plan.jobOf(example)),
    false,
  );
  const { output, interruption = 'The program ended without warning' } = await solution.run({
    ...program,
    seconds: ROUND_SECONDS,
  });
  const { records, broken } = recordsOf(await output.text(), plan);
  if (broken) throw new InputError(`${title} did not get as far as the cases: ${broken}`);
  const answers = records.map(({ answer }) => answer);
  return answers.length < trials.length ? [...answers, { halted: interruption }] : answers;
}

/** Looks for the smallest input, like those of the cases, on which `tested` does not answer as `right` does. */
export async function against(tested: Entrant, right: Entrant, seed: number): Promise<Comparison> {
  const standIn = /(?<!valid_?)bst/i.test(tested.sources[0].text) ? ANY_SEARCH_TREE : ANY_TREE;
  const [mine, theirs] = [
    await partyOf(tested, 'The tested solution', standIn),
    await partyOf(right, 'The right solution', standIn),
  ];
  const [{ plan }, random] = [mine, new SeededRandom(seed)];
  const problem = problemOf(plan, tested);
  const like = new Likeness(plan, problem.prose, random);
  if (like.main < 0)
    return { verdict: cannotTell(`${plan.name} takes no tree, and no list of numbers, that could be varied`) };
  const tried = new Set<string>();
  let [compared, skipped] = [0, 0];
  let doubt: string | undefined;

  function trialsOf(trees: readonly SmallTree[]): Trial[] {
    const trials = trees.flatMap((tree) => {
      const example = like.exampleOf(tree);
      return example && !tried.has(inputText(example)) && tried.add(inputText(example)) ? { example, tree } : [];
    });
    return trials.sort((a, b) => weightOf(a) - weightOf(b));
  }

  /** An input that the right solution cannot take is none of the problem's. */
  async function firstDispute(trials: readonly Trial[]): Promise<Dispute | undefined> {
    if (trials.length === 0) return undefined;
    const answers = await answersOf(theirs, trials);
    const fair = answers.flatMap((answer, at): Trial[] => {
      const { example, tree } = trials[at];
      const input = shortened(inputText(example), 200);
      if (answer && 'halted' in answer) doubt ??= `The right solution gave no answer for ${input}`;
      if (example.expected !== undefined && outcomeOf(1, example, answer, problem).answer === 'fails')
        throw new InputError(`The right solution fails the case ${input}`);
      return answer && 'value' in answer ? [{ tree, example: { ...example, expected: answer.value } }] : [];
    });
    skipped += trials.length - fair.length;
    for (const [at, first] of (await answersOf(mine, fair)).entries()) {
      // The time may have gone on the trials before it, so one that was cut short is tried alone.
      const [answer] = first && 'halted' in first && at > 0 ? await answersOf(mine, [fair[at]]) : [first];
      if (answer !== first) doubt ??= 'The tested solution is too slow to be given every tree';
      const outcome = outcomeOf(1, fair[at].example, answer, problem);
      compared += 1;
      if (outcome.answer === 'fails' || (answer && 'halted' in answer)) return { ...fair[at], outcome };
      if (outcome.answer !== 'passes') doubt ??= `For ${shortened(inputText(fair[at].example), 200)}, ${outcome.note}`;
    }
    return undefined;
  }

  const drawn = (sizes: readonly number[]): SmallTree[] =>
    sizes.flatMap((size) =>
      shapesOf(size).flatMap((shape) => Array.from({ length: DRAWS[size] }, () => like.treeOf(shape))),
    );
  const larger = (): SmallTree[] =>
    Array.from({ length: RANDOM_TREES }, () => {
      const size = random.between(DRAWS.length, LARGEST);
      const shape = like.fullness ? smallTreeOf(Array(size).fill(0), 'binary') : randomShape(size, random);
      return like.treeOf(like.shape === 'n-ary' ? { value: 0, left: shape, right: null } : shape);
    });
  const given = plan.examples.map((example): Trial => {
    const list = example.inputs[like.main].value;
    const isSmall = plan.rolesOf(example)[like.main] === 'tree' && isList(list) && list.length <= LARGEST_SHRUNK;
    return { example, tree: isSmall ? smallTreeOf(list, like.shape) : undefined };
  });

  // The cases come first, as they show whether the right solution is right.
  const ofCase = await firstDispute(given);
  let dispute: Dispute | undefined;
  for (const trees of [() => drawn([0, 1, 2, 3, 4]), () => drawn([5]), () => drawn([6, 7]), larger])
    dispute ??= await firstDispute(trialsOf(trees()));
  if (ofCase && (!dispute || weightOf(ofCase) < weightOf(dispute))) dispute = ofCase;
  for (let next = dispute; next; ) {
    dispute = next;
    const [{ tree = null }, weight] = [next, weightOf(next)];
    const redrawn = (each: SmallTree): SmallTree[] =>
      Array.from({ length: DRAWS_OF_SMALLER }, (_, at) => (at % 2 ? like.treeOf(each) : each));
    const trials = trialsOf([tree, ...smallerThan(tree)].flatMap(redrawn)).filter((each) => weightOf(each) < weight);
    next = await firstDispute(trials);
  }

  if (dispute) {
    const { example, tree, outcome } = dispute;
    const size =
      tree === undefined
        ? 'a case'
        : counted(valuesOf(tree).length, plan.rolesOf(example).includes('tree') ? 'node' : 'value');
    const what = outcome.note ?? `It gives ${outcome.result}`;
    const freedom = /\bany\W+order\b/i.test(problem.prose) ? '\nIn any order' : '';
    return {
      verdict: no(`Fails on ${size}: ${inputText(example)}\n${what}, and the right solution gives ${outcome.expected}`),
      settings: { cases: `Input: ${inputText(example)}\nOutput: ${written(example.expected ?? null)}${freedom}` },
    };
  }
  const kind = [like.fullness, like.isSearchTree ? 'search' : like.shape, 'trees'].filter(Boolean).join(' ');
  const bounds = [like.isDistinct && 'with distinct values', !like.mayBeEmpty && 'never empty'].filter(Boolean);
  const reason = `Passed: the two agree on ${counted(compared, 'input')}: ${[kind, ...bounds].join(', ')}, of up to ${LARGEST} nodes`;
  const left = skipped > 0 ? `. The right solution failed on ${counted(skipped, 'other')}` : '';
  return { verdict: yesUnless(doubt ? [doubt] : skipped > compared ? [left.slice(2)] : [], reason + left) };
}
