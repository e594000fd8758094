import type { CSSProperties, ReactNode } from 'react';
import { onDemand } from '../../react/on-demand.tsx';
import { usePage } from '../browser/use-page.ts';
import { TREE_TAB, typeStateOf } from '../state/model.ts';
import { Divider } from '../widgets/Divider.tsx';
import { Entry, Questions } from './Entry.tsx';
import { Header } from './Header.tsx';
import { Inspector } from './Inspector.tsx';
import { Messages } from './Messages.tsx';
import { Side } from './Side.tsx';
import { Stage } from './Stage.tsx';
import { useArrangement } from './use-arrangement.ts';

const PresenterBar = onDemand(async () => (await import('./PresenterBar.tsx')).PresenterBar);
const Practice = onDemand(async () => (await import('../practice/Practice.tsx')).Practice);
const Sheet = onDemand(async () => (await import('./Sheet.tsx')).Sheet);

export function App(): ReactNode {
  const posing = usePage((state) => state.practice);
  return posing ? <Practice posing={posing} /> : <Workbench />;
}

/** A short input stands above the canvas and an editor beside it. Either may have tables and the side panel too. */
function Workbench(): ReactNode {
  const { isPresenting, embedded, tab, clicked, editorWidth, sideWidth, tablesWidth, otherWidth } = usePage(
    (state) => state,
  );
  const hasProgram = usePage((state) => typeStateOf(state).description?.hasProgram);
  const places = useArrangement();
  const { Editor, isPhone, isSideOpen } = places;
  const isBare = embedded || isPresenting;
  const isDesk = !isBare && !isPhone;
  const hasEditor = isDesk && Editor !== undefined;
  const modes = {
    presenting: isPresenting,
    embedded: embedded && !isPresenting,
    'with-sheet': isPhone && !isBare,
    'with-editor': hasEditor,
    'side-closed': isDesk && !isSideOpen,
    'panel-open': !isBare && tab !== TREE_TAB,
  };
  const widths = Object.entries({ editorWidth, sideWidth, tablesWidth, otherWidth }).map(([name, pixels]) => [
    `--${name}`,
    pixels && `${pixels}px`,
  ]);
  const names = Object.entries(modes).flatMap(([name, isOn]) => (isOn ? name : []));
  return (
    <div className={`espalier page ${names.join(' ')}`} style={Object.fromEntries(widths) as CSSProperties}>
      {!isBare && <Header />}
      <main>
        {isBare && <h1 className="unseen">Espalier</h1>}
        {isDesk && <Entry {...places} />}
        {isPresenting && <PresenterBar />}
        <Messages />
        <div className="workspace">
          {hasEditor && (
            <>
              <div className="editor-column">
                <Editor />
                {hasProgram && <Questions />}
                {clicked && !isSideOpen && <Inspector isClosable />}
              </div>
              <Divider label="Width of the editor" width="editorWidth" pane=".editor-column" side="left" />
            </>
          )}
          <div className="beside-editor">
            {hasEditor && !hasProgram && <Questions hasButtons />}
            <Stage
              isPhone={isPhone}
              hasSheet={modes['with-sheet']}
              hasInspector={!isPresenting && (!isDesk || hasEditor || isSideOpen)}
            />
          </div>
        </div>
      </main>
      {modes.embedded && <Inspector />}
      {isDesk && <Side {...places} />}
      {modes['with-sheet'] && <Sheet {...places} />}
    </div>
  );
}
