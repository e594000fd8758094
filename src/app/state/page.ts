import { createStore } from 'zustand/vanilla';
import type { TypeRegistry } from '../../protocol/registry.ts';
import type { PartStorage } from '../storage/browser-storage.ts';
import { withoutOldAnswers } from './answers.ts';
import { Autosave } from './autosave/autosave.ts';
import { withDocumentsKept } from './documents.ts';
import { type Connect, Jobs } from './jobs.ts';
import { FIRST_STATE, type PageState, type Store } from './model.ts';

/** The one owner of the page's state. Actions take it as their first argument. */
export interface Page extends Store {
  readonly registry: TypeRegistry;
  readonly jobs: Jobs;
  readonly autosave?: Autosave;
  /** It must be over before a step or a table is shown. It never rejects. */
  loadParts?(): Promise<unknown>;
  /** The caret may move faster than the engine answers. */
  latestCaret?: number;
}

export interface Surroundings {
  /** It must be the one that the engine has. */
  readonly registry: TypeRegistry;
  readonly connect: Connect;
  /** An embedded page has none: it belongs to the notes round it, and leaves the user's own work alone. */
  readonly storage?: PartStorage;
}

export function createPage({ registry, connect, storage }: Surroundings): Page {
  const { getState, setState, subscribe } = createStore<PageState>(() => ({
    ...FIRST_STATE,
    type: registry.ids[0],
    embedded: !storage,
  }));
  const store: Store = {
    get: getState,
    apply(transition, ...given) {
      const before = getState();
      setState(withDocumentsKept(withoutOldAnswers(transition(before, ...given), before), before, Date.now()), true);
    },
    subscribe,
  };
  return {
    ...store,
    registry,
    jobs: new Jobs(store, connect),
    autosave: storage && new Autosave(store, storage, registry),
  };
}
