import { useMemo } from 'react';
import { usePage } from './store.ts';

/** A panel's text fields, which autosave keeps. `defaults` must be a constant. */
export function usePanelFields<Fields extends Record<string, string>>(
  panel: string,
  defaults: Fields,
): [fields: Fields, setFields: (change: Partial<Fields>) => void] {
  const saved = usePage((state) => state.panels[panel]);
  const fields = useMemo(() => ({ ...defaults, ...saved }), [defaults, saved]);
  // All the fields are saved, so that a later release's defaults do not mix with the user's.
  const setFields = (change: Partial<Fields>): void =>
    usePage.setState(({ panels }) => ({
      panels: { ...panels, [panel]: { ...defaults, ...panels[panel], ...change } },
    }));
  return [fields, setFields];
}
