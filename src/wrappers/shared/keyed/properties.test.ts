import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { Journal } from '../../../core/journal.ts';
import type { Step } from '../../../core/recorder.ts';
import { writeCalls } from '../../../formats/brackets/write.ts';
import { writeJson } from '../../../formats/json/write.ts';
import { writeText } from '../../../formats/text/write.ts';
import { BUILT_IN } from '../../registry.ts';
import { everySetting } from './conventions.testkit.ts';
import { everyNode, heightOf } from './invariants.testkit.ts';
import { type Drawn, Session } from './session.testkit.ts';

const RUNS_A_TYPE = 48;
const MODELS = import.meta.glob('../../*/model.testkit.ts', { eager: true, import: 'model' });

const loaded = await Promise.all(BUILT_IN.types.map(async ({ id, load }) => [id, await load()] as const));
const TYPES = loaded.filter(([id, type]) => id !== 'any' && type.operations?.some(({ name }) => name === 'replay'));

const idsOf = (forest: Drawn[]) => forest.flatMap(everyNode).map(({ id }) => id);
const withoutIds = (forest: Drawn[]) => JSON.stringify(forest, (name, value) => (name === 'id' ? undefined : value));

/** Looks at the tree as each step is reported. */
class Witness extends Journal<unknown> {
  readonly seen: Drawn[][] = [];
  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  override step(step: Step<unknown>): void {
    super.step(step);
    const forest = this.#session.forest();
    this.seen.push(forest);
    strictEqual(new Set(idsOf(forest)).size, idsOf(forest).length);
    const present = this.#session.nodes();
    ok(
      (step.nodes ?? []).every((node) => present.includes(node)),
      step.sentence,
    );
    ok(
      step.code?.[step.line ?? -1] && step.code.length <= 10 && step.code.every((line) => line.length <= 44),
      step.sentence,
    );
    ok(!/undefined|null|NaN|object/.test(step.sentence), step.sentence);
  }
}

describe.each(TYPES)('%s, under every convention,', (id, type) => {
  // A narrow range makes duplicates and hits common, and a wide one makes trees deep.
  const key = fc.oneof(fc.nat(7), fc.nat(40), fc.integer({ min: 100, max: 125 }));
  const keys = fc.array(key, { maxLength: 40, size: 'max' });
  const modelOf = MODELS[`../../${id}/model.testkit.ts`];
  // A replay has a test of its own, below.
  const names = type.operations.map(({ name }) => name).filter((name) => name !== 'replay');
  const changes = names.filter((name) => /^(insert|delete|union)$/.test(name));
  const script = fc.array(
    fc.tuple(fc.constantFrom(...names, ...changes, ...changes, ...changes, ...changes, ...changes), key, key),
    { maxLength: 40, size: 'max' },
  );
  const forAll = async (property) => {
    const all = everySetting(type);
    for (const [seed, settings] of all.entries()) {
      await fc.assert(property(settings), { seed, numRuns: Math.ceil(RUNS_A_TYPE / all.length) });
    }
  };

  /** Runs a move as the engine would, and holds the result against the model. */
  async function play(session: Session, model, [name, a, b], journal = new Journal()): Promise<string | undefined> {
    const levels = Math.max(0, ...session.forest().map(heightOf));
    const move =
      name === 'height' ? { text: name, answer: levels ? String(levels - 1) : undefined } : model.move(name, a, b);
    if (!move) return undefined;
    const outcome = await session.reading.operate(name, move.text.slice(name.length + 1), journal);
    strictEqual(outcome.result?.split(': ').at(-1), move.answer, move.text);
    if (type.operations.find((each) => each.name === name).transient) journal.seek(0);
    model.verify(session.forest());
    return move.text;
  }

  it('keeps its rules, agrees with a plain model, and steps back and forth exactly', async () => {
    const played = new Set<string>();
    const holds = async (settings, numbers: number[], moves) => {
      const model = modelOf(numbers, settings);
      const session = await Session.open(type, model.input, settings);
      const rules = await type.rules();
      model.verify(session.forest());
      const history: [Witness, Drawn[], number][] = [];
      for (const move of moves) {
        const before = session.forest();
        const witness = new Witness(session);
        if (!(await play(session, model, move, witness))) continue;
        played.add(move[0]);
        history.push([witness, before, witness.position]);
        ok(rules.check(session.plain(), settings).every(({ holds, rule }) => holds || !rule));
        if (witness.position < witness.length) continue;
        const after = session.forest();
        deepStrictEqual(witness.seen.at(-1), after);
        // No step loses a subtree: a node that is there before and after is there all along.
        const lasting = idsOf(after).filter((each) => idsOf(before).includes(each));
        for (const seen of witness.seen.map(idsOf)) ok(lasting.every((each) => seen.includes(each)));
      }
      const last = session.forest();
      for (const [witness, before] of history.toReversed()) {
        for (let at = witness.steps.length - 1; at >= 0; at--) {
          witness.seek(witness.steps[at].position);
          deepStrictEqual(session.forest(), witness.seen[at]);
        }
        witness.seek(0);
        deepStrictEqual(session.forest(), before);
      }
      for (const [witness, , rest] of history) witness.seek(rest);
      deepStrictEqual(session.forest(), last);
    };
    await forAll((settings) => fc.asyncProperty(keys, script, (numbers, moves) => holds(settings, numbers, moves)));
    deepStrictEqual(played, new Set(names));
  }, 120_000);

  it('behaves the same when it is exported and given back', async () => {
    const holds = async (settings, numbers: number[], first, then) => {
      const model = modelOf(numbers, settings);
      const own = await Session.open(type, model.input, settings);
      model.verify(own.forest());
      for (const move of first) await play(own, model, move);
      if (own.nodes().length === 0) return;
      const { spell } = await type.rules();
      // Only the text export tells the rank of a tree that compression has lowered.
      const writers =
        settings.union === 'rank' ? [writeText] : [writeText, writeJson, (roots) => writeCalls(roots, spell)];
      const copies = await Promise.all(writers.map((write) => Session.open(type, write(own.plain()), settings)));
      for (const copy of copies) strictEqual(withoutIds(copy.forest()), withoutIds(own.forest()));
      for (const move of then) {
        const text = move[0] === 'sort' ? undefined : await play(own, model, move);
        for (const copy of text ? copies : []) {
          await copy.answer(text);
          strictEqual(withoutIds(copy.forest()), withoutIds(own.forest()), text);
          strictEqual(new Set(idsOf(copy.forest())).size, copy.nodes().length);
        }
      }
    };
    await forAll((settings) => fc.asyncProperty(keys, script, script, (...given) => holds(settings, ...given)));
  }, 120_000);

  it('is the same tree, ids and values included, built at once or replayed step by step', async () => {
    const holds = async (settings, numbers: number[], moves) => {
      const model = modelOf(numbers.slice(0, 25), settings);
      const hasValues = names.includes('insert');
      const input = model.input.replace(/\d+/g, (key, at) => (hasValues && at % 3 === 0 ? `${key}=${at}` : key));
      const session = await Session.open(type, input, settings);
      const built = session.forest();
      const [change] = moves.flatMap(([name, a, b]) => (changes.includes(name) && model.move(name, a, b)) || []);
      if (change) session.run(change.text);
      const changed = session.forest();
      const witness = new Witness(session);
      session.run('replay', witness);
      deepStrictEqual(witness.seen[0], []);
      deepStrictEqual(witness.seen.at(-1), built);
      if (change) session.run(change.text, witness);
      deepStrictEqual(session.forest(), changed);
      witness.seek(0);
      deepStrictEqual(session.forest(), changed);
    };
    await forAll((settings) => fc.asyncProperty(keys, script, (numbers, moves) => holds(settings, numbers, moves)));
  }, 120_000);

  it('ends as the same tree when nobody watches its steps', async () => {
    const idle = { isIdle: true, step() {}, write: Reflect.set };
    const holds = async (settings, numbers: number[], moves) => {
      const model = modelOf(numbers, settings);
      const [watched, unwatched] = await Promise.all([0, 1].map(() => Session.open(type, model.input, settings)));
      for (const [name, a, b] of moves) {
        const move = type.operations.find((each) => each.name === name).edits && model.move(name, a, b);
        if (!move) continue;
        const outcome = unwatched.reading.operate(name, move.text.slice(name.length + 1), idle);
        strictEqual(outcome.result, watched.run(move.text).result);
      }
      deepStrictEqual(unwatched.forest(), watched.forest());
    };
    await forAll((settings) => fc.asyncProperty(keys, script, (numbers, moves) => holds(settings, numbers, moves)));
  }, 120_000);

  it('draws each of its samples, and takes no sample for a fault', async () => {
    for (const sample of type.samples) {
      const session = await Session.open(type, sample.input);
      ok(session.nodes().length > 2);
      deepStrictEqual(
        session.reading.notices.filter((notice) => !notice.startsWith('Read as a text')),
        [],
      );
      strictEqual(session.reading.violations, undefined);
    }
  });
});
