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
const bareNameEnd = wordScanner('()[],:;\'"');

const [OPEN, CLOSE, COMMA, COLON, SEMICOLON, BRACKET, BRACKET_END, SPACE, APOSTROPHE, QUOTE] = Array.from(
  '(),:;[] \'"',
  (sign) => sign.charCodeAt(0),
);

/** A branch length is the node's value, and comments are details. Several trees are a forest. */
export function readNewick(text: string, { isOpaque }: ReadOptions = {}): Parsed {
  if (/^\s*#NEXUS/i.test(text)) throw errorAt('This is NEXUS, which is a format of its own', text, 0);
  const remarks = new Remarks(text);
  const tree = new PackedTree(text, {
    picture: 'phylogeny',
    spell: ['_', "'", '"'].some((sign) => text.includes(sign))
      ? (start, end) => nameOf(text.slice(start, end))
      : undefined,
    detailsOf: (node) => remarks.detailsOf(node),
  });
  scan(text, tree, remarks);
  const notices = text.includes('_') && hasUnderscores(tree) ? [UNDERSCORES] : [];
  if (isOpaque && remarks.ownTags.length === 0) return { roots: tree.roots(), notices };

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

function hasUnderscores(tree: PackedTree): boolean {
  for (let node = 1; node <= tree.count; node++) {
    const written = tree.text.slice(tree.get(node, Column.label), tree.get(node, Column.label + 1));
    if (written.includes('_') && !/^['"]/.test(written)) return true;
  }
  return false;
}

/** Writes the trees of the text. */
function scan(text: string, tree: PackedTree, remarks: Remarks): void {
  const open = [TOP];
  let at = skip(PREAMBLE, text, 0);
  while (at < text.length) {
    const start = at;
    const code = text.charCodeAt(at);
    if (code === BRACKET || isSpace(code)) {
      at = pastComments(text, at, remarks);
      continue;
    }
    if (open.length === 1 && code === SEMICOLON) {
      at += 1;
      continue;
    }
    const node = tree.add(open[open.length - 1], at);
    if (code === OPEN) {
      remarks.giveHeldTo(node, false);
      open.push(node);
      at += 1;
      continue;
    }
    at = finish(text, at, node, tree, remarks);
    while (open.length > 1 && text.charCodeAt(at) === CLOSE)
      at = finish(text, at + 1, open.pop() as number, tree, remarks);
    if (at === text.length) break;
    const sign = text.charCodeAt(at);
    if (open.length > 1) {
      if (sign === SEMICOLON) break;
      if (sign !== COMMA) throw expected('a comma or )', text, at);
      at += 1;
    } else if (
      sign !== SEMICOLON &&
      !text.slice(tree.rangeOf(tree.get(TOP, Column.lastChild)).end, at).includes('\n')
    ) {
      throw expected('a semicolon', text, at);
    } else if (at === start) throw expected('a tree', text, at);
  }
  if (open.length > 1) throw neverClosed(text, tree.get(open[open.length - 1], Column.range));
  if (tree.count > 0) remarks.giveHeldTo(tree.get(TOP, Column.lastChild), false);
}

/** Reads what follows a leaf's start or a closing bracket: name, lengths and comments. Returns where they end. */
function finish(text: string, from: number, node: number, tree: PackedTree, remarks: Remarks): number {
  // Nearly every node is a bare name, perhaps with a plain decimal, and then a comma or a bracket. That takes one pass.
  const nameEnd = bareNameEnd(text, from);
  const end = text.charCodeAt(nameEnd) === COLON ? decimalEnd(text, nameEnd + 1) : nameEnd;
  const next = text.charCodeAt(end);
  if ((next !== COMMA && next !== CLOSE) || end === nameEnd + 1) return finishAnyForm(text, from, node, tree, remarks);
  tree.setStretch(node, Column.label, from, nameEnd);
  if (end > nameEnd) tree.setStretch(node, Column.value, nameEnd + 1, end);
  tree.set(node, Column.range + 1, end);
  remarks.giveHeldTo(node, true);
  return end;
}

function finishAnyForm(text: string, from: number, node: number, tree: PackedTree, remarks: Remarks): number {
  const start = pastComments(text, from, remarks);
  const first = text.charCodeAt(start);
  const isQuoted = first === APOSTROPHE || first === QUOTE;
  let end = isQuoted ? doubledQuoteEnd(text, start) : wordEnd(text, start);
  // The standard has no spaces in a bare name, but files do.
  while (!isQuoted && text.charCodeAt(end) === SPACE && wordEnd(text, end + 1) > end + 1) end = wordEnd(text, end + 1);
  tree.setStretch(node, Column.label, start, end);
  let at = pastComments(text, end, remarks);
  for (let hasLength = false; text.charCodeAt(at) === COLON; at = pastComments(text, end, remarks)) {
    const number = pastComments(text, at + 1, remarks);
    end = wordEnd(text, number);
    if (end === number) continue;
    if (decimalEnd(text, number) !== end && !NUMBER.test(text.slice(number, end)))
      throw expected('a branch length', text, number);
    if (hasLength) remarks.add(node, number, end);
    else tree.setStretch(node, Column.value, number, end);
    hasLength = true;
  }
  tree.set(node, Column.range + 1, end);
  remarks.giveHeldTo(node, true);
  return at;
}

function pastComments(text: string, from: number, remarks: Remarks): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === BRACKET) {
      const start = at;
      at = commentEnd(text, at);
      remarks.hold(start, at);
    } else if (isSpace(code)) at += 1;
    else break;
  }
  return at;
}

/** Most lengths are plain decimals, which need no pattern. */
function decimalEnd(text: string, start: number): number {
  let at = start;
  for (let points = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? points++ > 0 || at === start : code < 48 || code > 57) break;
  }
  return at;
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
