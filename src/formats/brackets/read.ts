import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { nodeAt, type OpenNode, pictured } from '../shared/nodes.ts';
import {
  expected,
  findQuoteEnd,
  isSpace,
  neverClosed,
  skip,
  skipSpace,
  stringAt,
  wordScanner,
} from '../shared/scan.ts';
import { BRACKET_COMMENTS } from './patterns.ts';
import { readCalls } from './read-calls.ts';

/** How the Penn Treebank writes a bracket that is a word. */
const PENN_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '-LRB-': '(', '-RRB-': ')', '-LSB-': '[', '-RSB-': ']', '-LCB-': '{', '-RCB-': '}' }),
);

/** `(S (NP I))` or `[S [NP I]]`: the first word in a bracket labels it, and `()` is an empty slot. */
export function readBrackets(text: string): Parsed {
  let at = skipSpace(text, skip(/\s*\\Tree\b/y, text, 0) || skip(BRACKET_COMMENTS, text, 0));
  if (text[at] !== '(' && text[at] !== '[') return readCalls(text);
  // Only the kind of bracket that opens the text has a meaning; the other kind can stand in words.
  const [opener, closer] = text[at] === '(' ? '()' : '[]';
  const wordEnd = wordScanner(`${opener}${closer}\\`);
  const roots: PlainNode[] = [];
  const open: OpenNode[] = [];
  let awaitsLabel = false;
  let count = 0;

  function readWord(): string {
    const start = at;
    const quoted = text[at] === '"' && !endsWord(at + 1) ? findQuoteEnd(text, at) : -1;
    if (quoted > 0 && endsWord(quoted)) {
      at = quoted;
      return stringAt(text, start, at);
    }
    at = wordEnd(text, at);
    while (text[at] === '\\') at = wordEnd(text, Math.min(at + 2, text.length));
    return text.slice(start, at).replace(/\\([^\p{L}\p{N}])/gu, '$1');
  }

  function endsWord(offset: number): boolean {
    return text[offset] === opener || text[offset] === closer || isSpace(text.charCodeAt(offset));
  }

  function close(node: OpenNode): void {
    node.range.end = ++at;
    const parent = open.at(-1);
    if (parent) parent.children.push(awaitsLabel ? null : node);
    // The Treebank puts each sentence in one more bracket, with no label.
    else if (node.label === '' && node.children.length === 1 && node.children[0]) roots.push(node.children[0]);
    else if (!awaitsLabel) roots.push(node);
  }

  for (; at < text.length; at = open.length > 0 ? skipSpace(text, at) : skip(BRACKET_COMMENTS, text, at)) {
    const start = at;
    const parent = open.at(-1);
    if (text[at] === opener) {
      checkNodeCount(++count);
      open.push(nodeAt('', at, ++at));
    } else if (!parent) {
      throw expected(`${opener} or the end of the text`, text, at);
    } else if (text[at] === closer) {
      close(open.pop() as OpenNode);
    } else if (awaitsLabel) {
      // LaTeX's qtree writes `[.S`.
      parent.label = opener === '[' ? readWord().replace(/^\.(?=\p{L})/u, '') : readWord();
    } else {
      checkNodeCount(++count);
      const word = readWord();
      parent.children.push(nodeAt(PENN_WORDS.get(word) ?? word, start, at));
    }
    awaitsLabel = text[start] === opener;
  }
  if (open.length > 0) throw neverClosed(text, open[open.length - 1].range.start);
  return { roots: roots.length > 0 && isPhrase(roots[0]) ? pictured(roots, 'sentence') : roots, notices: [] };
}

/** Linguists name categories in capitals, as in `S`, `NP-SBJ` and `Det`; Lisp and arithmetic do not. */
function isPhrase(root: PlainNode): boolean {
  const phrases = [root];
  for (const { children } of phrases) {
    if (children.includes(null)) return false;
    for (const child of children) if (child?.children.length && phrases.length < 100) phrases.push(child);
  }
  const categories = phrases.filter(({ label }) => /^(?:\p{Lu}|vP?\b|-[A-Z]+-|[.,:;`'$#]+$)/u.test(label));
  // A word hangs alone from its part of speech, which a search tree of letters never does.
  const hasWords = phrases.some(({ children }) => children.length === 1 || /^\p{Ll}/u.test(children[0]?.label ?? ''));
  return hasWords && categories.length >= 0.8 * phrases.length;
}
