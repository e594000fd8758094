import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { emptyWork } from '../../engine/work.ts';
import { openEntry } from './actions/address.ts';
import { driverOf } from './actions/driving.ts';
import { typeText } from './actions/editing.ts';
import { openFile } from './actions/files.ts';
import { travel } from './actions/history.ts';
import { carryOut } from './actions/intents.ts';
import { chooseType, openDocument, openSample, openText } from './actions/opening.ts';
import { operate } from './actions/playback.ts';
import { archiveOf, deleteDocument, renameDocument } from './actions/recent.ts';
import { nameOf, recentOf } from './documents.ts';
import { Tab, World } from './world.testkit.ts';

let world: World;
let tab: Tab;

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] });
  world = new World();
  tab = await world.open();
});
afterEach(() => void vi.useRealTimers());

const LARGE = Array.from({ length: 5_000 }, (_, key) => key).join(' ');
const work = (input, more) => ({ ...emptyWork('bst'), input, ...more });

async function type(text, where = tab) {
  typeText(where.page, text);
  await world.settle();
}

async function press(topic) {
  await carryOut(tab.page, topic, tab.state.messages.find((message) => message.topic === topic).action.intent);
  await world.settle();
}

test('an edit changes a document, other text begins one, and a sample counts once it is changed', async () => {
  for (const text of ['10 20 30', '10 20 30 40', 'pear fig']) await type(text);
  await openSample(tab.page, 'bst', { input: '7 8' });
  expect(tab.recent).toEqual(['pear fig', '10 20 30 40']);
  await operate(tab.page, 'insert 9');
  expect(tab.recent).toEqual(['7 8', 'pear fig', '10 20 30 40']);
});

test('a text that is deleted key by key stays whole, and what is left of it makes one document', async () => {
  const text = 'apple pear quince medlar';
  await type(text);
  for (let length = text.length - 1; length >= 0; length--) typeText(tab.page, text.slice(0, length));
  for (const typed of ['4', '42']) await type(typed);
  expect(tab.recent).toEqual(['42', text]);
});

test('Undo returns to the document before, and loses neither', async () => {
  for (const text of ['first thought', 'second']) await type(text);
  await travel(tab.page, 'undo');
  await type('first thoughts');
  expect(tab.recent).toEqual(['first thoughts', 'second']);
});

test('a document that two tabs change becomes two, but one that a closed tab had stays one', async () => {
  await type('1 2 3 4');
  const other = await world.open();
  await type('1 2 3 4 5', other);
  tab = await world.reload(tab);
  expect([tab.box, other.box, tab.recent.toSorted()]).toEqual(['1 2 3 4', '1 2 3 4 5', ['1 2 3 4', '1 2 3 4 5']]);
  world.close(tab);
  world.close(other);
  tab = await world.open();
  await type('1 2 3 4 0');
  expect(tab.recent.toSorted()).toEqual(['1 2 3 4 0', '1 2 3 4 5']);
});

test('Back returns to a large file, which is stored once, and a link is listed once', async () => {
  await openText(tab.page, 'bst', LARGE, { file: 'keys.txt' });
  await operate(tab.page, 'insert -1');
  for (let visits = 0; visits < 2; visits++) {
    await tab.follow(work('1 2'));
    await world.settle();
    await tab.back();
  }
  await world.settle();
  expect([tab.canvas, tab.typeState.name, tab.state.shown.work.operations]).toEqual([LARGE, 'keys.txt', ['insert -1']]);
  expect([tab.recent.length, [...world.texts.keys()].filter((key) => key.startsWith('text:')).length]).toEqual([2, 1]);
});

test("a link's display stays with its document, and only what the user changes becomes theirs", async () => {
  await type('my own');
  await tab.follow(work('1 2'), { layout: 'outline' });
  await driverOf(tab.page).redraw({ showEmpty: true });
  tab = await world.reload(tab);
  expect(tab.state.display).toEqual({ layout: 'outline', showEmpty: true });
  await type('something else');
  expect(tab.state.display).toEqual({ showEmpty: true });
});

test('a link of a type that the page lacks gets a message, and changes nothing', async () => {
  await type('my own');
  const link = { work: work('1', { type: 'oak' }), display: {} };
  expect((await openEntry(tab.page, link, undefined)).message).toMatch(/This link cannot be drawn.*"oak"/);
  expect([tab.box, tab.recent]).toEqual(['my own', ['my own']]);
});

test('a deleted document leaves the storage, and can be brought back', async () => {
  await openText(tab.page, 'bst', LARGE);
  const { id } = tab.typeState;
  await type('other');
  await deleteDocument(tab.page, id);
  await world.settle();
  expect([tab.recent, [...world.texts.values()].join().includes('0 1 2 3')]).toEqual([['other'], false]);
  await press('deleted');
  expect((await world.reload(tab)).canvas).toBe(LARGE);
});

test('text that is put over a selection of all begins a document, whatever the two share', async () => {
  for (const text of ['10 20 30 40', '10 20 30 41', '10 20 30', '', '10 20 31', '7']) {
    typeText(tab.page, text, true);
    await world.settle();
  }
  expect(tab.recent).toEqual(['7', '10 20 31', '10 20 30', '10 20 30 41', '10 20 30 40']);
});

test('no document drops out, and a visit takes them all in at once', async () => {
  const texts = Array.from({ length: 150 }, (_, count) => `${count}`);
  for (const text of texts) await openText(tab.page, 'bst', text);
  await world.settle();
  const later = new Tab(world, [{}]);
  const counts = new Set();
  later.page.subscribe(({ documents }) => counts.add(Object.keys(documents).length));
  await later.page.autosave.start();
  expect([later.recent.toReversed(), [...counts].filter(Boolean)]).toEqual([texts, [150]]);
});

test('a new name outlasts edits, Undo, another tab and a reload', async () => {
  await type('1 2 3 4');
  const other = await world.open();
  await type('1 2 3 4 5', other);
  renameDocument(other.page, other.typeState.id, ' Homework ');
  await world.settle();
  await travel(other.page, 'undo');
  await type('1 2 3 4 6', other);
  expect(recentOf((await world.reload(tab)).state).map(nameOf)).toEqual(['1 2 3 4', 'Homework']);
});

const restore = async (text) => {
  await openFile(tab.page, new File([text], 'all.espalier'));
  await world.settle();
};

test('a file of all documents restores them whole, replaces none and doubles none', async () => {
  await openText(tab.page, 'bst', LARGE, { file: 'keys.txt' });
  await operate(tab.page, 'insert -1');
  await type('1 2 3 4');
  const archive = await archiveOf(tab.page);
  await type('1 2 3 4 5');
  for (let times = 0; times < 2; times++) await restore(archive);
  expect(recentOf(tab.state).map(nameOf).toSorted()).toEqual(['1 2 3 4', '1 2 3 4 5', 'keys.txt']);

  world = new World();
  tab = await world.open();
  await restore(archive);
  tab = await world.reload(tab);
  await openDocument(tab.page, recentOf(tab.state)[1].id);
  expect([tab.canvas, tab.state.shown.work.operations, tab.history[0].link.work.input]).toEqual([
    LARGE,
    ['insert -1'],
    '',
  ]);
});

test.each([
  ['{"espalier":2,"documents":[]}', /newer Espalier/],
  ['{"espalier":1,"documents":[{"type":"bst","time":1,"draft":"1"},{"type":7}]}', /damaged: "type" cannot be 7/],
  ['{"espalier":1,"documents":[{"type":"bst","ti', /not whole JSON/],
])('nothing is restored from %s', async (text, message) => {
  await restore(text);
  expect([tab.state.problem.message, tab.recent]).toEqual([expect.stringMatching(message), []]);
});

test('a file that is opened as another type stays out of the address', async () => {
  await openFile(tab.page, new File(['class secret: pass'], 'rules.py'));
  await world.settle();
  await press('suggestion');
  expect([tab.state.type, tab.canvas, [...world.addressed].join()]).toEqual([
    'program',
    'class secret: pass',
    expect.not.stringContaining('secret'),
  ]);
});

test('a file stays out of the address until other text is drawn, and also when it comes back', async () => {
  const inputs = [];
  await openText(tab.page, 'expression', 'salary + bonus + 12', { file: 'pay.txt' });
  for (const [text, isOverAll] of [
    ['salary', false],
    ['1 + (', true],
    ['1 + (2)', false],
    ['salary + bonus + 12', false],
  ]) {
    typeText(tab.page, text, isOverAll);
    await world.settle();
    inputs.push(tab.history[0].link.work.input);
  }
  expect(inputs).toEqual(['', '', '1 + (2)', '']);
});

test('a tree is drawn though the storage never gives up a text, and the document is kept', async () => {
  await openText(tab.page, 'bst', LARGE);
  await world.settle();
  world.isDeaf = true;
  tab = await world.reload(tab);
  while (tab.isWorking) await world.settle();
  world.isDeaf = false;
  await world.settle();
  expect([tab.state.shown.tree.nodeCount < 100, tab.recent.length]).toEqual([true, 1]);
  await press('storage-read');
  expect(tab.canvas).toBe(LARGE);
});

test('what a release stored becomes documents, and its keys go only once those are written', async () => {
  const stored = (fields) => JSON.stringify({ espalier: 1, ...fields });
  world.close(tab);
  world.texts.set('work:avl', stored({ work: work('1 2', { type: 'avl', operations: ['insert 3'] }), draft: '1 2 (' }));
  world.texts.set('work:fenwick', stored({ work: work('unknown', { type: 'fenwick' }) }));
  world.texts.set('shelf', stored({ shelf: [work('older', { ending: 'csv' }), work('newer')] }));
  world.isFull = true;
  world.close(await world.open());
  expect([...world.texts.keys()]).toEqual(['work:avl', 'work:fenwick', 'shelf']);
  world.isFull = false;
  tab = await world.open();
  await chooseType(tab.page, 'avl');
  await world.settle();
  expect([tab.box, tab.state.shown.tree.nodeCount]).toEqual(['1 2 (', 3]);
  expect(tab.recent.toSorted()).toEqual(['1 2 (', 'newer', 'older', 'unknown']);
  expect([...world.texts.keys()].filter((key) => /^work:|shelf/.test(key))).toEqual([]);
  expect([...world.texts.values()].join()).toContain('"ending":"csv"');
});
