import type { ReactNode } from 'react';
import { copyLink } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { travel } from '../state/actions/history.ts';
import { deskOf } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { destination } from '../state/transitions/history.ts';
import { Icon, IconButton } from '../widgets/Icon.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { TypeChoice } from './TypeChoice.tsx';
import { ViewMenu } from './ViewMenu.tsx';

export function Header(): ReactNode {
  const canUndo = usePage((state) => destination(deskOf(state), 'undo') !== undefined);
  const canRedo = usePage((state) => destination(deskOf(state), 'redo') !== undefined);
  const sideClosed = usePage((state) => state.sideClosed);
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        Espalier
      </h1>
      <TypeChoice />
      <div className="tools">
        <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={() => travel(page, 'undo')} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={() => travel(page, 'redo')} />
        <button type="button" className="quiet" onClick={copyLink}>
          <Icon name="link" />
          <span className="wide-only">Copy link</span>
        </button>
        <ExportMenu />
        <ViewMenu />
        <IconButton
          icon="panel"
          label={sideClosed ? 'Open the side panel' : 'Close the side panel'}
          className="side-toggle"
          onClick={() => page.apply(arranged, { sideClosed: !sideClosed })}
        />
      </div>
    </header>
  );
}
