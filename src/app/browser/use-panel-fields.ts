import { useMemo } from 'react';
import { panelFilled } from '../state/transitions/arranging.ts';
import { page, usePage } from './use-page.ts';

/** A panel's text fields, which autosave keeps. `defaults` must be a constant. */
export function usePanelFields<Fields extends Record<string, string>>(
  panel: string,
  defaults: Fields,
): [fields: Fields, setFields: (change: Partial<Fields>) => void] {
  const saved = usePage((state) => state.panels[panel]);
  const fields = useMemo(() => ({ ...defaults, ...saved }), [defaults, saved]);
  return [fields, (change) => page.apply(panelFilled<Fields>, panel, defaults, change)];
}
