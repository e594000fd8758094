import type { CSSProperties, ReactNode } from 'react';
import { Icon } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { workOf } from '../state/actions/show.ts';
import { TREE_TAB, typeStateOf } from '../state/model.ts';
import { practised, presented } from '../state/transitions/arranging.ts';
import { Menu } from '../widgets/Menu.tsx';
import { Header } from './Header.tsx';
import { InputBar } from './InputBar.tsx';
import { Inspector } from './Inspector.tsx';
import { Messages } from './Messages.tsx';
import { OperationBox } from './OperationBox.tsx';
import { Side } from './Side.tsx';
import { Stage } from './Stage.tsx';
import { type EditorPlace, useEditor } from './use-editor.ts';

const Examples = onDemand(async () => (await import('./Examples.tsx')).Examples);
const PresenterBar = onDemand(async () => (await import('./PresenterBar.tsx')).PresenterBar);
const NamedInputs = onDemand(async () => (await import('./NamedInputs.tsx')).NamedInputs);
const Practice = onDemand(async () => (await import('../practice/Practice.tsx')).Practice);

export function App(): ReactNode {
  const posing = usePage((state) => state.practice);
  return posing ? <Practice posing={posing} /> : <Workbench />;
}

/** An editor narrower than this has no room for the side panel under it. */
const ROOMY_EDITOR = 420;

function Workbench(): ReactNode {
  const isPresenting = usePage((state) => state.isPresenting);
  const embedded = usePage((state) => state.embedded);
  const editorWidth = usePage((state) => state.editorWidth);
  const editor = useEditor();
  const mode = usePage((state) => {
    if (state.isPresenting) return 'presenting';
    if (state.embedded) return 'embedded';
    if (state.sideClosed) return 'side-closed';
    if (state.tab !== TREE_TAB) return 'panel-open';
    return editor.Editor && (editorWidth ?? Infinity) >= ROOMY_EDITOR ? 'side-under' : '';
  });
  const isBare = embedded || isPresenting;
  return (
    <div
      className={`espalier page ${mode}`}
      style={{ '--chosen-width': editorWidth && `${editorWidth}px` } as CSSProperties}
    >
      {!isBare && <Header />}
      <main>
        {isBare ? <h1 className="unseen">Espalier</h1> : <Entry editor={editor} />}
        {isPresenting && <PresenterBar />}
        <Messages />
        <div className="workspace">
          {editor.Editor && <editor.Editor />}
          <Stage />
        </div>
      </main>
      {!isPresenting && (embedded ? <Inspector /> : <Side />)}
    </div>
  );
}

/** The ways to give a tree, and what can be done with it. */
function Entry({ editor }: { editor: EditorPlace }): ReactNode {
  const inputs = usePage((state) => typeStateOf(state).description?.inputs);
  return (
    <div className={editor.Editor ? 'entry one-row' : 'entry'}>
      <InputBar editor={editor} />
      {inputs && inputs.length > 0 && <NamedInputs inputs={inputs} />}
      <div className="entry-more">
        <button type="button" popoverTarget="examples">
          <Icon name="examples" />
          <span className="wide-only">Examples</span>
        </button>
        <OperationBox />
        <PracticeButton />
        <button type="button" className="present" onClick={present}>
          <Icon name="present" />
          Present
        </button>
      </div>
      <Menu id="examples">
        <Examples />
      </Menu>
    </div>
  );
}

function present(): void {
  page.apply(presented, true);
  // Where full screen is refused, the window is filled.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

function PracticeButton(): ReactNode {
  const { operations, hasProgram } = usePage((state) => typeStateOf(state).description) ?? {};
  const applies = operations?.length !== 0 && !hasProgram;
  return (
    applies && (
      <button type="button" onClick={() => page.apply(practised, { work: workOf(page, page.get().type) })}>
        Practice
      </button>
    )
  );
}
