import type { ReactNode } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { Divider } from '../widgets/Divider.tsx';
import { Inspector } from './Inspector.tsx';
import { TABS, TabList, TabPanel } from './Tabs.tsx';
import type { Places } from './use-arrangement.ts';

/** The tabs keep their place whether their panel is open or not. */
export function Side({ Editor, isSideOpen }: Places): ReactNode {
  const tab = usePage((state) => state.tab);
  const arrange = (chosen: string, isOpen: boolean): void =>
    page.apply(arranged, { tab: chosen, sideOpen: { ...page.get().sideOpen, [Editor ? 'editor' : 'field']: isOpen } });
  return (
    <aside className="side" aria-label="Details and panels">
      <div className="tab-bar">
        <TabList tabs={TABS} current={tab} isClosed={!isSideOpen} choose={(id) => arrange(id, true)} />
        {isSideOpen && Editor && (
          <IconButton icon="forward" label="Close the side panel" onClick={() => arrange(tab, false)} />
        )}
      </div>
      {isSideOpen && (
        <>
          <Inspector />
          <TabPanel id={tab} hasButtons={!Editor} />
          <Divider label="Width of the side panel" width="sideWidth" pane=".side" side="right" />
        </>
      )}
    </aside>
  );
}
