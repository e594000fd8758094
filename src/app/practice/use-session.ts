import { useStore } from 'zustand';
import { page } from '../browser/use-page.ts';
import type { Posing } from '../state/model.ts';
import { practised } from '../state/transitions/arranging.ts';
import { browserStorage } from '../storage/browser-storage.ts';
import { tabStorage } from './record.ts';
import { Session, type SessionState } from './session.ts';

export const session: Session = new Session(page.registry, page.get().embedded ? tabStorage : browserStorage);

export function useSession<Selected>(select: (state: SessionState) => Selected): Selected {
  return useStore(session.store, select);
}

export function pose(posing: Posing | undefined): void {
  page.apply(practised, posing);
}

export function pageAddress(): string {
  return location.href.split('#')[0];
}
