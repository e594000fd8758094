import { type ReactNode, useEffect, useState } from 'react';
import type { Use } from '../../engine/uses.ts';
import type { FlatTree } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import { openWork } from '../state/actions/opening.ts';
import { askAboutTree } from '../state/actions/show.ts';

/** Each type reads the tree to judge it, and nobody gives a larger one as an exercise. */
const LARGEST_OFFERED = 500;

/** Offers a tree of no particular type to the types whose rules it keeps. */
export function Uses(): ReactNode {
  const tree = usePage((state) => state.shown?.tree);
  const [answer, setAnswer] = useState<{ tree: FlatTree; uses: readonly Use[] }>();
  useEffect(() => {
    if (!tree || tree.nodeCount > LARGEST_OFFERED) return;
    const asking = askAboutTree(page, (engine, subject) => engine.uses(subject));
    void page.jobs.unasked(asking).then((uses) => uses && setAnswer({ tree, uses }));
  }, [tree]);
  if (!answer || answer.tree !== tree || answer.uses.length === 0) return null;
  return (
    <section className="group">
      <h2>Start from this tree</h2>
      <div className="buttons">
        {answer.uses.map(({ title, work }) => (
          <button key={title} type="button" onClick={() => openWork(page, work)}>
            Use as {title}
          </button>
        ))}
      </div>
    </section>
  );
}
