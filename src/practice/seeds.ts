import { InputError } from '../core/errors.ts';
import { SeededRandom } from '../core/seeded-random.ts';
import { shortened, withCommas } from '../core/text.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { plainCopy } from '../engine/plain-copy.ts';
import { emptyWork, type Work } from '../engine/work.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import { writeJson } from '../formats/json/write.ts';
import type { Draft, Level, Topic } from '../protocol/exercises.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import type { Settings } from '../protocol/settings.ts';
import { type Course, courseOf, type Question, questionOf } from './question.ts';

// A seed gives the same question in every release: nothing here may change what it draws, or in what order.

export const HIGHEST_SEED = 999_999_999;
const SIZES = { 1: 5, 2: 8, 3: 11 };
/** Of the tree shown. A deeper one does not fit a phone. */
const MOST_LEVELS = 6;
const MOST_DRAFTS = 3_000;
/** A rare case may need another size than its level's, so the range widens after every so many drafts. */
const DRAFTS_A_SIZE = 40;

export function readSeed(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InputError(`A seed is a whole number from 0 to ${withCommas(HIGHEST_SEED)}, not "${shortened(text)}"`);
}

/** Seeds in a row go through the topics, and each round moves every topic to its next level. */
function placeOf(seed: number, topicCount: number): { topic: number; level: Level } {
  const topic = seed % topicCount;
  return { topic, level: (1 + ((topic + Math.floor(seed / topicCount)) % 3)) as Level };
}

/** A seed for this topic and level. Each `variant` gives another. */
export function seedFor(topic: number, level: Level, topicCount: number, variant: number): number {
  const round = 3 * variant + ((level - 1 + 2 * topic) % 3);
  return round * topicCount + topic;
}

/** The seeds of a sheet: the next topics, far enough apart that the sheets of neighbouring seeds share no question. */
export function seedsFrom(seed: number, count: number, topicCount: number): number[] {
  const cycle = HIGHEST_SEED + 1 - ((HIGHEST_SEED + 1) % (3 * topicCount));
  return Array.from({ length: count }, (_, at) => (at === 0 ? seed : (seed + at * (1_000 * topicCount + 1)) % cycle));
}

/** The part of an address that poses a seed's question. */
export function linkTo(type: string, settings: Settings, seed: number | string): string {
  return `#${new URLSearchParams({ type, ...settings, practice: String(seed) })}`;
}

/** Questions write their own input, so the format of the user's does not apply. */
export async function seededCourse(registry: TypeRegistry, type: string, given: Settings): Promise<Course> {
  const { from: _, ...settings } = given;
  return courseOf(registry, { ...emptyWork(type), settings });
}

export async function seededQuestion(
  registry: TypeRegistry,
  type: string,
  settings: Settings,
  seed: number,
): Promise<Question> {
  const course = await seededCourse(registry, type, settings);
  const { topic: at, level } = placeOf(seed, course.topics.length);
  const topic = course.topics[at];
  const random = new SeededRandom(seed);
  for (let tries = 0; tries < MOST_DRAFTS; tries++) {
    const spread = Math.floor(tries / DRAFTS_A_SIZE);
    const size = Math.max(2, SIZES[level] + random.between(-spread, Math.min(spread, 12)));
    const draft = topic.draft(random, size, level);
    const question = await workOf(registry, type, course, draft)
      .then((work) => questionOf(registry, work))
      .catch((error: unknown) => {
        // A draft may ask for what its tree does not have, such as the successor of the largest key.
        if (!(error instanceof InputError) || error.remedy) throw error;
      });
    if (question && teaches(question, topic, level)) return { ...question, origin: { seed, topic: topic.name, level } };
  }
  throw new InputError(`No question on "${topic.name}" can be made under these conventions. Try the next seed`);
}

/** The tree to start from is written out, so that it is the same under every convention that an answer is tried with. */
async function workOf(
  registry: TypeRegistry,
  type: string,
  { settings, wrapper, askings }: Course,
  { input, building = {}, operations }: Draft,
): Promise<Work> {
  const work = { ...emptyWork(type), settings, input, operations };
  const rules = await wrapper.rules?.();
  if (!rules || askings[operations[0]]?.start) return work;
  const built = await LoadedTree.load(registry, {
    ...emptyWork(building.type ?? type),
    input,
    settings: { ...(building.type ? {} : settings), ...building.settings },
    operations: building.operations ?? [],
  });
  return { ...work, input: writeCalls(plainCopy(built.flattened, built.wrapper).roots, rules.spell) };
}

function teaches(
  { asking, start, solution: { tree, roots, picks } }: Question,
  { cases = [] }: Topic,
  level: Level,
): boolean {
  if (cases.length > 0 && !tree.journals.some((journal) => cases.some((name) => journal.cases.has(name)))) return false;
  let levels = 0;
  for (let row = start; row.length > 0; row = row.flatMap(({ children }) => children.filter((child) => child !== null)))
    levels += 1;
  if (levels > MOST_LEVELS) return false;
  if (asking.kind === 'order') return picks.length >= (level === 3 && levels > 3 ? 3 : 2);
  return asking.kind === 'text' || writeJson(start) !== writeJson(roots);
}
