import { useSyncExternalStore } from 'react';
import type { Engine } from '../../engine/engine.ts';
import { WorkerClient } from '../../engine/worker/client.ts';
import type { Driver } from '../../view/driver.ts';
import { driverOf } from '../state/actions/driving.ts';
import type { EngineLine } from '../state/jobs.ts';
import type { PageState } from '../state/model.ts';
import { createPage, type Page } from '../state/page.ts';
import { browserStorage } from '../storage/browser-storage.ts';
import { sendInputOnce } from '../workers/known-input.ts';
import { registryWith } from '../workers/plugin-types.ts';

/** `espalier serve --plugin` lists its types in the page's HTML. No link can add one. */
export const PLUGINS: string = document.querySelector<HTMLMetaElement>('meta[name="espalier-plugins"]')?.content ?? '';

export function hasFlag(name: string): boolean {
  return [location.hash, location.search].some((part) => new URLSearchParams(part.slice(1)).get(name) === '1');
}

function startEngine(): Worker {
  sendInputOnce();
  // The worker must know its types before its first message, so they travel as its name.
  return new Worker(new URL('../workers/engine.worker.ts', import.meta.url), { type: 'module', name: PLUGINS });
}

/** This tab's page, with its engine in a worker. */
export const page: Page = createPage({
  registry: registryWith(PLUGINS),
  connect: (events) => new WorkerClient<Engine>(startEngine, events) as EngineLine,
  storage: hasFlag('embed') ? undefined : browserStorage,
});

export const driver: Driver = driverOf(page);

export function usePage<Selected>(select: (state: PageState) => Selected): Selected {
  return useSyncExternalStore(page.subscribe, () => select(page.get()));
}
