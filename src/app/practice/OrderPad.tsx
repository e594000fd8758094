import { type ReactNode, useMemo } from 'react';
import { startTreeOf } from '../../practice/pictures.ts';
import { labelAt } from '../../scene/flat-tree.ts';
import { Mark } from '../../scene/marks.ts';
import { Board } from './Board.tsx';
import type { Sitting } from './session.ts';
import { session } from './use-session.ts';

/** Nodes are clicked in turn. A second click takes one out again. */
export function OrderPad({ question, answer: { picks }, mark }: Sitting): ReactNode {
  const tree = useMemo(() => startTreeOf(question, picks), [question, picks]);
  const marks = Uint8Array.from(tree.id, (_, box) =>
    box + 1 === mark?.place?.node ? Mark.faulty : picks.includes(box) ? Mark.lit : 0,
  );
  const toggle = (box: number): void =>
    session.answer({ picks: picks.includes(box) ? picks.filter((pick) => pick !== box) : [...picks, box] });
  return (
    <>
      <p className="sketch-tools" aria-live="polite">
        {picks.length === 0 ? (
          <span className="hint">Nothing is clicked yet. A second click takes a node out again.</span>
        ) : (
          `So far: ${picks.map((box) => labelAt(tree, box)).join(', ')}`
        )}
      </p>
      <Board tree={tree} marks={marks} click={toggle} />
    </>
  );
}
