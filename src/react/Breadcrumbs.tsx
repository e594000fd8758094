import type { ReactNode } from 'react';
import { shortened } from '../core/text.ts';
import { ancestorAt, type FlatTree, labelAt } from '../scene/flat-tree.ts';

/** Ancestors named at the root's end of a long path, and at the other. */
const FIRST = 2;
const LAST = 3;

interface BreadcrumbsProps {
  readonly tree: FlatTree;
  readonly box: number;
  onChoose(box: number): void;
}

/** The way from the root to the focus. Its middle, if it is left out, leads half way up. */
export function Breadcrumbs({ tree, box, onChoose }: BreadcrumbsProps): ReactNode {
  const depth = tree.depth[box];
  const isCut = depth > FIRST + LAST;
  const levels = Array.from({ length: isCut ? FIRST + LAST + 1 : depth + 1 }, (_, at) => {
    if (!isCut || at < FIRST) return at;
    return at === FIRST ? (FIRST + depth - LAST) >> 1 : depth - (FIRST + LAST - at);
  });
  return (
    <nav className="espalier-crumbs" aria-label="Path to the focus">
      {levels.map((level, at) => {
        const ancestor = ancestorAt(tree, box, level);
        const name = shortened(labelAt(tree, ancestor), 24) || (level === 0 ? 'root' : `level ${level + 1}`);
        const isMiddle = isCut && at === FIRST;
        return (
          <button
            key={level}
            type="button"
            aria-label={isMiddle ? `Go to level ${level + 1}` : `Go to ${name}`}
            aria-current={level === depth ? 'location' : undefined}
            onClick={() => onChoose(ancestor)}
          >
            {isMiddle ? '…' : name}
          </button>
        );
      })}
    </nav>
  );
}
