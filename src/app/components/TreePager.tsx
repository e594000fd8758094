import type { ReactNode } from 'react';
import { shortened } from '../../core/text.ts';
import type { Presentation } from '../../engine/presentation.ts';
import { TREE_NUMBER } from '../../protocol/settings.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page } from '../browser/use-page.ts';
import { changeSetting } from '../state/actions/editing.ts';

/** Pages through the trees of an input that has several. */
export function TreePager({ number, count }: NonNullable<Presentation['trees']>): ReactNode {
  const turnTo = (wanted: bigint): unknown => changeSetting(page, TREE_NUMBER, String(wanted));
  const total = count === 'endless' ? 'infinitely many' : count.toLocaleString('en');
  return (
    <fieldset className="pager" aria-label="Trees">
      <IconButton icon="back" label="Previous tree" disabled={number === 1n} onClick={() => turnTo(number - 1n)} />
      <span aria-live="polite" title={shortened(total, 400)}>
        Tree {shortened(number.toLocaleString('en'))} of{' '}
        {total.length > 30 ? `about 10^${String(count).length - 1}` : total}
      </span>
      <IconButton icon="forward" label="Next tree" disabled={number === count} onClick={() => turnTo(number + 1n)} />
    </fieldset>
  );
}
