import type { ReactNode } from 'react';
import { withCommas } from '../../../core/text.ts';
import type { Cell, Wiring } from './excerpt.ts';
import './cells.css';

interface CellsProps {
  readonly label: string;
  readonly cells: readonly Cell[];
  /** Positions are counted from this number. */
  readonly base?: number;
}

/** Draws a column of items, each beside its position. */
export function Cells({ label, cells, base = 0 }: CellsProps): ReactNode {
  return (
    <ol className="cells" aria-label={label}>
      {cells.map((cell) =>
        'skipped' in cell ? (
          <li key="gap" className="gap">
            <span>{withCommas(cell.skipped)} more</span>
          </li>
        ) : (
          <li key={cell.position}>
            <span className="cell-position">{cell.position + base}</span>{' '}
            <span className="cell" title={cell.label}>
              {cell.label}
            </span>
          </li>
        ),
      )}
    </ol>
  );
}

interface WiresProps {
  readonly wiring: Wiring;
  readonly afterLabel: string;
  readonly base?: number;
}

/** Draws a wire from each item's old place to its new one. */
export function Wires({ wiring: { before, after, wires }, afterLabel, base }: WiresProps): ReactNode {
  if (before.length === 0) return null;
  return (
    <div className="wires">
      <Cells label="As given" cells={before} base={base} />
      <div>
        <svg viewBox={`0 0 2 ${before.length}`} preserveAspectRatio="none" aria-hidden="true">
          {wires.map(([from, to]) => (
            <path key={from} d={`M0 ${from + 0.5}C1 ${from + 0.5} 1 ${to + 0.5} 2 ${to + 0.5}`} />
          ))}
        </svg>
      </div>
      <Cells label={afterLabel} cells={after} base={base} />
    </div>
  );
}
