import { InputError } from '../../../core/errors.ts';
import { Journal } from '../../../core/journal.ts';
import type { SeededRandom } from '../../../core/seeded-random.ts';
import type { Topic } from '../../../protocol/exercises.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { Standard } from '../checks/standards.ts';
import { textbookResult, textbookSettings } from '../checks/textbook.ts';
import { inserts, type Move, type Moves, type Verb } from './moves.ts';
import { operationOf, type Trial } from './trial.ts';

// The textbook's cases are the topics of Practice that insert or delete. Each drafts trees, and a draft is kept if the
// textbook's own algorithm meets the case on it.

export interface TextbookCase {
  readonly topic: Topic;
  readonly verb: Verb;
  /** The last move of each is the one that meets the case. */
  readonly sequences: readonly Moves[];
}

/** A case is `not reached` if the program fails before it comes to it, and `lacking` if it has no call for it. */
export interface CaseResult {
  readonly name: string;
  readonly result: 'passed' | 'failed' | 'not reached' | 'lacking';
}

const [MOST_DRAFTS, SEQUENCES_A_CASE] = [300, 5];

const meets = ({ cases = [] }: Topic, met: ReadonlySet<string>): boolean =>
  cases.length === 0 || cases.some((name) => met.has(name));

export async function textbookCases(
  { type }: Standard,
  convention: Settings,
  random: SeededRandom,
  verbs: readonly Verb[],
): Promise<TextbookCase[]> {
  const found: TextbookCase[] = [];
  try {
    const settings = textbookSettings(type, convention);
    const { topics = [], addedTopics = [] } = (await type.exercises?.(settings)) ?? {};
    for (const topic of [...topics, ...addedTopics].filter(({ cases }) => cases)) {
      const sequences: Move[][] = [];
      // Small trees come first, so that a case leans on as few others as it can.
      for (let draft = 0; draft < MOST_DRAFTS && sequences.length < SEQUENCES_A_CASE; draft++) {
        const { input, operations, building } = topic.draft(random, Math.min(16, 3 + (draft >> 3)), 1);
        const [verb, key] = operations[0].split(' ') as [Verb, string?];
        if (operations.length > 1 || !verbs.includes(verb) || !/^[\d ]+$/.test(input)) break;
        const reading = await type.read(input, {
          settings: { ...settings, ...building?.settings },
          variables: new Map(),
        });
        const journal = new Journal(1);
        await reading.operate?.(verb, key ?? '', journal);
        const last = { verb, key: key === undefined ? undefined : Number(key) };
        if (meets(topic, journal.cases)) sequences.push([...inserts(input.split(' ').map(Number)), last]);
      }
      if (sequences.length > 0) found.push({ topic, verb: sequences[0][sequences[0].length - 1].verb, sequences });
    }
  } catch (error) {
    // The textbook drafts nothing under some conventions, such as a very high order.
    if (!(error instanceof InputError)) throw error;
  }
  return found;
}

/** The cases that the textbook meets in making a trial's last move on the program's own tree. */
export async function casesMet(
  { type }: Standard,
  convention: Settings,
  { moves, before }: Trial,
): Promise<ReadonlySet<string>> {
  const operation = operationOf(moves[moves.length - 1]);
  return (operation && (await textbookResult(type, convention, before, operation))?.cases) ?? new Set();
}

export async function resultOf(
  { topic, sequences }: TextbookCase,
  trials: readonly Trial[],
  standard: Standard,
  convention: Settings,
): Promise<CaseResult> {
  const reached: Trial[] = [];
  for (const [at, trial] of trials.entries())
    if (trial.moves.length === sequences[at].length && meets(topic, await casesMet(standard, convention, trial)))
      reached.push(trial);
  const result = reached.some(({ failure }) => failure) ? 'failed' : reached.length > 0 ? 'passed' : 'not reached';
  return { name: topic.name, result };
}
