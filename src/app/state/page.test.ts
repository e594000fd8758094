import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { emptyWork } from '../../engine/work.ts';
import { changeSetting, chooseType, drawInput, drawTyped, runDisplaced, typeText } from './actions/editing.ts';
import { openFile } from './actions/files.ts';
import { travel } from './actions/history.ts';
import { closeSteps, operate } from './actions/playback.ts';
import { askAboutTree, changeDisplay } from './actions/show.ts';
import { backToOwn, visit } from './actions/visiting.ts';
import { type Tab, World } from './world.testkit.ts';

let world: World;
let tab: Tab;
let page: Tab['page'];

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] });
  world = new World();
  tab = await world.open();
  page = tab.page;
});
afterEach(() => void vi.useRealTimers());

async function type(text, where = tab) {
  typeText(where.page, text);
  await world.settle();
}

async function reload(old = tab) {
  world.close(old);
  const fresh = await world.open();
  await world.settle();
  return fresh;
}

describe('typing', () => {
  test('draws after a pause, and a burst is one Undo', async () => {
    await drawInput(page, 'bst', '5');
    for (const text of ['5 ', '5 3', '5 3 8']) await type(text);
    expect(tab.canvas).toBe('5 3 8');
    await drawTyped(page);
    await travel(page, 'undo');
    expect([tab.box, tab.canvas]).toEqual(['5', '5']);
  });

  test('that cannot be read keeps the last good tree, and raises no alert until Draw', async () => {
    await chooseType(page, 'expression');
    await type('1 + 2');
    await type('1 + 2 *');
    expect([tab.canvas, tab.state.problem]).toEqual(['1 + 2', undefined]);
    expect(tab.desk.fault.source.text).toBe('1 + 2 *');
    await drawTyped(page);
    expect(tab.state.problem.message).toContain('column');
  });

  test('displaces operations, which can be run again or had back by Undo', async () => {
    await drawInput(page, 'bst', '5');
    await operate(page, 'insert 9');
    await closeSteps(page);
    await type('5 3');
    await type('5 3 1');
    expect(tab.desk.work.operations).toEqual([]);
    await runDisplaced(page);
    expect([tab.state.shown.tree.nodeCount, tab.desk.displaced]).toEqual([4, undefined]);
    await travel(page, 'undo');
    await travel(page, 'undo');
    expect(tab.desk.work).toMatchObject({ input: '5', operations: ['insert 9'] });
  });

  test('is not followed after a slow drawing', async () => {
    const keys = '1 '.repeat(2_000);
    tab.hold();
    void drawInput(page, 'bst', keys);
    await vi.advanceTimersByTimeAsync(1_000);
    await world.settle();
    await type(`${keys}2`);
    expect(tab.canvas).toBe(keys);
  });

  test.each([0, 250, 350, 1_000])('is not drawn after all when its Draw is cancelled %i ms later', async (wait) => {
    await drawInput(page, 'bst', '5');
    await world.settle();
    tab.hold();
    typeText(page, '70 80');
    void drawTyped(page);
    await vi.advanceTimersByTimeAsync(wait);
    page.jobs.cancel();
    await world.settle();
    expect([tab.box, tab.canvas]).toEqual(['70 80', '5']);
    await type('70 80 90');
    expect(tab.canvas).toBe('70 80 90');
  });

  test('is drawn before an operation that follows it at once', async () => {
    typeText(page, '70 80');
    await operate(page, 'insert 90');
    expect(tab.desk.work).toMatchObject({ input: '70 80', operations: ['insert 90'] });
  });
});

test.each(['4 + 4', '4 + ('])('Undo keeps the typed text %j for Redo', async (text) => {
  await drawInput(page, 'expression', '1');
  await drawInput(page, 'expression', '2');
  typeText(page, text);
  await travel(page, 'undo');
  await world.settle();
  expect(tab.box).toBe('2');
  await travel(page, 'redo');
  expect(tab.box).toBe(text);
});

test('text that only Redo held goes to the shelf when the user goes another way', async () => {
  await type('first thought');
  await travel(page, 'undo');
  await type('second');
  expect(tab.shelf).toEqual(['first thought']);
});

test("the way back from a panel's tree outlasts work on another type", async () => {
  await drawInput(page, 'bst', 'my own');
  await visit(page, { ...emptyWork('bst'), input: '1' }, { source: 'a side panel' });
  await drawInput(page, 'avl', '7');
  await chooseType(page, 'bst');
  expect(tab.desk.loan.source).toBe('a side panel');
  await backToOwn(page);
  expect(tab.canvas).toBe('my own');
});

test('a failure that comes after another type was chosen leaves that choice alone', async () => {
  await chooseType(page, 'expression');
  tab.hold();
  void drawInput(page, 'expression', '1 + *');
  void chooseType(page, 'avl');
  await world.settle();
  expect([tab.state.type, tab.state.shown.work.type, tab.state.problem]).toEqual(['avl', 'avl', undefined]);
  expect(tab.state.desks.expression.draft).toBe('1 + *');
});

test('collapsed nodes do not outlive the reading that they belong to', async () => {
  await drawInput(page, 'b-tree', '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15');
  const toggled = [tab.state.shown.tree.id[1]];
  await changeDisplay(page, { toggled });
  await operate(page, 'insert 16');
  expect(tab.desk.toggled).toEqual(toggled);
  await changeSetting(page, 'order', '4');
  expect(tab.desk.toggled).toBeUndefined();
});

describe('autosave', () => {
  test('tries again after the storage was full, and then takes its warning back', async () => {
    await type('old work');
    world.isFull = true;
    await type('the new text');
    expect(tab.state.messages).toMatchObject([{ topic: 'storage' }]);
    world.isFull = false;
    await world.settle(4_000);
    expect(tab.state.messages).toEqual([]);
    expect((await reload()).canvas).toBe('the new text');
  });

  test('keeps text typed in one tab when a second tab draws', async () => {
    await chooseType(page, 'expression');
    await world.settle();
    const second = await world.open();
    await type('2 * (half');
    await drawInput(second.page, 'expression', '6 / 3');
    await world.settle();
    expect((await reload()).shelf).toEqual(['2 * (half']);
  });

  test('writes nothing old when a stale tab switches type, and shows the newer work', async () => {
    await type('older');
    const stale = await world.open();
    await type('something newer');
    await chooseType(stale.page, 'avl');
    await chooseType(stale.page, 'bst');
    await world.settle();
    expect([stale.canvas, stale.shelf]).toEqual(['something newer', []]);
    expect((await reload()).canvas).toBe('something newer');
  });

  test('has a large file by the time that its tree is seen', async () => {
    const text = Array.from({ length: 50_000 }, (_, key) => key).join(' ');
    let finishWrite = () => {};
    world.slowWrite = new Promise((resolve) => {
      finishWrite = resolve;
    });
    const opened = openFile(page, new File([text], 'keys.txt'));
    await vi.waitFor(() => expect(tab.desk.submitted).toBe(true));
    await vi.advanceTimersByTimeAsync(100);
    expect([tab.canvas === text, page.autosave.wouldLose]).toEqual([false, true]);
    finishWrite();
    world.slowWrite = undefined;
    await opened;
    expect([tab.canvas === text, page.autosave.wouldLose]).toEqual([true, false]);
    expect((await reload()).canvas).toBe(text);
  });
});

test('slow work that the user did not ask for shows progress only while theirs waits on it', async () => {
  const ask = () => askAboutTree(page, (engine, subject) => engine.check(subject));
  tab.hold();
  void page.jobs.unasked(ask());
  await vi.advanceTimersByTimeAsync(1_000);
  expect(tab.state.busy).toBeUndefined();
  void ask();
  await vi.advanceTimersByTimeAsync(200);
  expect(tab.state.busy).toBe('Working');
  await world.settle();
  expect(tab.state.busy).toBeUndefined();
});
