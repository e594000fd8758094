import type { ReactNode } from 'react';
import type { Level } from '../../protocol/exercises.ts';
import { session, useSession } from './use-session.ts';

export const LEVELS: Readonly<Record<Level, string>> = { 1: 'Easy', 2: 'Medium', 3: 'Hard' };

/** The level of the questions, and the tally of one type. */
export function Progress({
  type,
  level,
  setLevel,
}: {
  type: string;
  level: Level;
  setLevel(level: Level): void;
}): ReactNode {
  const scores = Object.entries(useSession((state) => state.record.tallies[type]) ?? {});
  const isEmpty = useSession(({ record }) => Object.keys(record.tallies).length === 0);
  const canRestore = useSession(({ cleared = {} }) => Object.keys(cleared).length > 0);
  return (
    <>
      <label className="menu-row">
        <span>Level</span>
        <select value={level} onChange={({ target }) => setLevel(Number(target.value) as Level)}>
          {Object.entries(LEVELS).map(([value, title]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {scores.length === 0 ? (
        <p className="hint">Each first check is tallied here by its case. What you miss comes again.</p>
      ) : (
        <table className="tally">
          <caption>Right at the first check</caption>
          <tbody>
            {scores.map(([topic, { right, wrong, isMissed }]) => (
              <tr key={topic}>
                <th scope="row">
                  {topic}
                  {isMissed && <small> comes again</small>}
                </th>
                <td>{`${right} of ${right + wrong}`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="menu-row last">
        <span>For every type</span>
        {canRestore && (
          <button type="button" onClick={() => session.restoreTally()}>
            Undo the clearing
          </button>
        )}
        {(!isEmpty || !canRestore) && (
          <button type="button" onClick={() => session.clearTally()}>
            Clear the tally
          </button>
        )}
      </div>
    </>
  );
}
