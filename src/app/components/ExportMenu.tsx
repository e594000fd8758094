import { type ReactNode, useEffect, useState } from 'react';
import type { Engine } from '../../engine/engine.ts';
import { copyAs, downloadAs, type Extent } from '../browser/exporting.ts';
import { saveWork } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { likelyFormats } from '../export/likely.ts';

type Format = Awaited<ReturnType<Engine['exportFormats']>>[number];

/** The page makes these from the engine's SVG. */
const FROM_SVG: readonly Format[] = [
  { id: 'png', title: 'PNG', hasFilmstrip: true },
  { id: 'pdf', title: 'PDF', hasFilmstrip: true },
];
const CLOSING = { type: 'button', popoverTarget: 'export', popoverTargetAction: 'hide' } as const;

export function ExportMenu(): ReactNode {
  const [formats, setFormats] = useState<readonly Format[]>([]);
  const hasTables = usePage((state) => !!state.shown?.view.tables.length);
  const hasSteps = usePage((state) => state.shown?.view.step !== undefined);
  const picture = usePage((state) => state.shown?.tree.picture);
  const [onlyShown, setOnlyShown] = useState(false);
  const [apart, setApart] = useState(false);
  const [steps, setSteps] = useState<Extent>('tree');
  const isFilmstrip = hasSteps && steps !== 'tree';
  const extent = isFilmstrip ? steps : onlyShown ? 'shown' : 'tree';
  useEffect(() => {
    void page.jobs
      .enqueue(() => page.jobs.ask((engine) => engine.exportFormats()))
      .then((written) => written && setFormats([...FROM_SVG, ...written]));
  }, []);

  const offered = formats.filter(
    ({ hasFilmstrip, isOfTables }) => (hasFilmstrip || !isFilmstrip) && (hasTables || !isOfTables),
  );
  const likely = likelyFormats(picture, isFilmstrip).flatMap((id) => offered.filter((format) => format.id === id));
  const others = offered.filter((format) => !likely.includes(format));
  const rowOf = ({ id, title }: Format): ReactNode => {
    const isZipped = isFilmstrip && apart && (id === 'png' || id === 'svg');
    return <FormatRow key={id} {...{ id, title, extent, isZipped }} />;
  };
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
      {likely.map(rowOf)}
      {others.length > 0 && (
        <details>
          <summary style={{ paddingBlock: 8, cursor: 'pointer' }}>More formats</summary>
          {others.map(rowOf)}
        </details>
      )}
      <label className="menu-row">
        <span>{isFilmstrip ? 'A picture for each step, in a ZIP' : 'Only what is shown'}</span>
        <input
          type="checkbox"
          checked={isFilmstrip ? apart : onlyShown}
          onChange={({ target }) => (isFilmstrip ? setApart : setOnlyShown)(target.checked)}
        />
      </label>
      <div className="menu-row last">
        <span>Work, to open later</span>
        <button {...CLOSING} onClick={saveWork}>
          Save as a file
        </button>
      </div>
    </>
  );
}

interface FormatRowProps extends Pick<Format, 'id' | 'title'> {
  readonly extent: Extent;
  readonly isZipped: boolean;
}

/** A clipboard takes neither a PDF nor a ZIP. */
function FormatRow({ id, title, extent, isZipped }: FormatRowProps): ReactNode {
  return (
    <div className="menu-row">
      <span>{title}</span>
      {id !== 'pdf' && !isZipped && (
        <button {...CLOSING} aria-label={`Copy ${title}`} onClick={() => copyAs(id, title, extent)}>
          Copy
        </button>
      )}
      <button {...CLOSING} aria-label={`Download ${title}`} onClick={() => downloadAs(id, extent, isZipped)}>
        Download
      </button>
    </div>
  );
}
