import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { NULL_WORDS } from '../shared/arrays/list.ts';
import { nodeAt, type OpenNode } from '../shared/nodes.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt } from '../shared/scan.ts';

const BARE_LABEL = /[^(),\n]*/y;

/** The label before its brackets: `a(b, c(d))`, or LeetCode's `4(2()(3))(6)`. `*` or nothing is an empty slot. */
export function readCalls(text: string): Parsed {
  const roots: (PlainNode | null)[] = [];
  const open: { node: OpenNode; bracket: number }[] = [];
  let count = 0;
  let at = skipSpace(text, 0);
  while (at < text.length) {
    const start = at;
    const quoted = isQuote(text[at]);
    at = quoted ? quoteEnd(text, at) : skip(BARE_LABEL, text, at);
    const label = quoted ? stringAt(text, start, at) : text.slice(start, at).trimEnd();
    let node = nodeAt(label, start, quoted ? at : start + label.length);
    at = skipSpace(text, at);
    const isEmpty = !quoted && text[at] !== '(' && (label === '' || label === '*' || NULL_WORDS.has(label));
    (open.at(-1)?.node.children ?? roots).push(isEmpty ? null : node);
    checkNodeCount(++count);

    while (text[at] === ')') {
      const closed = open.pop();
      if (!closed) throw expected('a label or the end of the text', text, at);
      node = closed.node;
      node.range.end = at + 1;
      at = skipSpace(text, at + 1);
    }
    if (text[at] === '(') open.push({ node, bracket: at });
    if (text[at] === '(' || text[at] === ',') at = skipSpace(text, at + 1);
    else if (open.length > 0 && at < text.length) throw expected('a comma or )', text, at);
  }
  if (open.length > 0) throw neverClosed(text, open[open.length - 1].bracket);
  return { roots: roots.filter((root) => root !== null), notices: [] };
}
