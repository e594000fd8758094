import { useEffect, useState } from 'react';
import type { FlatTree } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import { type Asking, askQuietly } from '../state/actions/asking.ts';
import { isOutdated } from '../state/model.ts';

/** The tree on the canvas, unless the boxes hold other work. Any change of the work or the step that shows gives another. */
export function useCurrentTree(): FlatTree | undefined {
  return usePage((state) => (isOutdated(state) ? undefined : state.shown?.tree));
}

/** The answer to a question about `tree`, once it has come and for as long as that is the tree given. */
export function useAnswer<Answer>(tree: FlatTree | undefined, question: Asking<Answer>): Answer | undefined {
  const [last, setLast] = useState<{ tree: FlatTree; answer?: Answer }>();
  useEffect(() => {
    if (!tree) return;
    void page.jobs.unasked(askQuietly(page, question)).then((answer) => {
      if (page.get().shown?.tree === tree) setLast({ tree, answer });
    });
  }, [tree, question]);
  return last?.tree === tree ? last?.answer : undefined;
}
