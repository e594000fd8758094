import { setImmediate as nextTask } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { emptyWork } from '../../engine/work.ts';
import { changeSetting, chooseType, drawSample, drawTyped, typeText } from './actions/editing.ts';
import { restoreShelved } from './actions/files.ts';
import { travel } from './actions/history.ts';
import { operate } from './actions/playback.ts';
import { backToOwn, visit } from './actions/visiting.ts';
import { deskOf, textOf } from './model.ts';
import { destination } from './transitions/history.ts';
import { World } from './world.testkit.ts';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] }),
);
afterEach(() => void vi.useRealTimers());

const TYPES = ['bst', 'expression', 'avl'];

/** Each is given a tab, a number to choose by, and the run. None waits for its job. */
const MOVES = {
  type: (tab, pick, run) => typeText(tab.page, run.newText(pick % 3 === 0)),
  draw: (tab) => drawTyped(tab.page),
  undo: (tab) => travel(tab.page, 'undo'),
  redo: (tab) => travel(tab.page, 'redo'),
  choose: (tab, pick) => chooseType(tab.page, TYPES[pick % 3]),
  sample: (tab) => drawSample(tab.page, tab.state.type, '3 1 9 2 7'),
  link: (tab, pick) =>
    visit(tab.page, { ...emptyWork(TYPES[pick % 3]), input: pick % 4 ? '8' : '8 + (' }, { source: 'a link' }),
  back: (tab) => backToOwn(tab.page),
  operate: (tab, pick) => operate(tab.page, `insert ${pick % 5}`),
  setting: (tab) => changeSetting(tab.page, 'delete', 'predecessor'),
  restore: (tab, pick) =>
    tab.state.shelf.length > 0 && restoreShelved(tab.page, tab.state.shelf[pick % tab.state.shelf.length]),
  hold: (tab) => tab.hold(),
  cancel: (tab) => tab.page.jobs.cancel(),
  failJob: (tab) => Object.assign(tab, { failsNext: true }),
  fillStorage: (_, pick, { world }) => Object.assign(world, { isFull: pick % 2 === 0 }),
};
const names = fc.constantFrom('type', 'type', 'type', 'draw', 'undo', ...Object.keys(MOVES));
/** After a move: nothing, so that moves race; a moment; or long enough for all to settle. */
const waits = fc.constantFrom('none', 'moment', 'moment', 'settle');
const moves = fc.array(fc.tuple(names, fc.nat(99), fc.boolean(), waits), { maxLength: 30, size: 'max' });

/** What the user can get back in one tab with its own controls. */
function textsIn({ state }) {
  const ofHistory = (history) => [history, ...history.past, ...history.future];
  const snapshots = Object.values(state.desks).flatMap((desk) =>
    [desk, desk.loan?.own ?? []].flat().flatMap(ofHistory),
  );
  return [...snapshots.flatMap(({ work, draft }) => [work?.input, draft]), ...state.shelf.map(({ input }) => input)];
}

test('no typed text is lost, and the radio button, the box and the canvas agree', async () => {
  const holds = fc.asyncProperty(moves, async (sequence) => {
    vi.clearAllTimers();
    const world = new World();
    const tabs = [await world.open(), await world.open()];
    const typed = [];
    const newText = (isBad) => {
      // Each differs from the last all through, as when the box is selected and typed over.
      const text = `${String(11 + typed.length)
        .split('')
        .reverse()
        .join('')
        .repeat(4)}${isBad ? ' * (' : ''}`;
      typed.push(text);
      return text;
    };

    for (const [name, pick, inSecond, wait] of sequence) {
      MOVES[name](tabs[Number(inSecond)], pick, { world, newText });
      if (wait === 'moment') await nextTask();
      if (wait !== 'settle') continue;
      await world.settle(500);
      for (const { state, desk } of tabs) {
        expect(state.shown.work.type).toBe(state.type);
        expect(state.shown.work).toEqual(desk.work);
        expect(desk.draft).not.toBe(desk.work.input);
      }
    }

    world.isFull = false;
    await world.settle(4_000);
    expect(tabs.flatMap(textsIn)).toEqual(expect.arrayContaining(typed));
    expect(tabs.flatMap(({ state }) => state.messages.filter(({ topic }) => topic === 'storage'))).toEqual([]);

    // Undo and Redo really lead to what the lists hold.
    for (const tab of tabs) {
      tab.failsNext = false;
      const listed = [...tab.desk.past, ...tab.desk.future].map(textOf).filter((text) => typed.includes(text));
      const seen = [tab.box];
      for (const direction of ['undo', 'redo']) {
        for (let presses = 0; destination(tab.desk, direction) && presses < 99; presses++) {
          await travel(tab.page, direction);
          seen.push(tab.box);
        }
      }
      expect(seen).toEqual(expect.arrayContaining(listed));
    }
  });
  await fc.assert(holds, { seed: 11, numRuns: 300 });
});

test('what any tab has in its boxes outlives them all', async () => {
  const holds = fc.asyncProperty(moves, async (sequence) => {
    vi.clearAllTimers();
    const world = new World();
    const tabs = [await world.open(), await world.open()];
    let count = 10;
    const newText = (isBad) => `${String(++count).split('').reverse().join('').repeat(4)}${isBad ? ' * (' : ''}`;
    for (const [name, pick, inSecond, wait] of sequence) {
      MOVES[name](tabs[Number(inSecond)], pick, { world, newText });
      if (wait === 'settle') await world.settle(500);
    }
    world.isFull = false;
    await world.settle(4_000);

    const ownTexts = (tab) =>
      TYPES.map((type) => deskOf(tab.state, type)).map((desk) => textOf(desk.loan ? (desk.loan.own ?? {}) : desk));
    // Text that one tab took over from the other, and then replaced, is in that tab's Undo.
    const replaced = (text, tab) =>
      tabs.some((other) => other !== tab && textsIn(other).includes(text) && !ownTexts(other).includes(text));
    const wanted = tabs.flatMap((tab) => ownTexts(tab).filter((text) => /^\d{8}/.test(text) && !replaced(text, tab)));
    for (const tab of tabs) world.close(tab);
    expect(textsIn(await world.open())).toEqual(expect.arrayContaining(wanted));
  });
  await fc.assert(holds, { seed: 12, numRuns: 200 });
});
