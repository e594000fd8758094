import type { ReactNode } from 'react';
import { onDemand } from '../../react/on-demand.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { workOf } from '../state/actions/show.ts';
import { TREE_TAB, tablesOf, typeStateOf } from '../state/model.ts';
import { practised } from '../state/transitions/arranging.ts';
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

const NamedInputs = onDemand(async () => (await import('./NamedInputs.tsx')).NamedInputs);
const TreeTables = onDemand(async () => (await import('./TreeTables.tsx')).TreeTables);
const Practice = onDemand(async () => (await import('../practice/Practice.tsx')).Practice);
const HandEditor = onDemand(async () => (await import('../practice/HandEditor.tsx')).HandEditor);

export function App(): ReactNode {
  const posing = usePage((state) => state.practice);
  return posing ? <Practice posing={posing} /> : <Workbench />;
}

function Workbench(): ReactNode {
  const isSketching = usePage((state) => state.isSketching);
  const embedded = usePage((state) => state.embedded);
  const panelOpen = usePage((state) => state.tab !== TREE_TAB);
  const sideClosed = usePage((state) => state.sideClosed);
  const hasGrids = usePage((state) => tablesOf(state)?.some(({ columns }) => columns));
  const hasArrays = usePage((state) => tablesOf(state)?.some(({ columns }) => !columns));
  const inputs = usePage((state) => typeStateOf(state).description?.inputs);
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
            {inputs && inputs.length > 0 && <NamedInputs inputs={inputs} />}
            <div className="entry-more">
              <Samples />
              <OperationBox />
              <PracticeButton />
            </div>
          </div>
        )}
        <Messages />
        <div className="workspace">
          {editor.Editor && <editor.Editor />}
          <div className="drawing">
            {!embedded && <StatusLine />}
            {isSketching ? <HandEditor /> : <Stage />}
          </div>
          {hasGrids && !isSketching && <TreeTables withColumns />}
        </div>
        {hasArrays && !isSketching && <TreeTables withColumns={false} />}
        <Timeline />
      </main>
      {embedded ? <Inspector /> : <Side />}
    </div>
  );
}

function PracticeButton(): ReactNode {
  const applies = usePage((state) => typeStateOf(state).description?.operations.length !== 0);
  return (
    applies && (
      <button type="button" onClick={() => page.apply(practised, { work: workOf(page, page.get().type) })}>
        Practice
      </button>
    )
  );
}
