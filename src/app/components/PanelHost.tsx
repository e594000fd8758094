import { type ReactNode, useMemo } from 'react';
import { emptyWork } from '../../engine/work.ts';
import { type PanelHost as Host, PanelHostContext } from '../../panels/shared/host.ts';
import { page, usePage } from '../browser/use-page.ts';
import { openWork } from '../state/actions/opening.ts';
import { panelFilled } from '../state/transitions/arranging.ts';

/** Gives the side panels their saved fields and the canvas. */
export function PanelHost({ children }: { readonly children: ReactNode }): ReactNode {
  const saved = usePage((state) => state.panels);
  const host = useMemo(
    (): Host => ({
      saved,
      saveFields: (id, defaults, change) => page.apply(panelFilled, id, defaults, change),
      showAsTree: (drawing) =>
        void openWork(page, { ...emptyWork(drawing.type), ...drawing }, { origin: 'a side panel' }),
    }),
    [saved],
  );
  return <PanelHostContext value={host}>{children}</PanelHostContext>;
}
