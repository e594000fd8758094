import { afterEach, expect, test, vi } from 'vitest';
import { dropWaitingWrites, intendedAddress, writeHistory } from './history.ts';

afterEach(() => vi.useRealTimers());

/** Makes some writes while the browser refuses them, and gives those that it takes afterwards. */
function takenAfter(write) {
  const taken = [];
  let isRefusing = true;
  const writer = (method) => (state, _, url) => {
    if (isRefusing) throw new Error('Too often');
    taken.push([method, state, new URL(url).hash]);
  };
  vi.useFakeTimers();
  vi.stubGlobal('location', { href: 'http://localhost/#start' });
  vi.stubGlobal('history', { pushState: writer('push'), replaceState: writer('replace') });
  write();
  vi.advanceTimersByTime(30_000);
  isRefusing = false;
  vi.runAllTimers();
  return taken;
}

test('of the refused writes, the last for each entry is made', () => {
  const taken = takenAfter(() => {
    writeHistory('replaceState', 1, '#a');
    writeHistory('replaceState', 2, '#b');
    writeHistory('pushState', 3, '#c');
    writeHistory('replaceState', 4);
    expect(intendedAddress()).toBe('http://localhost/#c');
  });
  expect(taken).toEqual([
    ['replace', 2, '#b'],
    ['push', 4, '#c'],
  ]);
});

test('a write for an entry that the user has left is not made', () => {
  const taken = takenAfter(() => {
    writeHistory('replaceState', 1, '#a');
    dropWaitingWrites();
  });
  expect(taken).toEqual([]);
});
