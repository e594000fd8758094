import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Playback, STEP_TIME } from './playback.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Plays four steps for a host that takes `delay` milliseconds to show each. */
function played(options, delay = 0) {
  const playback = new Playback(() => {});
  const shown = [];
  const update = (index) => playback.update({ ...options, step: { index, count: 4 }, onSeek });
  async function onSeek(index) {
    await new Promise((done) => setTimeout(done, delay));
    shown.push(index);
    update(index);
  }
  update(0);
  return { playback, shown };
}

test('it plays to the last step and stops, and then starts again from the first', async () => {
  const onChange = vi.fn();
  const { playback, shown } = played({ playing: true, onChange });
  await vi.runAllTimersAsync();
  expect([shown, onChange.mock.calls]).toEqual([[1, 2, 3], [[{ playing: false, speed: 1 }]]]);
  playback.togglePlay();
  await vi.runAllTimersAsync();
  expect(shown).toEqual([1, 2, 3, 0, 1, 2, 3]);
});

test('the speed divides the time of a step', async () => {
  const [slow, fast] = [played({ playing: true }), played({ playing: true, speed: 4 })];
  await vi.advanceTimersByTimeAsync(STEP_TIME);
  expect([slow.shown, fast.shown]).toEqual([[1], [1, 2, 3]]);
});

test('presses that come faster than the host add up, pause it, and stay within the steps', async () => {
  const { playback, shown } = played({ playing: true }, 100);
  for (const offset of [-1, 1, 1]) playback.stepBy(offset);
  await vi.runAllTimersAsync();
  expect([shown, playback.playing]).toEqual([[0, 1, 2], false]);
});

test('nothing is asked for once it is stopped', async () => {
  const { playback, shown } = played({ playing: true });
  playback.stop();
  await vi.runAllTimersAsync();
  expect(shown).toEqual([]);
});
