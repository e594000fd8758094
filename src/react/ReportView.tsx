import type { ReactNode } from 'react';
import type { Inspection } from '../engine/inspect.ts';

export function ReportView({ inspection }: { inspection: Inspection }): ReactNode {
  const { title, text, error, rows = [] } = inspection;
  return (
    <div className="espalier-report">
      <p className="espalier-report-title">{title}</p>
      {text !== undefined && <p className="espalier-report-text">{text}</p>}
      {error !== undefined && (
        <p className="espalier-error" role="alert">
          {error}
        </p>
      )}
      {rows.length > 0 && (
        <dl>
          {rows.map(([name, value], at) => (
            <div key={at}>
              <dt>{name}</dt> <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
