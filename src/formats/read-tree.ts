import { InputError } from '../core/errors.ts';
import { checkInputText } from '../core/limits.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import type { InputFormat, Parsed, ReadOptions } from '../protocol/format.ts';
import { type Candidate, candidatesFor, SCORES } from './ranking.ts';
import { refuseUnread } from './refusals.ts';
import { INPUT_FORMATS } from './registry.ts';
import { cluesOf } from './shared/clues.ts';
import { checkMeasure } from './shared/measures.ts';
import { readPasted } from './shared/pasted.ts';

export interface ReadTree {
  readonly roots: readonly PlainNode[];
  readonly notices: readonly string[];
  /** Empty text has no format. */
  readonly format?: InputFormat;
  /** Formats that also read the text, and give another tree. */
  readonly alternatives: readonly InputFormat[];
}

/** What one format made of the text. */
interface Attempt extends Parsed {
  readonly format: InputFormat;
}

const MOST_TRIED = 6;
/** Longer text is not read again just to see what else it could be. */
const LONGEST_READ_TWICE = 200_000;
/** A reading that leaves out more of the text than this gives way to one that leaves out none. */
const MOST_UNREAD = 0.3;

/** Reads text in the format with the id `from`, or in the one that it appears to have. */
export async function readTree(text: string, from: string = 'auto', options: ReadOptions = {}): Promise<ReadTree> {
  checkInputText(text);
  const chosen = from === 'auto' ? undefined : formatOf(from);
  return readPasted<ReadTree>(text, async (clean) => {
    if (!/\S/.test(clean)) return { roots: [], notices: [], alternatives: [] };
    const mayReread = clean.length <= LONGEST_READ_TWICE;
    const clues = chosen && !mayReread ? undefined : cluesOf(clean);
    if (clues && !chosen) refuseUnread(clues);
    const candidates = clues ? candidatesFor(clues, options.extension) : [];
    // The places of a text that was shortened in cleaning are moved afterwards.
    const given = { ...options, isReadOnly: options.isReadOnly && clean.length === text.length };
    const reading = await (chosen ? readAs(chosen, clean, given) : readDetected(candidates, clean, given));
    const { roots, notices, format } = reading;
    return {
      roots,
      notices,
      format,
      alternatives: await alternativesTo(reading, mayReread ? candidates : [], clean, options),
    };
  });
}

function formatOf(id: string): InputFormat {
  const found = INPUT_FORMATS.find((format) => format.id === id);
  if (found) return found;
  throw new InputError(`Unknown format "${id}". The formats are ${INPUT_FORMATS.map((each) => each.id).join(', ')}`);
}

async function readAs(format: InputFormat, text: string, options: ReadOptions): Promise<Attempt> {
  try {
    const fast = options.isReadOnly && text.length > LONGEST_READ_TWICE ? await format.fastParse?.(text) : undefined;
    if (!fast) checkMeasure(text, format.measure);
    return { ...(fast ?? (await format.read(text, options))), format };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${format.title}: ${error.message}`, error.place, error.remedy)
      : error;
  }
}

async function readDetected(candidates: readonly Candidate[], text: string, options: ReadOptions): Promise<Attempt> {
  let partial: Attempt | undefined;
  let blamed: InputError | undefined;
  let nearMiss: InputError | undefined;
  const failed = new Set<string | undefined>();
  /** What a candidate must score, once a better one has failed or left text out. */
  let least = 0;

  for (const [at, { format, rating, isNamed, score }] of candidates.entries()) {
    const isKin = rating === 'kindred';
    if (isKin ? !failed.has(format.family) && !isNamed : score < least || (at >= MOST_TRIED && rating !== 'last'))
      continue;
    try {
      const reading = await readAs(format, text, options);
      if (blamed && reading.roots.length === 0) continue;
      if ((reading.unread ?? 0) <= MOST_UNREAD * text.length)
        return score < SCORES.likely && !isKin ? asGuess(reading, nearMiss) : reading;
      partial ??= reading;
      least = Math.max(least, SCORES.likely);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isFirm = rating === 'declared' || rating === 'sure' || error.remedy !== undefined;
      // A limit has no place, and holds for every reading.
      if (!error.place && !blamed && (isFirm || !partial)) throw error;
      if (isFirm || isNamed) blamed ??= error;
      if (score >= SCORES.likely) {
        nearMiss ??= error;
        failed.add(format.family);
      }
      if (blamed) least = Math.max(least, isFirm ? Infinity : SCORES.likely);
    }
  }
  if (partial) return partial;
  throw blamed ?? nearMiss ?? new InputError('No format reads this text');
}

function asGuess(reading: Attempt, nearMiss: InputError | undefined): Attempt {
  const notice = `No format is certain, so this reading is a guess${nearMiss ? `. It is not ${nearMiss.message}` : ''}.`;
  return { ...reading, notices: [notice, ...reading.notices] };
}

async function alternativesTo(
  reading: Attempt,
  candidates: readonly Candidate[],
  text: string,
  options: ReadOptions,
): Promise<InputFormat[]> {
  const formats = reading.alternative ? [formatOf(reading.alternative)] : [];
  const known = [reading.roots];
  // Nearly any text reads as an outline. Beside one that is beyond doubt, that is no reading worth a button.
  const rated = candidates.find(({ format }) => format === reading.format)?.rating;
  const isBeyondDoubt = rated === 'declared' || (rated === 'sure' && reading.format.family === 'code');
  const least = isBeyondDoubt ? SCORES.sure : SCORES.possible;
  for (const { format, rating } of candidates) {
    const isDialect = rating === 'kindred' && format.family === 'code';
    if (!rating || SCORES[rating] < least || isDialect || format === reading.format || formats.includes(format))
      continue;
    const other = await format.read(text, options).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!other?.roots.length || other.unread || known.some((roots) => areAlike(roots, other.roots))) continue;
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
