import { type ReactNode, useEffect, useState } from 'react';
import type { Engine } from '../../engine/engine.ts';
import { copyAs, downloadAs, type Extent, PNG } from '../browser/exporting.ts';
import { saveWork } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';

export function ExportMenu(): ReactNode {
  const [formats, setFormats] = useState<Awaited<ReturnType<Engine['exportFormats']>>>([]);
  const hasTables = usePage((state) => !!state.shown?.view.tables.length);
  const [onlyShown, setOnlyShown] = useState(false);
  const [steps, setSteps] = useState<Extent>('tree');
  const hasSteps = usePage((state) => state.shown?.view.step !== undefined);
  const isFilmstrip = hasSteps && steps !== 'tree';
  const extent = isFilmstrip ? steps : onlyShown ? 'shown' : 'tree';
  useEffect(() => {
    void page.jobs
      .enqueue(() => page.jobs.ask((engine) => engine.exportFormats()))
      .then((written) => written && setFormats([{ id: PNG, title: 'PNG', hasFilmstrip: true }, ...written]));
  }, []);
  const closing = { type: 'button', popoverTarget: 'export', popoverTargetAction: 'hide' } as const;
  return (
    <>
      {hasSteps && (
        <label className="menu-row">
          <span>Steps</span>
          <select value={steps} onChange={({ target }) => setSteps(target.value as Extent)}>
            <option value="tree">Only this one</option>
            <option value="all">Filmstrip of every step</option>
            <option value="changes">Filmstrip of the changes</option>
          </select>
        </label>
      )}
      {formats
        .filter(({ hasFilmstrip, isOfTables }) => (hasFilmstrip || !isFilmstrip) && (hasTables || !isOfTables))
        .map(({ id, title }) => (
          <div key={id} className="menu-row">
            <span>{title}</span>
            <button {...closing} aria-label={`Copy ${title}`} onClick={() => copyAs(id, title, extent)}>
              Copy
            </button>
            <button {...closing} aria-label={`Download ${title}`} onClick={() => downloadAs(id, extent)}>
              Download
            </button>
          </div>
        ))}
      {!isFilmstrip && (
        <label className="menu-row">
          <span>Only what is shown</span>
          <input type="checkbox" checked={onlyShown} onChange={({ target }) => setOnlyShown(target.checked)} />
        </label>
      )}
      <div className="menu-row last">
        <span>Work, to open later</span>
        <button {...closing} onClick={saveWork}>
          Save as a file
        </button>
      </div>
    </>
  );
}
