import { errorAt } from '../../core/errors.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { pictured } from '../shared/nodes.ts';
import { NUMBER } from '../shared/number.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { expected, isSpace, neverClosed, skip, wordScanner } from '../shared/scan.ts';
import { PREAMBLE } from './patterns.ts';
import { Remarks } from './remarks.ts';

const UNDERSCORES = 'As Newick defines, an underscore in an unquoted name is a space.';

const wordEnd = wordScanner('()[],:;');

const [OPEN, CLOSE, COMMA, COLON, SEMICOLON, BRACKET, BRACKET_END] = Array.from('(),:;[]', (sign) =>
  sign.charCodeAt(0),
);

/** A branch length is the node's value, and comments are details. Several trees are a forest. */
export function readNewick(text: string, { isReadOnly }: ReadOptions = {}): Parsed {
  if (/^\s*#NEXUS/i.test(text)) throw errorAt('This is NEXUS, which is a format of its own', text, 0);
  const remarks = new Remarks(text);
  const tree = new PackedTree(text, {
    picture: 'phylogeny',
    spell: /[_'"]/.test(text) ? (start, end) => nameOf(text.slice(start, end)) : undefined,
    detailsOf: (node) => remarks.detailsOf(node),
  });
  const notices = scan(text, tree, remarks) ? [UNDERSCORES] : [];
  if (isReadOnly && remarks.ownTags.length === 0) return { roots: tree.roots(), notices };

  // Sides and colours come from our own export of a search tree.
  const nodes = tree.unpacked();
  const roots = nodes[TOP].children as PlainNode[];
  const sides = new Map<PlainNode | null, string>();
  for (const { node, color, side } of remarks.ownTags) {
    if (color) nodes[node].color = color;
    if (side) sides.set(nodes[node], side);
  }
  for (const node of sides.size > 0 ? nodes.slice(1) : []) {
    const [only] = node.children;
    if (node.children.length === 1 && sides.has(only))
      node.children = sides.get(only) === 'left' ? [only, null] : [null, only];
  }
  return { roots: sides.size === 0 && !roots[0]?.color ? pictured(roots, 'phylogeny') : roots, notices };
}

function nameOf(written: string): string {
  const [quote] = written;
  return quote === "'" || quote === '"'
    ? written.slice(1, -1).replaceAll(quote + quote, quote)
    : written.replaceAll('_', ' ');
}

/** Writes the trees of the text. Returns whether an unquoted name has an underscore. */
function scan(text: string, tree: PackedTree, remarks: Remarks): boolean {
  const open = [TOP];
  let underscore = text.indexOf('_');
  let hasUnderscores = false;
  let at = skip(PREAMBLE, text, 0);

  /** Passes spaces and comments, and returns the code of what follows them. */
  function next(): number {
    for (;;) {
      const code = text.charCodeAt(at);
      if (code === BRACKET) {
        const start = at;
        at = commentEnd(text, at);
        remarks.hold(start, at);
      } else if (isSpace(code)) at += 1;
      else return code;
    }
  }

  /** Reads what follows a leaf's start or a closing bracket: name, lengths and comments. */
  function finish(node: number): void {
    next();
    const start = at;
    if (text[at] === "'" || text[at] === '"') at = doubledQuoteEnd(text, at);
    else {
      // The standard has no spaces in a bare name, but files do.
      at = wordEnd(text, at);
      while (text[at] === ' ' && wordEnd(text, at + 1) > at + 1) at = wordEnd(text, at + 1);
      if (!hasUnderscores && underscore >= 0 && underscore < start) underscore = text.indexOf('_', start);
      hasUnderscores ||= underscore >= start && underscore < at;
    }
    tree.setStretch(node, Column.label, start, at);
    tree.set(node, Column.range + 1, at);
    while (next() === COLON) {
      at += 1;
      next();
      const from = at;
      at = wordEnd(text, from);
      if (at > from && !isLength(text, from, at)) throw expected('a branch length', text, from);
      if (at > from && tree.get(node, Column.value + 1) === 0) tree.setStretch(node, Column.value, from, at);
      else if (at > from) remarks.add(node, from, at);
      tree.set(node, Column.range + 1, at);
    }
    remarks.giveHeldTo(node, true);
  }

  for (let code = next(); at < text.length; code = next()) {
    if (open.length === 1 && code === SEMICOLON) {
      at += 1;
      continue;
    }
    const start = at;
    const node = tree.add(open[open.length - 1], at);
    if (code === OPEN) {
      remarks.giveHeldTo(node, false);
      open.push(node);
      at += 1;
      continue;
    }
    finish(node);
    while (text.charCodeAt(at) === CLOSE && open.length > 1) {
      at += 1;
      finish(open.pop() as number);
    }
    const sign = text.charCodeAt(at);
    if (at === text.length || (sign === SEMICOLON && open.length > 1)) break;
    if (open.length > 1 && sign !== COMMA) throw expected('a comma or )', text, at);
    if (open.length > 1) at += 1;
    else if (sign !== SEMICOLON && !text.slice(tree.rangeOf(tree.get(TOP, Column.lastChild)).end, at).includes('\n')) {
      throw expected('a semicolon', text, at);
    } else if (at === start) throw expected('a tree', text, at);
  }
  if (open.length > 1) throw neverClosed(text, tree.get(open[open.length - 1], Column.range));
  if (tree.count > 0) remarks.giveHeldTo(tree.get(TOP, Column.lastChild), false);
  return hasUnderscores;
}

/** Most lengths are plain decimals, which need no pattern. */
function isLength(text: string, start: number, end: number): boolean {
  let points = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? points++ > 0 || at === start : code < 48 || code > 57) return NUMBER.test(text.slice(start, end));
  }
  return true;
}

/** Comments may nest. */
export function commentEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BRACKET) depth += 1;
    else if (code === BRACKET_END && --depth === 0) return at + 1;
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
