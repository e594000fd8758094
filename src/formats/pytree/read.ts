import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { nodeAt, type OpenNode } from '../shared/nodes.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt } from '../shared/scan.ts';

const EMPTY = /\*|None/y;
const BARE_KEY = /[^,()=]*/y;
const BARE_VALUE = /[^,()]*/y;

/** What PyTree's binary trees print: `( left, key, right )` or `( left, key=value, right )`, with `*` for none. */
export function readPyTree(text: string): Parsed {
  const roots: PlainNode[] = [];
  const open: OpenNode[] = [];
  let count = 0;
  let at = skipSpace(text, 0);

  function take(sign: string, what: string): void {
    if (at === text.length) throw neverClosed(text, open[open.length - 1].range.start);
    if (text[at] !== sign) throw expected(what, text, at);
    at = skipSpace(text, at + 1);
  }

  function readAtom(bare: RegExp): string {
    const start = at;
    const quoted = isQuote(text[at]);
    const end = quoted ? quoteEnd(text, at) : skip(bare, text, at);
    if (end === start) throw expected('a key', text, at);
    at = skipSpace(text, end);
    return quoted ? stringAt(text, start, end) : text.slice(start, end).trimEnd();
  }

  while (at < text.length || open.length > 0) {
    if (text[at] === '(') {
      checkNodeCount(++count);
      open.push(nodeAt('', at, at));
      at = skipSpace(text, at + 1);
      continue;
    }
    const end = skip(EMPTY, text, at);
    if (end === at) throw expected('( or *', text, at);
    at = skipSpace(text, end);

    // A finished subtree is either a right child, which finishes its parent too, or a left child.
    let subtree: OpenNode | null = null;
    let parent = open.at(-1);
    while (parent?.children.length === 1) {
      parent.children = [parent.children[0], subtree];
      parent.range.end = at + 1;
      take(')', 'a ) after the right subtree');
      subtree = open.pop() as OpenNode;
      parent = open.at(-1);
    }
    if (!parent) {
      if (subtree) roots.push(subtree);
      continue;
    }
    parent.children = [subtree];
    take(',', 'a comma after the left subtree');
    parent.label = readAtom(BARE_KEY);
    if (text[at] === '=') {
      at = skipSpace(text, at + 1);
      parent.value = readAtom(BARE_VALUE);
    }
    take(',', 'a comma after the key');
  }
  return { roots, notices: [] };
}
