import { type ReactNode, useEffect, useState } from 'react';
import type { Verdict } from '../../engine/judge.ts';
import type { FlatTree } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import { askAboutTree } from '../state/actions/show.ts';
import { faultShown } from '../state/transitions/judging.ts';

/** A larger tree is checked when the user asks. */
const LARGEST_UNASKED = 5_000;

/** The rules of the tree's type, one by one; of any other binary tree, what it happens to be. */
export function Checks(): ReactNode {
  const tree = usePage((state) => state.shown?.tree);
  const [askedFor, setAskedFor] = useState<FlatTree>();
  const [answer, setAnswer] = useState<{ tree: FlatTree; verdicts: Verdict[] }>();
  const isGeneral = usePage((state) => state.type === page.registry.general);
  const wanted = tree && (tree.nodeCount <= LARGEST_UNASKED || askedFor === tree);

  useEffect(() => {
    if (!wanted) return;
    void askAboutTree(page, (engine, subject) => engine.check(subject)).then((verdicts) => {
      if (verdicts && page.get().shown?.tree === tree) setAnswer({ tree, verdicts });
    });
  }, [wanted, tree]);

  return wanted ? (
    <ul className="verdicts" aria-live="polite">
      {answer?.verdicts.map((verdict) => (
        <li key={verdict.property} className={verdict.holds ? 'holds' : 'fails'}>
          <span>
            <strong>{`${verdict.property}: ${verdict.holds ? 'yes' : 'no'}.`}</strong> {verdict.reason}
            {!verdict.isRule && !isGeneral && '. This type does not demand it'}
          </span>
          {verdict.offender >= 0 && (
            <button
              type="button"
              aria-label={`Show why: ${verdict.property}`}
              onClick={() => answer.tree === tree && page.apply(faultShown, verdict)}
            >
              Show
            </button>
          )}
        </li>
      ))}
    </ul>
  ) : (
    <button type="button" onClick={() => setAskedFor(tree)}>
      Check this tree
    </button>
  );
}
