import { InputError, type Range } from '../../core/errors.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { walk } from '../../core/trees/walk.ts';

const OPENING_FENCE = /^\s*```[\w-]*\n/;

/**
 * Gives `read` the text without a byte-order mark or Markdown's code fence, and with `\n` for line ends.
 * The ranges in its nodes and its errors are moved back to fit the text as given.
 */
export async function readPasted<Result extends { readonly roots: readonly PlainNode[] }>(
  text: string,
  read: (text: string) => Result | Promise<Result>,
): Promise<Result> {
  /** The offsets in the clean text before which a character was removed. */
  const cuts: number[] = [];
  const clean = text.replace(/^\ufeff|\r\n?/g, (found, offset: number) => {
    if (found !== '\r') cuts.push(offset - cuts.length + found.length - 1);
    return found === '\ufeff' ? '' : '\n';
  });
  if (cuts.length === 0) return read(unfenced(clean));

  const moved = ({ start, end }: Range) => ({ start: restore(start, cuts), end: restore(end, cuts) });
  try {
    const result = await read(unfenced(clean));
    walk(result.roots, ({ node }) => {
      if (node?.range) node.range = moved(node.range);
      if (node?.mentions) node.mentions = node.mentions.map((offset) => restore(offset, cuts));
    });
    return result;
  } catch (error) {
    if (!(error instanceof InputError && error.place)) throw error;
    throw new InputError(error.message, { ...error.place, ...moved(error.place) }, error.remedy);
  }
}

/** Spaces take the place of the opening fence, so that offsets and lines stay. */
function unfenced(text: string): string {
  const opening = OPENING_FENCE.exec(text)?.[0];
  if (!opening || !text.trimEnd().endsWith('\n```')) return text;
  return opening.replace(/\S/g, ' ') + text.slice(opening.length, text.lastIndexOf('```'));
}

function restore(offset: number, cuts: readonly number[]): number {
  let low = 0;
  let high = cuts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cuts[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return offset + low;
}
