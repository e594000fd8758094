import { type ReactNode, useMemo, useState } from 'react';
import { LIMITS } from '../../core/limits.ts';
import { childrenOf, TOP } from '../../practice/sketch.ts';
import { flatten } from '../../scene/flatten.ts';
import { Mark } from '../../scene/marks.ts';
import { Board } from './Board.tsx';
import type { Sitting } from './session.ts';
import { session } from './use-session.ts';

function TaskFrame({ given, children }: { given?: string; children: ReactNode }): ReactNode {
  return (
    <div className="task">
      <pre>{given}</pre>
      {children}
    </div>
  );
}

/** An answer may take several lines, as a derivation does. */
export function OpenPad({ question: { task }, answer }: Sitting): ReactNode {
  return (
    <TaskFrame given={task?.given}>
      <textarea
        aria-label="Answer"
        placeholder="Your answer"
        maxLength={10_000}
        spellCheck={false}
        autoCapitalize="off"
        value={answer.text}
        onChange={({ target }) => session.answer({ text: target.value })}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && session.check()}
      />
    </TaskFrame>
  );
}

export function ChoicePad({ question: { task }, answer }: Sitting): ReactNode {
  return (
    <TaskFrame given={task?.given}>
      <fieldset aria-label="Answer">
        {task?.options?.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name="answer"
              checked={answer.text === option}
              onChange={() => session.answer({ text: option })}
            />
            {option}
          </label>
        ))}
      </fieldset>
    </TaskFrame>
  );
}

/** The buttons give children to the chosen node, which is the first that lacks them unless another was clicked. */
export function GrowPad({ question: { task }, answer: { sketch }, mark }: Sitting): ReactNode {
  const { tree, nodes: ids } = useMemo(
    () =>
      flatten(childrenOf(sketch, TOP), {
        children: (id) => childrenOf(sketch, id),
        label: (id) => sketch[id].label,
        id: (id) => id,
        picture: () => 'sentence',
      }),
    [sketch],
  );
  const [clicked, setClicked] = useState<number>();
  const rowsAt = (id: number | undefined): readonly (readonly string[])[] =>
    (id && task?.growth?.rows.get(sketch[id].label)) || [];
  const isBare = (id: number | undefined): boolean =>
    id !== undefined && rowsAt(id).length > 0 && sketch[id].children.length === 0;
  const chosen = ids.find((id) => id === clicked && rowsAt(id).length > 0) ?? ids.find(isBare);
  const grow = (id: number, labels: readonly string[]): void => {
    const children = labels.map((_, at) => sketch.length + at);
    setClicked(undefined);
    session.answer({
      sketch: [...sketch.with(id, { ...sketch[id], children }), ...labels.map((label) => ({ label, children: [] }))],
    });
  };
  return (
    <>
      <fieldset className="sketch-tools" aria-label="Rules">
        {chosen === undefined ? (
          <span className="hint">Every name has a rule. Click one to give it another.</span>
        ) : (
          rowsAt(chosen).map((labels, at) => (
            <button
              // The key is the place, so that the focus stays while the next rules come.
              key={at}
              type="button"
              className="rule"
              disabled={tree.count > LIMITS.handNodes && isBare(chosen)}
              onClick={() => grow(chosen, labels)}
            >
              {sketch[chosen].label} → {labels.join(' ')}
            </button>
          ))
        )}
      </fieldset>
      <TaskFrame given={task?.given}>
        <Board
          tree={tree}
          selected={ids.indexOf(chosen)}
          marks={Uint8Array.from(ids, (id) => (id === mark?.place?.node ? Mark.faulty : isBare(id) ? Mark.lit : 0))}
          click={(box) => setClicked(ids[box])}
        />
      </TaskFrame>
    </>
  );
}
