// How a format is chosen. The candidates come best first, by the look of the text and the name of its file. Each is
// tried in turn. A reading is worth its candidate's score, less something for each part of the text that it left out,
// and the search ends once no candidate that remains could be worth more. A failure ends it too, if the text is plainly
// in the failed format: broken YAML is reported as broken YAML, and never drawn as an outline.

import { InputError, type Offer, type Range } from '../core/errors.ts';
import { gap } from '../core/gaps.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import type { InputFormat, Parsed, ReadOptions } from '../protocol/format.ts';
import { FORMAT_SETTING } from '../protocol/settings.ts';
import { type Candidate, SCORES } from './ranking.ts';
import { INPUT_FORMATS } from './registry.ts';
import { leftOutOf } from './shared/left-out.ts';
import { checkMeasure } from './shared/measures.ts';

/** What one format made of the text. */
export interface Attempt extends Parsed {
  readonly format: InputFormat;
  readonly leftOut: readonly Range[];
  readonly isUnsearched: boolean;
}

/** Longer text may stay packed, and is not read again just to see what else it could be. */
export const LONG_TEXT = 200_000;
/** A text of up to this length is searched for missing words in a few milliseconds. */
const PASTED_TEXT = 30_000;
const MOST_TRIED = 6;
/** What leaving out the whole text would cost. At three tenths, a `sure` reading gives way to a `likely` one. */
const LEFT_OUT_COST = 70;
/** A reading that only looked likely is called a guess if it proves to be worth less than this. */
const LEAST_CERTAIN = 35;

export async function readAs(format: InputFormat, text: string, options: ReadOptions): Promise<Attempt> {
  try {
    checkMeasure(text, format.measure);
    const parsed = await format.read(text, { ...options, isOpaque: options.isOpaque && text.length > LONG_TEXT });
    const isUnsearched = format.vouches === 'long' && text.length > PASTED_TEXT && !options.isThorough;
    const leftOut = leftOutOf(text, parsed, format, format.vouches === 'always' || isUnsearched);
    return { ...parsed, format, leftOut, isUnsearched };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${format.title}: ${error.message}`, error.place, error.remedy)
      : error;
  }
}

export async function readDetected(
  candidates: readonly Candidate[],
  text: string,
  options: ReadOptions,
): Promise<Attempt> {
  let best: { attempt: Attempt; worth: number; isGuess: boolean } | undefined;
  /** A format that the text is plainly in has failed. */
  let blamed: { error: InputError; candidate: Candidate } | undefined;
  let nearMiss: InputError | undefined;
  const failed = new Set<string | undefined>();

  for (const [at, candidate] of candidates.entries()) {
    const { format, rating, isNamed, score } = candidate;
    const isKin = format.family !== undefined && failed.has(format.family);
    if (best && (score <= best.worth || score < SCORES.likely)) break;
    if (blamed && !mayOverrule(candidate, blamed.candidate)) continue;
    if (!isKin && !isNamed && (!rating || rating === 'kindred' || (at >= MOST_TRIED && rating !== 'last'))) continue;
    try {
      const attempt = await readAs(format, text, options);
      if (blamed && attempt.roots.length === 0) continue;
      const worth = worthOf(attempt, score, text);
      const isGuess =
        !isKin && score <= SCORES.declared && (score < SCORES.likely || (score < SCORES.sure && worth < LEAST_CERTAIN));
      if (!best || worth > best.worth) best = { attempt, worth, isGuess };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isFirm = rating === 'declared' || rating === 'sure' || error.remedy !== undefined;
      // A limit has no place, and holds for every reading.
      if (!error.place && !blamed && (isFirm || !best)) throw error;
      if (!best && (isFirm || (isNamed && (score > SCORES.declared || score < SCORES.likely))))
        blamed ??= { error, candidate };
      if (score < SCORES.likely) continue;
      nearMiss ??= error;
      failed.add(format.family);
    }
  }
  if (best) return best.isGuess ? asGuess(best.attempt, text, nearMiss) : best.attempt;
  if (blamed) throw withOffer(blamed.error, blamed.candidate, candidates);
  throw nearMiss ?? new InputError('No format reads this text');
}

/** Whether a candidate is still tried after one that the text is plainly in has failed. */
function mayOverrule({ format, rating, isNamed }: Candidate, blamed: Candidate): boolean {
  if (format.family !== undefined && format.family === blamed.format.family)
    return rating === 'kindred' || (blamed.isNamed && (rating !== undefined || format.family === 'code'));
  // A text that names its own format may be in a file of the wrong name, as NEXUS often is in a `.tre` file.
  return blamed.rating !== 'declared' && blamed.rating !== 'sure' && (rating === 'declared' || isNamed);
}

function worthOf({ rating, leftOut }: Attempt, score: number, text: string): number {
  // Round a tree that declares itself, such as one in a log, other text is to be expected.
  if (rating === 'declared') return Math.max(score, SCORES.declared);
  const lost = leftOut.reduce((sum, { start, end }) => sum + end - start, 0);
  return Math.min(score, rating ? SCORES[rating] : score) - (LEFT_OUT_COST * lost) / text.length;
}

function asGuess(attempt: Attempt, text: string, nearMiss: InputError | undefined): Attempt {
  const notice = `No format explains this text, so this reading is a guess${nearMiss ? `. It is not ${nearMiss.message}` : ''}.`;
  // One word is one node in any format.
  const isPlain = attempt.roots.length === 1 && /^[\p{L}\p{N}.-]+$/u.test(text.trim());
  return { ...attempt, notices: [isPlain ? notice : gap('guess', notice), ...attempt.notices] };
}

/** Where only the file's name speaks for the failed format, the one that the text looks like is a press away. */
function withOffer(error: InputError, blamed: Candidate, candidates: readonly Candidate[]): InputError {
  const other = candidates.find(({ rating, isNamed }) => rating && !isNamed && rating !== 'kindred');
  if (error.remedy || blamed.rating || !other) return error;
  return new InputError(error.message, error.place, offerOf(other.format));
}

/** The other candidates that read the whole text, and give another tree. */
export async function alternativesTo(
  attempt: Attempt,
  candidates: readonly Candidate[],
  text: string,
  options: ReadOptions,
): Promise<InputFormat[]> {
  const formats: InputFormat[] = [];
  const known = [attempt.roots];
  // Nearly any text reads as an outline. Beside one that is beyond doubt, that is no reading worth a button.
  const own = candidates.find(({ format }) => format === attempt.format);
  const isBeyondDoubt = own?.rating === 'declared' || (own?.rating === 'sure' && attempt.format.family === 'code');
  const least = isBeyondDoubt ? SCORES.sure : SCORES.possible;
  for (const { format, rating } of candidates) {
    const isDialect = rating === 'kindred' && format.family === 'code';
    if (
      !rating ||
      SCORES[rating] < least ||
      isDialect ||
      format === attempt.format ||
      format.id === attempt.alternative
    )
      continue;
    const other = await readAs(format, text, options).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!other?.roots.length || other.rating === 'last' || other.leftOut.length > attempt.leftOut.length) continue;
    if (known.some((roots) => areAlike(roots, other.roots))) continue;
    known.push(other.roots);
    formats.push(format);
  }
  return formats;
}

/** Whether two forests have the same labels in the same arrangement, whatever their sides. */
function areAlike(first: readonly PlainNode[], second: readonly PlainNode[]): boolean {
  const pending: (readonly (PlainNode | null)[])[][] = [[first, second]];
  for (const pair of pending) {
    const [a, b] = pair.map((nodes) => nodes.filter((node) => node !== null));
    if (a.length !== b.length || a.some((node, at) => node.label !== b[at].label)) return false;
    for (const [at, node] of a.entries()) pending.push([node.children, b[at].children]);
  }
  return true;
}

/** A slip in an edit leaves a text that only a lenient format reads. It is then an error in the format that it had. */
export async function checkEdit(
  attempt: Attempt,
  candidates: readonly Candidate[],
  text: string,
  options: ReadOptions,
): Promise<void> {
  const last = INPUT_FORMATS.find(({ title }) => title === options.lastFormat);
  const { score = 0 } = candidates.find(({ format }) => format === attempt.format) ?? {};
  const isKin = last?.family !== undefined && last.family === attempt.format.family;
  if (!last || last === attempt.format || isKin || score > SCORES.likely) return;
  await readAs(last, text, options).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.message, error.place, offerOf(attempt.format)) : error;
  });
}

export function offerOf({ id, title }: InputFormat): Offer {
  return { title: `Read as ${title} instead`, setting: FORMAT_SETTING, value: id };
}
