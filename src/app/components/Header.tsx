import type { ReactNode } from 'react';
import { Icon, IconButton } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { copyLink, travel } from '../browser/late-actions.ts';
import { page, usePage } from '../browser/use-page.ts';
import { chooseType } from '../state/actions/opening.ts';
import { typeStateOf } from '../state/model.ts';
import { destination } from '../state/transitions/history.ts';
import { Menu } from '../widgets/Menu.tsx';
import { TypeChoice } from '../widgets/TypeChoice.tsx';

const ExportMenu = onDemand(async () => (await import('./ExportMenu.tsx')).ExportMenu);
const RecentMenu = onDemand(async () => (await import('./RecentMenu.tsx')).RecentMenu);
const ViewMenu = onDemand(async () => (await import('./ViewMenu.tsx')).ViewMenu);

export function Header(): ReactNode {
  const type = usePage((state) => state.type);
  const canUndo = usePage((state) => destination(typeStateOf(state), 'undo') !== undefined);
  const canRedo = usePage((state) => destination(typeStateOf(state), 'redo') !== undefined);
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        Espalier
      </h1>
      <TypeChoice type={type} choose={(id) => chooseType(page, id)} />
      <div className="tools">
        {(canUndo || canRedo) && (
          <>
            <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={() => travel('undo')} />
            <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={() => travel('redo')} />
          </>
        )}
        <button type="button" className="quiet" popoverTarget="recent" title="Recent">
          <Icon name="recent" />
          <span className="wide-only">Recent</span>
        </button>
        <Menu id="recent">
          <RecentMenu />
        </Menu>
        <button type="button" className="quiet" title="Copy link" onClick={copyLink}>
          <Icon name="link" />
          <span className="wide-only">Copy link</span>
        </button>
        <button type="button" className="quiet" popoverTarget="export" title="Export">
          <Icon name="download" />
          <span className="wide-only">Export</span>
        </button>
        <Menu id="export">
          <ExportMenu />
        </Menu>
        <button type="button" className="quiet square" popoverTarget="settings" aria-label="Settings" title="Settings">
          <Icon name="settings" />
        </button>
        <Menu id="settings">
          <ViewMenu />
        </Menu>
        <a className="button quiet" href="./manual/" target="_blank" rel="noopener">
          Help
        </a>
      </div>
    </header>
  );
}
