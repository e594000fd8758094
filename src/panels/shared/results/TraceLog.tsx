import type { ReactNode } from 'react';
import { counted, withCommas } from '../../../core/text.ts';
import { Scroller } from './Scroller.tsx';
import type { Counts, TraceView } from './tracer.ts';

export function TraceLog({ trace: { instances, overall, log } }: { readonly trace: TraceView }): ReactNode {
  const total = overall.read + overall.write + overall.call;
  const earlier = total - log.length;
  return (
    <details className="fold">
      <summary>
        Trace <span className="hint">{counted(total, 'access', 'accesses')}</span>
      </summary>
      <div className="trace">
        <table className="data-table" aria-label="Accesses">
          <thead>
            <tr>
              <th scope="col">Of</th>
              {['Reads', 'Writes', 'Calls'].map((title) => (
                <th key={title} scope="col" className="number">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {instances.map(({ name, counts }, at) => (
              <CountsRow key={at} name={name} counts={counts} />
            ))}
          </tbody>
          <tfoot>
            <CountsRow name="All" counts={overall} />
          </tfoot>
        </table>
        <Scroller label="Trace log">
          {total === 0 && <p className="hint">Nothing has touched them yet.</p>}
          {earlier > 0 && <p className="hint">After {counted(earlier, 'earlier access', 'earlier accesses')}:</p>}
          <ol>
            {log.map(({ access, text }, at) => (
              <li key={at}>
                <span className="hint">{access}</span> {text}
              </li>
            ))}
          </ol>
        </Scroller>
      </div>
    </details>
  );
}

function CountsRow({ name, counts }: { readonly name: string; readonly counts: Counts }): ReactNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td className="number">{withCommas(counts.read)}</td>
      <td className="number">{withCommas(counts.write)}</td>
      <td className="number">{withCommas(counts.call)}</td>
    </tr>
  );
}
