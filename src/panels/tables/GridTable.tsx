import type { ReactNode } from 'react';
import { counted } from '../../core/text.ts';
import { Scroller } from '../shared/results/Scroller.tsx';
import type { Grid } from './grid.ts';

function part(shown: number, count: number, noun: string): string[] {
  return shown < count ? [`${shown} of ${counted(count, noun)}`] : [];
}

export function GridTable({ label, grid }: { readonly label: string; readonly grid: Grid }): ReactNode {
  const { header, rows, rowCount, columnCount } = grid;
  if (columnCount === 0) return <p className="hint">{rowCount === 0 ? 'No rows.' : 'No fields.'}</p>;
  const parts = [...part(rows.length, rowCount, 'row'), ...part(header.length, columnCount, 'column')];
  return (
    <div className="grid-table">
      <Scroller label={label}>
        <table className="data-table" aria-label={label}>
          <thead>
            <tr>
              {header.map(({ text, kind }, column) => (
                <th key={column} scope="col" className={kind}>
                  {text}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map(({ text, kind }, column) => (
                  <td key={column} className={`${header[column].kind}${kind === 'absent' ? ' hint' : ''}`}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {parts.length > 0 && <p className="hint">The first {parts.join(' and ')}</p>}
    </div>
  );
}
