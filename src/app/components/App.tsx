import type { ReactNode } from 'react';
import { usePage } from '../browser/use-page.ts';
import { TREE_TAB } from '../state/model.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { Header } from './Header.tsx';
import { InputBar } from './InputBar.tsx';
import { Inspector } from './Inspector.tsx';
import { Messages } from './Messages.tsx';
import { OperationBox } from './OperationBox.tsx';
import { Samples } from './Samples.tsx';
import { Side } from './Side.tsx';
import { Stage } from './Stage.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Timeline } from './Timeline.tsx';
import { useEditor } from './use-editor.ts';

const Strip = onDemand(async () => (await import('./Strip.tsx')).Strip);

export function App(): ReactNode {
  const embedded = usePage((state) => state.embedded);
  const panelOpen = usePage((state) => state.tab !== TREE_TAB);
  const sideClosed = usePage((state) => state.sideClosed);
  const hasStrip = usePage((state) => !!(state.clicked?.strip ?? state.shown?.view.strip));
  const editor = useEditor();
  const mode = embedded ? 'embedded' : sideClosed ? 'side-closed' : panelOpen ? 'panel-open' : '';
  return (
    <div className={`espalier page ${mode}`}>
      {!embedded && <Header />}
      <main>
        {embedded ? (
          <h1 className="unseen">Espalier</h1>
        ) : (
          <div className={editor.Editor ? 'entry one-row' : 'entry'}>
            <InputBar editor={editor} />
            <div className="entry-more">
              <Samples />
              <OperationBox />
            </div>
          </div>
        )}
        <Messages />
        <div className="workspace">
          {editor.Editor && <editor.Editor />}
          <div className="drawing">
            {!embedded && <StatusLine />}
            <Stage />
          </div>
        </div>
        {hasStrip && <Strip />}
        <Timeline />
      </main>
      {embedded ? <Inspector /> : <Side />}
    </div>
  );
}
