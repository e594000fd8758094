import { errorAt } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { NodeColor, PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { addDetail, nodeAt, type OpenNode, pictured } from '../shared/nodes.ts';
import { NUMBER } from '../shared/number.ts';
import { expected, neverClosed, skip, skipSpace, wordScanner } from '../shared/scan.ts';
import { PREAMBLE } from './patterns.ts';

const OWN_TAGS = /^&&NHX(?::color=(red|black|green))?(?::side=(left|right))?$/;

export const UNDERSCORES = 'As Newick defines, an underscore in an unquoted name is a space.';

const wordEnd = wordScanner('()[],:;');

/** A branch length is the node's value, and comments are details. Several trees are a forest. */
export function readNewick(text: string): Parsed {
  if (/^\s*#NEXUS/i.test(text)) throw errorAt('This is NEXUS, which is a format of its own', text, 0);
  const roots: PlainNode[] = [];
  const open: OpenNode[] = [];
  const sides = new Map<PlainNode, string>();
  let comments: string[] = [];
  let underscores = false;
  let count = 0;
  let at = skip(PREAMBLE, text, 0);

  function skipComments(): void {
    for (at = skipSpace(text, at); text[at] === '['; at = skipSpace(text, at)) {
      const end = commentEnd(text, at);
      comments.push(text.slice(at + 1, end - 1));
      at = end;
    }
  }

  function readName(): string {
    const start = at;
    if (text[at] === "'" || text[at] === '"') {
      at = doubledQuoteEnd(text, at);
      return text.slice(start + 1, at - 1).replaceAll(text[start].repeat(2), text[start]);
    }
    // The standard has no spaces in a bare name, but files do.
    at = wordEnd(text, at);
    while (text[at] === ' ' && wordEnd(text, at + 1) > at + 1) at = wordEnd(text, at + 1);
    const name = text.slice(start, at);
    underscores ||= name.includes('_');
    return name.replaceAll('_', ' ');
  }

  /** Reads what follows a leaf's start or a closing bracket: name, lengths and comments. */
  function finish(node: OpenNode): void {
    skipComments();
    node.label = readName();
    node.range.end = at;
    for (skipComments(); text[at] === ':'; skipComments()) {
      at += 1;
      skipComments();
      const number = text.slice(at, wordEnd(text, at));
      if (number && !NUMBER.test(number)) throw expected('a branch length', text, at);
      if (number && node.value === undefined) node.value = number;
      else if (number) addDetail(node, 'Support', number);
      at += number.length;
      node.range.end = at;
    }
    for (const comment of comments) {
      const tags = OWN_TAGS.exec(comment);
      if (!tags) addDetail(node, 'Comment', comment);
      if (tags?.[1]) node.color = tags[1] as NodeColor;
      if (tags?.[2]) sides.set(node, tags[2]);
    }
    if (comments.length > 0) comments = [];
    const [only] = node.children;
    const side = only && node.children.length === 1 && sides.get(only);
    if (side) node.children = side === 'left' ? [only, null] : [null, only];
  }

  for (skipComments(); at < text.length; skipComments()) {
    if (open.length === 0 && text[at] === ';') {
      at += 1;
      continue;
    }
    checkNodeCount(++count);
    const node = nodeAt('', at, at);
    (open.at(-1)?.children ?? roots).push(node);
    if (text[at] === '(') {
      for (const comment of comments.splice(0)) addDetail(node, 'Comment', comment);
      open.push(node);
      at += 1;
      continue;
    }
    finish(node);
    while (text[at] === ')' && open.length > 0) {
      at += 1;
      finish(open.pop() as OpenNode);
    }
    if (at === text.length || (text[at] === ';' && open.length > 0)) break;
    if (open.length > 0 && text[at] !== ',') throw expected('a comma or )', text, at);
    if (open.length > 0) at += 1;
    else if (text[at] !== ';' && !text.slice(roots.at(-1)?.range?.end, at).includes('\n')) {
      throw expected('a semicolon', text, at);
    } else if (at === node.range.start) throw expected('a tree', text, at);
  }
  if (open.length > 0) throw neverClosed(text, open[open.length - 1].range.start);
  for (const comment of roots.length > 0 ? comments : []) addDetail(roots[roots.length - 1], 'Comment', comment);
  // Sides and colours come from our own export of a search tree.
  const isPhylogeny = sides.size === 0 && !roots[0]?.color;
  return {
    roots: isPhylogeny ? pictured(roots, 'phylogeny') : roots,
    notices: underscores ? [UNDERSCORES] : [],
  };
}

/** Comments may nest. */
export function commentEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '[') depth += 1;
    else if (text[at] === ']' && --depth === 0) return at + 1;
  }
  throw neverClosed(text, start);
}

/** Inside quotes, a doubled quote stands for one. */
export function doubledQuoteEnd(text: string, start: number): number {
  const quote = text[start];
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 2)) {
    if (text[at + 1] !== quote) return at + 1;
  }
  throw neverClosed(text, start);
}
