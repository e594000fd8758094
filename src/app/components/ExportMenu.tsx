import { type ReactNode, useState } from 'react';
import { copyAs, downloadAs, PNG, saveWork } from '../browser/sharing.ts';
import { page } from '../browser/use-page.ts';
import { Icon } from '../widgets/Icon.tsx';

export function ExportMenu(): ReactNode {
  const [formats, setFormats] = useState<readonly { id: string; title: string }[]>([]);
  const [onlyShown, setOnlyShown] = useState(false);
  // The writers are loaded only once someone wants them.
  const loadFormats = async (): Promise<void> => {
    const written =
      formats.length === 0 && (await page.jobs.enqueue(() => page.jobs.ask((engine) => engine.exportFormats())));
    if (written) setFormats([{ id: PNG, title: 'PNG' }, ...written]);
  };
  const closing = { type: 'button', popoverTarget: 'export', popoverTargetAction: 'hide' } as const;
  return (
    <>
      <button type="button" className="quiet" popoverTarget="export" onClick={loadFormats}>
        <Icon name="download" />
        <span className="wide-only">Export</span>
      </button>
      <div id="export" popover="auto" className="menu">
        {formats.map(({ id, title }) => (
          <div key={id} className="menu-row">
            <span>{title}</span>
            <button {...closing} aria-label={`Copy ${title}`} onClick={() => copyAs(id, title, onlyShown)}>
              Copy
            </button>
            <button {...closing} aria-label={`Download ${title}`} onClick={() => downloadAs(id, onlyShown)}>
              Download
            </button>
          </div>
        ))}
        <label className="menu-row">
          <span>Only what is shown</span>
          <input type="checkbox" checked={onlyShown} onChange={({ target }) => setOnlyShown(target.checked)} />
        </label>
        <div className="menu-row last">
          <span>Work, to open later</span>
          <button {...closing} onClick={saveWork}>
            Save as a file
          </button>
        </div>
      </div>
    </>
  );
}
