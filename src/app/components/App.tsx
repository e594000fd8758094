import type { ReactNode } from 'react';
import { TREE_TAB, usePage } from '../state/store.ts';
import { Header } from './Header.tsx';
import { InputBar } from './InputBar.tsx';
import { Inspector } from './Inspector.tsx';
import { Messages } from './Messages.tsx';
import { OperationBox } from './OperationBox.tsx';
import { Samples } from './Samples.tsx';
import { Side } from './Side.tsx';
import { Stage } from './Stage.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Strip } from './Strip.tsx';
import { Timeline } from './Timeline.tsx';

export function App(): ReactNode {
  const embedded = usePage((state) => state.embedded);
  const panelOpen = usePage((state) => state.tab !== TREE_TAB);
  const sideClosed = usePage((state) => state.sideClosed);
  const mode = embedded ? 'embedded' : sideClosed ? 'side-closed' : panelOpen ? 'panel-open' : '';
  return (
    <div className={`espalier page ${mode}`}>
      {!embedded && <Header />}
      <main>
        {embedded ? (
          <h1 className="unseen">Espalier</h1>
        ) : (
          <div className="entry">
            <InputBar />
            <div className="entry-more">
              <Samples />
              <OperationBox />
            </div>
          </div>
        )}
        <Messages />
        {!embedded && <StatusLine />}
        <Stage />
        <Strip />
        <Timeline />
      </main>
      {embedded ? <Inspector /> : <Side />}
    </div>
  );
}
