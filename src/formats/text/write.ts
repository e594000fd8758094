import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { walk } from '../../core/trees/walk.ts';
import { captionOf } from '../shared/caption.ts';
import { EMPTY_SLOT, lineOf } from '../shared/text-line.ts';

const INDENT = 4;

/** Box-drawing lines, as the `tree` command prints them. */
export function writeText(roots: readonly PlainNode[]): string {
  const lines: string[] = [];
  const guides = [''];
  let size = 0;
  walk(roots, ({ node, depth, last }) => {
    const text = node ? lineOf(captionOf(node), node, depth === 0) + (node.isMarked ? '  ←' : '') : EMPTY_SLOT;
    // The lines share their guides until they are joined, so nothing large is built before this check.
    size += depth * INDENT + text.length + 1;
    if (size > LIMITS.textCharacters) {
      const limit = withCommas(LIMITS.textCharacters);
      throw new InputError(
        `The tree is too deep or large for text: the limit is ${limit} characters. Use json or newick`,
      );
    }
    lines.push(depth === 0 ? `${text}\n` : `${guides[depth]}${last ? '└── ' : '├── '}${text}\n`);
    guides[depth + 1] = depth === 0 ? '' : guides[depth] + (last ? '    ' : '│   ');
  });
  return lines.join('');
}
