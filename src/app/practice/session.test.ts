import { expect, test } from 'vitest';
import { emptyWork } from '../../engine/work.ts';
import { sketchOf } from '../../practice/sketch.ts';
import { TypeRegistry } from '../../protocol/registry.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';
import { readLink } from '../storage/link.ts';
import { Session } from './session.ts';

const AVL = emptyWork('avl');
/** A height is asked: of three edges. */
const HEIGHT = { work: AVL, seed: '22009' };

function storageOf(texts = new Map()) {
  return { texts, read: async (key) => texts.get(key), write: async (key, text) => texts.set(key, text) && text };
}

async function sat(storage, posing, registry = BUILT_IN) {
  const session = new Session(registry, storage, () => 0.5);
  await session.pose(posing);
  return Object.assign(session, { now: session.store.getState });
}

test('only the first check is tallied, and a miss steers the next question', async () => {
  const session = await sat(storageOf(), HEIGHT);
  for (const text of ['9', '3']) {
    session.answer({ text });
    await session.check();
  }
  expect(session.now().sitting.mark.answer).toBe('yes');
  expect(session.now().record.tallies).toEqual({ avl: { Height: { right: 0, wrong: 1, isMissed: true } } });
  await session.pose(await session.next(AVL, 1, 'Height'));
  expect(session.now().sitting.question.origin).toMatchObject({ topic: 'Height', level: 1 });
});

test('an answer that is empty or cannot be read costs no mark, and one after the steps earns none', async () => {
  const [session, peeking] = [await sat(storageOf(), HEIGHT), await sat(storageOf(), HEIGHT)];
  for (const text of ['', 'no idea', '3']) {
    for (const each of [session, peeking]) {
      each.answer({ text });
      await each.check();
    }
    peeking.showSteps(true);
  }
  expect(session.now().record.tallies).toEqual({ avl: { Height: { right: 1, wrong: 0, isMissed: false } } });
  expect(peeking.now().record.tallies).toEqual({});
});

test('a hint costs no mark, and a tally that was cleared comes back with what was added since', async () => {
  const session = await sat(storageOf(), HEIGHT);
  await session.hint();
  session.answer({ text: '3 edges' });
  await session.check();
  await session.clearTally();
  expect(session.now().record.tallies).toEqual({});
  await session.pose({ work: AVL, seed: '9' });
  session.answer({ text: '9' });
  await session.check();
  await session.restoreTally();
  expect(session.now().record.tallies).toEqual({ avl: { Height: { right: 1, wrong: 1, isMissed: true } } });
});

test('an unfinished answer is taken up again, and two tabs add to one tally', async () => {
  const storage = storageOf();
  const [first, second] = [await sat(storage, HEIGHT), await sat(storage, { work: emptyWork('bst'), seed: '0' })];
  first.answer({ text: '12' });
  await first.check();
  second.answer({ sketch: sketchOf([{ label: '1', children: [] }]) });
  await second.check();
  const { sitting, record } = (await sat(storage, { work: AVL })).now();
  expect([sitting.link, sitting.answer.text]).toEqual(['#type=avl&practice=22009', '12']);
  expect(Object.keys(record.tallies)).toEqual(['avl', 'bst']);
});

test('a topic that is added changes no seed’s question, comes in its turn, and is named in its link', async () => {
  const avl = await BUILT_IN.get('avl').load();
  const released = await avl.exercises({});
  const addedTopics = [{ name: 'The least key', draft: () => ({ input: '2 1 3', operations: ['min'] }) }];
  const load = async () => ({ ...avl, exercises: async () => ({ ...released, addedTopics }) });
  const registry = new TypeRegistry([{ id: 'avl', title: 'AVL', wrapper: load }]);
  const storage = storageOf();
  const session = await sat(storage, HEIGHT, registry);
  expect(session.now().sitting.question.work).toEqual((await sat(storage, HEIGHT)).now().sitting.question.work);

  await session.pose(await session.next(AVL, 2, released.topics.at(-1).name));
  const { link, question } = session.now().sitting;
  expect(question.origin).toMatchObject({ topic: 'The least key', level: 2 });
  expect(link).toMatch(/^#type=avl&practice=\d+&topic=the-least-key$/);
  session.answer({ text: '9' });
  await session.check();
  expect((await sat(storage, { work: AVL }, registry)).now().sitting.link).toBe(link);
  const { work, practice, topic } = await readLink(link);
  expect((await sat(storageOf(), { work, seed: practice, topic }, registry)).now().sitting.link).toBe(link);
  expect((await sat(storage, { work, seed: practice, topic })).now().failure).toMatch(/no topic.*search-path/);
});

test.each([
  ['newer', '{"espalier":99}'],
  [
    'damaged',
    '{"espalier":1,"tallies":{},"attempts":[{"link":"","isChecked":true,"isSolved":true,"answer":{"sketch":[{"label":"","children":[0]}],"picks":[],"text":""}}]}',
  ],
])('a %s record is left untouched, and practice goes on', async (word, text) => {
  const storage = storageOf(new Map([['practice', text]]));
  const session = await sat(storage, HEIGHT);
  session.answer({ text: '9' });
  await session.check();
  expect(session.now()).toMatchObject({ warning: expect.stringContaining(word), sitting: { isChecked: true } });
  expect(storage.texts.get('practice')).toBe(text);
});
