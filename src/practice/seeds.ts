import { InputError } from '../core/errors.ts';
import { SeededRandom } from '../core/seeded-random.ts';
import { shortened, withCommas } from '../core/text.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { plainCopy } from '../engine/plain-copy.ts';
import { emptyWork, type Work } from '../engine/work.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import { writeJson } from '../formats/json/write.ts';
import type { Draft, Exercises, Level, Topic } from '../protocol/exercises.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { FORMAT_SETTING, type Settings } from '../protocol/settings.ts';
import { type Candidate, type Course, candidateOf, completed, courseOf, type Question } from './question.ts';

// A question is made from a seed and a topic. The topic drafts inputs from the seed's random numbers, the real algorithm
// runs on each, and the first draft that meets the topic's case is kept. A link may name the topic; where it does not,
// the seed picks one. A link gives the same question in every release, so nothing here may change what a seed draws, or
// in what order.

export const HIGHEST_SEED = 999_999_999;
const SIZES = { 1: 5, 2: 8, 3: 11 };
/** A deeper tree than this does not fit a phone. */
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
export function linkTo(type: string, settings: Settings, seed: number | string, topic?: string): string {
  return `#${new URLSearchParams({ type, ...settings, practice: String(seed), ...(topic && { topic }) })}`;
}

export function allTopics({ topics, addedTopics = [] }: Exercises): Topic[] {
  return [...topics, ...addedTopics];
}

/** Spells a topic's name as links do: "Insert: red uncle" is `insert-red-uncle`. */
function linkNameOf(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
}

function topicNamed(exercises: Exercises, name: string): Topic {
  const names = allTopics(exercises).map((topic) => linkNameOf(topic.name));
  const topic = allTopics(exercises)[names.indexOf(linkNameOf(name))];
  if (topic) return topic;
  throw new InputError(`There is no topic "${shortened(name)}" here. The topics are ${names.join(', ')}`);
}

/** Questions write their own input, so the user's format and named inputs do not apply. */
export async function seededCourse(registry: TypeRegistry, type: string, given: Settings): Promise<Course> {
  const { inputs = [] } = await registry.get(type).load();
  const written = [FORMAT_SETTING, ...inputs.map(({ name }) => name)];
  const settings = Object.fromEntries(Object.entries(given).filter(([name]) => !written.includes(name)));
  return courseOf(registry, { ...emptyWork(type), settings });
}

export async function seededQuestion(
  registry: TypeRegistry,
  type: string,
  settings: Settings,
  seed: number,
  topicName?: string,
): Promise<Question> {
  const course = await seededCourse(registry, type, settings);
  const { topic: at, level } = placeOf(seed, course.topics.length);
  const topic = topicName === undefined ? course.topics[at] : topicNamed(course, topicName);
  const random = new SeededRandom(seed);
  for (let tries = 0; tries < MOST_DRAFTS; tries++) {
    const spread = Math.floor(tries / DRAFTS_A_SIZE);
    const size = Math.max(2, SIZES[level] + random.between(-spread, Math.min(spread, 12)));
    const draft = topic.draft(random, size, level);
    const question = await workOf(registry, type, course, draft)
      .then((work) => candidateOf(registry, work))
      .catch((error: unknown) => {
        // A draft may ask for what its tree does not have, such as the successor of the largest key.
        if (!(error instanceof InputError) || error.remedy) throw error;
      });
    if (!question || !(question.task || teaches(question, topic, level))) continue;
    // A topic's name gives the case away, so a link holds it only where the seed does not imply it.
    const link = linkTo(type, course.settings, seed, topic === course.topics[at] ? undefined : linkNameOf(topic.name));
    return {
      ...(await completed(question)),
      origin: { seed, topic: topicMet(question, topic, course).name, level, link },
    };
  }
  throw new InputError(`No question on "${topic.name}" can be made under these conventions. Try the next seed`);
}

/** The tree to start from is written out, so that it is the same under every convention that an answer is tried with. */
async function workOf(
  registry: TypeRegistry,
  type: string,
  { settings, wrapper, askings }: Course,
  { input, settings: own, building = {}, operations }: Draft,
): Promise<Work> {
  const work = { ...emptyWork(type), settings: own ?? settings, input, operations };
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

/** The drafted topic, unless its case came up only as the second half of another topic's. */
function topicMet({ solution: { tree } }: Candidate, topic: Topic, exercises: Exercises): Topic {
  const { cases = [], endsCase } = topic;
  const runs = tree.journals.filter((journal) => cases.some((name) => journal.cases.has(name)));
  if (!endsCase || runs.some((journal) => !journal.cases.has(endsCase))) return topic;
  return allTopics(exercises).find((other) => other.cases?.includes(endsCase)) ?? topic;
}

function teaches(
  { asking, start, solution: { tree, roots, picks } }: Candidate,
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
