import { type ReactNode, useEffect, useState } from 'react';
import { copyAs, downloadAs, PNG } from '../browser/exporting.ts';
import { saveWork } from '../browser/sharing.ts';
import { page } from '../browser/use-page.ts';

export function ExportMenu(): ReactNode {
  const [formats, setFormats] = useState<readonly { id: string; title: string }[]>([]);
  const [onlyShown, setOnlyShown] = useState(false);
  useEffect(() => {
    void page.jobs
      .enqueue(() => page.jobs.ask((engine) => engine.exportFormats()))
      .then((written) => written && setFormats([{ id: PNG, title: 'PNG' }, ...written]));
  }, []);
  const closing = { type: 'button', popoverTarget: 'export', popoverTargetAction: 'hide' } as const;
  return (
    <>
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
    </>
  );
}
