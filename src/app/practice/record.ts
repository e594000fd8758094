import * as v from 'valibot';
import type { Answer } from '../../practice/kinds/kind.ts';
import { isForest, type Sketch } from '../../practice/sketch.ts';
import type { Tallies } from '../../practice/tally.ts';
import type { PartStorage } from '../storage/browser-storage.ts';
import { toJson } from '../storage/format.ts';
import { fromJson } from '../storage/schema.ts';

const KEY = 'practice';
/** Answers to older questions are let go. */
const MOST_ATTEMPTS = 20;

export interface Attempt {
  /** The link names the question. */
  readonly link: string;
  readonly answer: Answer;
  /** Only the first check counts in the tally. */
  readonly isChecked: boolean;
  readonly isSolved: boolean;
}

/** What the browser keeps of practice. */
export interface PracticeRecord {
  readonly tallies: Tallies;
  /** The newest comes last. */
  readonly attempts: readonly Attempt[];
}

export type RecordStorage = Pick<PartStorage, 'read' | 'write'>;

export const NO_RECORD: PracticeRecord = { tallies: {}, attempts: [] };

const Whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const Node = v.object({
  label: v.string(),
  color: v.optional(v.picklist(['red', 'black', 'green'])),
  badge: v.optional(v.string()),
  children: v.array(v.nullable(Whole)),
});
const AnswerSchema = v.object({
  sketch: v.custom<Sketch>((sketch) => v.is(v.array(Node), sketch) && isForest(sketch)),
  picks: v.array(Whole),
  text: v.string(),
});
const RecordSchema = v.object({
  tallies: v.record(v.string(), v.record(v.string(), v.object({ right: Whole, wrong: Whole, isMissed: v.boolean() }))),
  attempts: v.array(
    v.object({ link: v.string(), answer: AnswerSchema, isChecked: v.boolean(), isSolved: v.boolean() }),
  ),
});

export async function readRecord(storage: RecordStorage): Promise<PracticeRecord> {
  const text = await storage.read(KEY);
  return text === undefined ? NO_RECORD : fromJson('The record of your practice', RecordSchema, text);
}

export async function writeRecord(storage: RecordStorage, record: PracticeRecord): Promise<void> {
  await storage.write(KEY, toJson(record));
}

export function withAttempt(record: PracticeRecord, attempt: Attempt): PracticeRecord {
  const others = record.attempts.filter(({ link }) => link !== attempt.link);
  return { ...record, attempts: [...others, attempt].slice(-MOST_ATTEMPTS) };
}

/** An embedded page leaves nothing behind, but an answer in it outlasts a reload. */
export const tabStorage: RecordStorage = {
  read: async (key) => sessionStorage.getItem(`espalier:${key}`) ?? undefined,
  async write(key, text) {
    sessionStorage.setItem(`espalier:${key}`, text);
    return text;
  },
};
