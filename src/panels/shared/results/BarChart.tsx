import type { ReactNode } from 'react';
import './bars.css';

interface Props {
  readonly title: string;
  readonly bars: readonly { readonly name: string; readonly size: number; readonly figure: string }[];
}

/** Draws a table of figures, each with a bar in proportion to the greatest. */
export function BarChart({ title, bars }: Props): ReactNode {
  const greatest = Math.max(...bars.map(({ size }) => size)) || 1;
  return (
    <table className="bars">
      <caption>{title}</caption>
      <tbody>
        {bars.map(({ name, size, figure }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>
              <div>
                <span className="bar-track">
                  <span style={{ width: `${(100 * size) / greatest}%` }} />
                </span>
                {figure}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
