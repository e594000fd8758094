import { keyFromText } from '../../core/trees/key.ts';

/** What a comma between digits does. Under `auto` the list itself tells. */
export type Commas = 'auto' | 'thousands' | 'separate';

/** `100,200,300` is three keys far more often than it is one. */
const EVEN_ROW = /^\d{3}(?:,[1-9]\d\d){2,}$/;

/**
 * Whether the commas between digits group thousands, as in `1,000 2,500`. Each must stand in a well-formed number, and
 * something else must part the keys, unless a group such as `000` could be no key.
 */
export function groupsThousands(list: string, commas: Commas): boolean {
  if (commas === 'separate' || !list.includes(',') || !/\d,\d{3}(?!\d)/.test(list)) return false;
  if (commas === 'thousands') return true;
  let words = 0;
  let areRows = true;
  for (const [written] of list.matchAll(/[^\s;]+/g)) {
    words += 1;
    if (!/\d,\d/.test(written)) continue;
    const word = written.replace(/^[^,=]+=|,$/g, '');
    if (typeof keyFromText(word) === 'string') return false;
    areRows &&= EVEN_ROW.test(word);
  }
  return !areRows && (words > 1 || /\d,0/.test(list));
}
