import { createContext, use, useMemo } from 'react';
import type { Drawing } from './results/drawing.ts';

type SavedFields = Readonly<Record<string, string>>;

/** This is all that the panels need from the page that shows them. */
export interface PanelHost {
  /** Autosave keeps these text fields, by the ID of a panel or a race. */
  readonly saved: Readonly<Record<string, SavedFields | undefined>>;
  saveFields(id: string, defaults: SavedFields, change: Partial<SavedFields>): void;
  showAsTree(drawing: Drawing): void;
}

export const PanelHostContext = createContext<PanelHost | undefined>(undefined);

export function useHost(): PanelHost {
  const host = use(PanelHostContext);
  if (!host) throw new Error('A panel must be inside a PanelHostContext');
  return host;
}

/** Gives a panel's saved fields and a way to change them. `defaults` must be a constant. */
export function useSavedFields<Fields extends SavedFields>(
  id: string,
  defaults: Fields,
): [fields: Fields, setFields: (change: Partial<Fields>) => void] {
  const host = useHost();
  const saved = host.saved[id];
  const fields = useMemo(() => ({ ...defaults, ...saved }), [defaults, saved]);
  return [fields, (change) => host.saveFields(id, defaults, change)];
}
