import { watchActivity } from '../../engine/activity.ts';

/**
 * The page has `data-idle` while it is neither working, loading nor saving, and has painted what it last did. Until then
 * it holds the lock for which the service worker waits, which service-worker.ts names too.
 */
export function signalIdleness(): void {
  const { dataset } = document.documentElement;
  let frame = 0;
  let release = (): void => {};
  watchActivity((isActive) => {
    cancelAnimationFrame(frame);
    release();
    if (!isActive) {
      frame = requestAnimationFrame(() => Object.assign(dataset, { idle: '' }));
      return;
    }
    delete dataset.idle;
    const working = new Promise<void>((resolve) => {
      release = resolve;
    });
    navigator.locks?.request('espalier-working', { mode: 'shared' }, () => working).catch(() => undefined);
  });
}
