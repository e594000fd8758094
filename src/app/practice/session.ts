import { createStore, type StoreApi } from 'zustand/vanilla';
import { InputError, messageOf } from '../../core/errors.ts';
import { type Direction, type History, recorded, travel } from '../../core/history.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import { emptyWork, type Work } from '../../engine/work.ts';
import type { Answer, Mark } from '../../practice/kinds/kind.ts';
import { blankAnswer, hintsFor, marked } from '../../practice/marking.ts';
import { type Question, questionOf } from '../../practice/question.ts';
import { allTopics, linkTo, readSeed, seededCourse, seededQuestion, seedFor } from '../../practice/seeds.ts';
import { nextTopic, summed, type Tallies, tallied } from '../../practice/tally.ts';
import type { Level } from '../../protocol/exercises.ts';
import type { TypeRegistry } from '../../protocol/registry.ts';
import type { Settings } from '../../protocol/settings.ts';
import { withChoice } from '../../wrappers/shared/settings.ts';
import type { Posing } from '../state/model.ts';
import { writeLink } from '../storage/link.ts';
import {
  type Attempt,
  NO_RECORD,
  type PracticeRecord,
  type RecordStorage,
  readRecord,
  withAttempt,
  writeRecord,
} from './record.ts';

/** In place of a seed, it says that the link's own input and operations are the question. */
export const OWN = 'own';
/** "Next question" chooses among this many of each topic and level, which keeps seeds short enough to read out. */
const VARIANTS = 300;
const MOST_RETRIES = 20;

/** One question, and how far the student is with it. */
export interface Sitting extends Attempt, History<Answer> {
  readonly question: Question;
  /** It is dropped as soon as the answer changes. */
  readonly mark?: Mark;
  readonly hint?: { readonly index: number; readonly text: string };
  readonly showsSteps?: boolean;
}

export interface SessionState {
  readonly record: PracticeRecord;
  readonly sitting?: Sitting;
  /** The tallies that were cleared on this visit, and can be brought back. */
  readonly cleared?: Tallies;
  /** Why there is no question. */
  readonly failure?: string;
  /** Why the record is not kept. */
  readonly warning?: string;
}

/** The question that a teacher's own work poses. If there is none, the error says why. */
export async function ownQuestion(registry: TypeRegistry, work: Work): Promise<Pick<Sitting, 'question' | 'link'>> {
  const fragment = await writeLink({ work: { ...work, step: null }, display: {} });
  if (!fragment) throw new InputError(`A question must fit a link of ${withCommas(LIMITS.linkLength)} characters`);
  return { question: await questionOf(registry, work), link: `#${fragment}&practice=${OWN}` };
}

/** Practice, apart from the page's own work. It knows no browser. */
export class Session {
  readonly store: StoreApi<SessionState> = createStore<SessionState>(() => ({ record: NO_RECORD }));
  readonly #registry: TypeRegistry;
  readonly #storage: RecordStorage;
  readonly #chance: () => number;
  #saving: Promise<void> = Promise.resolve();
  #wanted: Posing | undefined;
  /** The settings of the questions so far, so that a textbook outlasts a type that has none. */
  #lastSettings: Settings = {};

  constructor(registry: TypeRegistry, storage: RecordStorage, chance: () => number = Math.random) {
    this.#registry = registry;
    this.#storage = storage;
    this.#chance = chance;
  }

  async pose(posing: Posing): Promise<void> {
    this.#wanted = posing;
    this.#lastSettings = { ...this.#lastSettings, ...posing.work.settings };
    await this.#keep();
    const outcome = await this.#sittingFor(posing).then(
      (sitting) => ({ sitting, failure: undefined }),
      (error: unknown) => ({ sitting: undefined, failure: messageOf(error) }),
    );
    if (this.#wanted === posing) this.store.setState(outcome);
  }

  /** Chooses a question on what was missed, or else on what is least practised. */
  async next(work: Work, level: Level, lastTopic?: string): Promise<Posing> {
    const { type, settings } = work;
    const course = await seededCourse(this.#registry, type, settings);
    const names = allTopics(course).map(({ name }) => name);
    const at = nextTopic(names, this.store.getState().record.tallies[type] ?? {}, names.indexOf(lastTopic ?? ''));
    const { length } = course.topics;
    const first = Math.floor(this.#chance() * VARIANTS);
    // A draft may prove to be about another case than its topic's, and then the next variant is tried.
    for (let variant = first; ; variant++) {
      const seed = seedFor(at % length, level, length, variant);
      const { origin } = await seededQuestion(this.#registry, type, settings, seed, names[at]);
      if (origin?.topic === names[at] || variant === first + MOST_RETRIES)
        return { work, seed: String(seed), topic: names[at] };
    }
  }

  /** The question to turn to in another type, whose own work is `own`. A textbook that was in force stays so. */
  async switched(own: Work): Promise<Posing> {
    const { settings: offered = [] } = await this.#registry.get(own.type).load();
    let { settings } = own;
    for (const { name, isPreset } of offered) {
      const value = this.#lastSettings[name];
      if (isPreset && value !== undefined && value !== settings[name])
        settings = withChoice(offered, settings, name, value);
    }
    return { work: { ...emptyWork(own.type), settings } };
  }

  /** Typing is left to the text box's own Undo. */
  answer(change: Partial<Answer>): void {
    this.#revise((sitting) => ({
      answer: { ...sitting.answer, ...change },
      ...('text' in change ? {} : recorded(sitting, sitting.answer)),
    }));
  }

  startOver(): void {
    this.#revise((sitting) => ({ answer: blankAnswer(sitting.question), ...recorded(sitting, sitting.answer) }));
  }

  travel(direction: Direction): void {
    this.#revise((sitting) => {
      const moved = travel(sitting, direction, sitting.answer);
      return moved !== undefined && { answer: moved.present, past: moved.past, future: moved.future };
    });
  }

  /** Practice is left. */
  close(): void {
    this.#wanted = undefined;
    this.#lastSettings = {};
    this.store.setState({ sitting: undefined, failure: undefined });
  }

  async check(): Promise<void> {
    const asked = this.store.getState().sitting;
    if (!asked) return;
    const { question, answer } = asked;
    const mark = await marked(question, answer);
    const now = this.store.getState().sitting;
    if (now?.answer !== answer) return;
    this.#update({ mark, hint: undefined });
    if (mark.answer === 'cannot tell') return;
    const topic = now.isChecked ? undefined : question.origin?.topic;
    const { type } = question.work;
    const isRight = mark.answer === 'yes';
    this.#update({ isChecked: true, isSolved: now.isSolved || isRight });
    await this.#saveAttempt(({ tallies }) =>
      topic ? { ...tallies, [type]: tallied(tallies[type] ?? {}, topic, isRight) } : tallies,
    );
  }

  /** Each gives away a little more. For an order, the first is about the first wrong click. */
  async hint(): Promise<void> {
    const { question, hint, mark } = this.store.getState().sitting ?? {};
    if (!question) return;
    const hints = await hintsFor(question).catch(() => []);
    const index = hint ? hint.index + 1 : (question.asking.kind === 'order' && mark?.place?.progress) || 0;
    const text =
      index < hints.length ? `Hint: ${hints[index]}.` : 'There is no further hint, but the steps show it all.';
    if (this.store.getState().sitting?.question === question) this.#update({ hint: { index, text } });
  }

  /** An answer that is given once the steps were seen counts neither way. */
  showSteps(showsSteps: boolean): void {
    this.#update({ showsSteps, isChecked: true });
    void this.#saveAttempt();
  }

  /** It also replaces a record that cannot be read. */
  async clearTally(): Promise<void> {
    await this.#keep();
    const { record: before, cleared = {} } = this.store.getState();
    const record = { ...before, tallies: {} };
    this.store.setState({ record, cleared: summed(cleared, before.tallies) });
    this.#saving = writeRecord(this.#storage, record).catch(() => undefined);
    await this.#keep();
  }

  /** What was tallied since the clearing is added to what comes back. */
  async restoreTally(): Promise<void> {
    const { cleared = {} } = this.store.getState();
    this.store.setState({ cleared: undefined });
    await this.#keep((record) => ({ ...record, tallies: summed(cleared, record.tallies) }));
  }

  async #sittingFor({ work, seed, topic }: Posing): Promise<Sitting> {
    const { attempts } = this.store.getState().record;
    let question: Question;
    let link: string;
    if (seed === OWN) {
      ({ question, link } = await ownQuestion(this.#registry, work));
    } else {
      const wanted = seed === undefined ? await this.#unfinishedOrNext(work) : { seed, topic };
      question = await seededQuestion(
        this.#registry,
        work.type,
        work.settings,
        readSeed(wanted.seed ?? ''),
        wanted.topic,
      );
      link = question.origin?.link ?? '';
    }
    // A question that is chosen afresh may be an old one by chance, and must not come with its answer.
    const earlier = attempts.find((attempt) => attempt.link === link && (seed !== undefined || !attempt.isSolved));
    return {
      link,
      answer: blankAnswer(question),
      isChecked: false,
      isSolved: false,
      ...earlier,
      question,
      past: [],
      future: [],
    };
  }

  async #unfinishedOrNext(work: Work): Promise<Posing> {
    const { settings } = await seededCourse(this.#registry, work.type, work.settings);
    const stem = linkTo(work.type, settings, '');
    const latest = this.store.getState().record.attempts.findLast(({ link }) => link.startsWith(stem));
    if (latest?.isSolved !== false) return this.next(work, 1);
    const fields = new URLSearchParams(latest.link);
    return { work, seed: fields.get('practice') ?? undefined, topic: fields.get('topic') ?? undefined };
  }

  #update(change: Partial<Sitting>): void {
    this.store.setState(({ sitting }) => ({ sitting: sitting && { ...sitting, ...change } }));
  }

  #revise(revision: (sitting: Sitting) => Partial<Sitting> | false): void {
    const { sitting } = this.store.getState();
    const change = sitting && revision(sitting);
    if (!change) return;
    this.#update({ ...change, mark: undefined });
    void this.#saveAttempt();
  }

  #saveAttempt(talliesOf = ({ tallies }: PracticeRecord): PracticeRecord['tallies'] => tallies): Promise<void> {
    const { link, answer, isChecked, isSolved } = this.store.getState().sitting as Sitting;
    return this.#keep((record) =>
      withAttempt({ ...record, tallies: talliesOf(record) }, { link, answer, isChecked, isSolved }),
    );
  }

  /** Reads the record anew, since another tab may have added to it. One that cannot be read is left as it is. */
  #keep(change?: (record: PracticeRecord) => PracticeRecord): Promise<void> {
    this.#saving = this.#saving.then(async () => {
      try {
        const stored = await readRecord(this.#storage);
        const record = change?.(stored) ?? stored;
        if (change) await writeRecord(this.#storage, record);
        this.store.setState({ record, warning: undefined });
      } catch (error) {
        const cause = error instanceof InputError ? error.message : 'The browser’s storage is full or blocked.';
        this.store.setState(({ record }) => ({
          record: change?.(record) ?? record,
          warning: `${cause} Answers and the tally are not being kept.`,
        }));
      }
    });
    return this.#saving;
  }
}
