import { type KeyboardEvent, type ReactNode, Suspense, useEffect, useState } from 'react';
import { PANELS } from '../../panels/registry.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { type PageState, TREE_TAB } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { Boundary } from './Boundary.tsx';
import { Inspector } from './Inspector.tsx';
import { PanelHost } from './PanelHost.tsx';
import { TreeTab } from './TreeTab.tsx';

const TABS = [{ id: TREE_TAB, title: 'Tree', Panel: TreeTab }, ...PANELS];

/** A new tree, new steps or a pointed-out node should be seen, and not lie under the sheet. */
function needsCanvas({ shown, reveal, comparison }: PageState, before: PageState): boolean {
  if (shown?.treeKey !== before.shown?.treeKey) return true;
  if (shown?.view.step && shown.work.operations !== before.shown?.work.operations) return true;
  return reveal !== undefined && reveal !== before.reveal && !comparison;
}

/** The inspector and the tabs. On a phone they are a sheet, which a tab opens. */
export function Side(): ReactNode {
  const tabId = usePage((state) => state.tab);
  const [open, setOpen] = useState(false);
  useEffect(() => page.subscribe((state, before) => needsCanvas(state, before) && setOpen(false)), []);
  const current = TABS.find(({ id }) => id === tabId) ?? TABS[0];

  const choose = (id: string): void => {
    page.apply(arranged, { tab: id });
    setOpen(true);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const { id } = TABS[(to + TABS.length) % TABS.length];
    choose(id);
    document.getElementById(`tab-${id}`)?.focus();
  };

  return (
    <aside className={open ? 'side open' : 'side'} aria-label="Details and panels">
      <div className="tab-bar">
        <div role="tablist" aria-label="Panels" onKeyDown={onKeyDown}>
          {TABS.map(({ id, title }) => (
            <button
              key={id}
              id={`tab-${id}`}
              type="button"
              role="tab"
              aria-selected={id === current.id}
              aria-controls="tab-panel"
              tabIndex={id === current.id ? 0 : -1}
              onClick={() => choose(id)}
            >
              {title}
            </button>
          ))}
        </div>
        <IconButton
          icon={open ? 'down' : 'up'}
          label={open ? 'Lower the sheet' : 'Raise the sheet'}
          className="sheet-toggle"
          onClick={() => setOpen(!open)}
        />
      </div>
      <Inspector />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div key={current.id} id="tab-panel" role="tabpanel" aria-labelledby={`tab-${current.id}`} tabIndex={0}>
        <Boundary>
          <Suspense fallback={<p className="hint">Loading…</p>}>
            <PanelHost>
              <current.Panel />
            </PanelHost>
          </Suspense>
        </Boundary>
      </div>
    </aside>
  );
}
