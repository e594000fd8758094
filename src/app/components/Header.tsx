import { type ReactNode, useEffect, useRef } from 'react';
import { TREE_TYPES } from '../../wrappers/registry.ts';
import { copyLink } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { chooseType } from '../state/actions/editing.ts';
import { travel } from '../state/actions/history.ts';
import { deskOf } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { destination } from '../state/transitions/history.ts';
import { Icon, IconButton } from '../widgets/Icon.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { ViewMenu } from './ViewMenu.tsx';

export function Header(): ReactNode {
  const type = usePage((state) => state.type);
  const canUndo = usePage((state) => destination(deskOf(state), 'undo') !== undefined);
  const canRedo = usePage((state) => destination(deskOf(state), 'redo') !== undefined);
  const sideClosed = usePage((state) => state.sideClosed);
  const row = useRef<HTMLDivElement>(null);
  // On a phone the row scrolls, and the chosen type may lie outside it.
  useEffect(() => {
    const chosen = row.current?.querySelector(`[value="${type}"]`)?.parentElement;
    if (chosen && row.current) row.current.scrollLeft = chosen.offsetLeft + (chosen.offsetWidth - innerWidth) / 2;
  }, [type]);
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        Espalier
      </h1>
      <div ref={row} className="types" role="radiogroup" aria-label="Tree type">
        {TREE_TYPES.map(({ id, title }) => (
          <label key={id}>
            <input type="radio" name="type" value={id} checked={id === type} onChange={() => chooseType(page, id)} />
            {title}
          </label>
        ))}
      </div>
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
