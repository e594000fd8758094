import { type ReactNode, useState } from 'react';
import type { Verdict } from '../../engine/judge.ts';
import type { FlatTree } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import type { Asking } from '../state/actions/asking.ts';
import { faultShown } from '../state/transitions/judging.ts';
import { useAnswer, useCurrentTree } from './use-answer.ts';

/** A larger tree is checked when the user asks. */
const LARGEST_UNASKED = 5_000;

const check: Asking<Verdict[]> = (engine, subject) => engine.check(subject);

/** The rules of the tree's type, one by one; of any other binary tree, what it happens to be. */
export function Checks(): ReactNode {
  const tree = useCurrentTree();
  const [askedFor, setAskedFor] = useState<FlatTree>();
  const isGeneral = usePage((state) => state.type === page.registry.general);
  const wanted = !tree || tree.nodeCount <= LARGEST_UNASKED || askedFor === tree;
  const verdicts = useAnswer(wanted ? tree : undefined, check);

  return wanted ? (
    <ul className="verdicts" aria-live="polite">
      {verdicts?.map((verdict) => (
        <li key={verdict.property} className={verdict.holds ? 'holds' : 'fails'}>
          <span>
            <strong>{`${verdict.property}: ${verdict.holds ? 'yes' : 'no'}.`}</strong> {verdict.reason}
            {!verdict.isRule && !isGeneral && '. This type does not demand it'}
          </span>
          {verdict.offender >= 0 && (
            <button
              type="button"
              aria-label={`Show why: ${verdict.property}`}
              onClick={() => page.apply(faultShown, verdict)}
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
