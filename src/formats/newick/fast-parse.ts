import type { Parsed } from '../../protocol/format.ts';
import { NUMBER } from '../shared/number.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { skip, wordScanner } from '../shared/scan.ts';
import { UNDERSCORES } from './read.ts';

const [OPEN, CLOSE, COMMA, COLON, QUOTE] = Array.from("(),:'", (sign) => sign.charCodeAt(0));
const QUOTED = /'[^']*'/y;
const wordEnd = wordScanner('()[],:;\'"');

/** Most lengths are plain decimals, which need no pattern. */
function isLength(text: string, start: number, end: number): boolean {
  let points = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? points++ > 0 || at === start : code < 48 || code > 57) return NUMBER.test(text.slice(start, end));
  }
  return end > start;
}

/** One tree as programs write it: names and lengths, with no comments and no spaces between them. */
export function fastParseNewick(text: string): Parsed | undefined {
  if (text[0] !== '(') return undefined;
  const hasUnderscores = text.replace(/'[^']*'/g, '').includes('_');
  const spell = (start: number, end: number): string =>
    text[start] === "'" ? text.slice(start + 1, end - 1) : text.slice(start, end).replaceAll('_', ' ');
  const tree = new PackedTree(text, {
    picture: 'phylogeny',
    spell: hasUnderscores || text.includes("'") ? spell : undefined,
  });
  const open = [TOP];
  for (let at = 0; ; at++) {
    let node = tree.add(at);
    tree.hang(node, open[open.length - 1]);
    if (text.charCodeAt(at) === OPEN) {
      open.push(node);
      continue;
    }
    for (; ; node = open.pop() as number, at++) {
      const name = at;
      at = text.charCodeAt(at) === QUOTE ? skip(QUOTED, text, at) : wordEnd(text, at);
      tree.setStretch(node, Column.label, name, at);
      if (text.charCodeAt(at) === COLON) {
        const length = at + 1;
        at = wordEnd(text, length);
        if (!isLength(text, length, at)) return undefined;
        tree.setStretch(node, Column.value, length, at);
      }
      tree.set(node, Column.range + 1, at);
      if (open.length === 1)
        return /^;\s*$/.test(text.slice(at))
          ? { roots: tree.roots(), notices: hasUnderscores ? [UNDERSCORES] : [] }
          : undefined;
      if (text.charCodeAt(at) !== CLOSE) break;
    }
    if (text.charCodeAt(at) !== COMMA) return undefined;
  }
}
