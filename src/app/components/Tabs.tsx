import { type KeyboardEvent, type ReactNode, Suspense } from 'react';
import { PANELS } from '../../panels/registry.ts';
import { TREE_TAB } from '../state/model.ts';
import { Boundary } from './Boundary.tsx';
import { PanelHost } from './PanelHost.tsx';
import { TreeTab, type TreeTabProps } from './TreeTab.tsx';

export interface Tab {
  readonly id: string;
  readonly title: string;
}

export const TABS: readonly Tab[] = [{ id: TREE_TAB, title: 'Tree' }, ...PANELS];

interface TabListProps {
  readonly tabs: readonly Tab[];
  readonly current: string;
  /** No tab is selected, and `current` is only where the keyboard comes in. */
  readonly isClosed?: boolean;
  readonly label?: string;
  /** The id of the element that the tabs fill. */
  readonly panel?: string;
  choose(id: string): void;
}

export function TabList({
  tabs,
  current,
  isClosed,
  label = 'Panels',
  panel = 'tab-panel',
  choose,
}: TabListProps): ReactNode {
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === current),
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const { id } = tabs[(to + tabs.length) % tabs.length];
    choose(id);
    document.getElementById(`tab-${id}`)?.focus();
  };
  return (
    <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, title }, place) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={place === at && !isClosed}
          aria-controls={isClosed ? undefined : panel}
          tabIndex={place === at ? 0 : -1}
          onClick={() => choose(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({ id: wanted, ...props }: { id: string } & TreeTabProps): ReactNode {
  const { id = TREE_TAB, Panel } = PANELS.find((panel) => panel.id === wanted) ?? {};
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div key={id} id="tab-panel" role="tabpanel" aria-labelledby={`tab-${id}`} tabIndex={0}>
      <Boundary>
        <Suspense fallback={<p className="hint">Loading…</p>}>
          <PanelHost>{Panel ? <Panel /> : <TreeTab {...props} />}</PanelHost>
        </Suspense>
      </Boundary>
    </div>
  );
}
