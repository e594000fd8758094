import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { NUMBER } from '../shared/number.ts';
import { FIRST_COLUMN, NodeTable, TOP } from '../shared/packed/node-table.ts';
import { type PackedTree, rootsOf, unpacked } from '../shared/packed/packed-tree.ts';
import { expected, isSpace, neverClosed, skip, wordScanner } from '../shared/scan.ts';
import { bareLabel, PREAMBLE } from './patterns.ts';
import { Remarks } from './remarks.ts';

const UNDERSCORES =
  'As Newick defines, an underscore in an unquoted name is a space. A code with digits keeps its own.';

/** Each is the column of a stretch's start, and the next is that of its end. A length that ends at 0 is none. */
const [NAME, LENGTH] = [FIRST_COLUMN, FIRST_COLUMN + 2];

const wordEnd = wordScanner('()[],:;');
const bareNameEnd = wordScanner('()[],:;\'"');

const [OPEN, CLOSE, COMMA, COLON, SEMICOLON, BRACKET, BRACKET_END, SPACE, APOSTROPHE, QUOTE] = Array.from(
  '(),:;[] \'"',
  (sign) => sign.charCodeAt(0),
);

/** A branch length is the node's value, and comments are details. Several trees are a forest. */
export function readNewick(text: string, options: ReadOptions = {}): Parsed {
  if (/^\s*#NEXUS/i.test(text)) throw errorAt('This is NEXUS, which is a format of its own', text, 0);
  const remarks = new Remarks(text);
  const table = new NodeTable(4, text.length / 8);
  scan(text, table, remarks);
  const written = (node: number, column: number): string =>
    text.slice(table.get(node, column), table.get(node, column + 1));
  const isVerbatim = !['_', "'", '"'].some((sign) => text.includes(sign));
  const tree: PackedTree = {
    size: table.count,
    roots: table.childrenOf(TOP),
    picture: 'phylogeny',
    children: (node) => table.childrenOf(node),
    label: (node) => (isVerbatim ? written(node, NAME) : nameOf(written(node, NAME))),
    value: (node) => (table.get(node, LENGTH + 1) > 0 ? written(node, LENGTH) : undefined),
    range: (node) => table.rangeOf(node),
    details: (node) => remarks.detailsOf(node),
  };
  let hasUnderscores = false;
  for (let node = text.includes('_') ? 0 : table.count; node < table.count && !hasUnderscores; node++)
    hasUnderscores = /^(?!['"])(?=.*_)\D*$/.test(written(node, NAME));
  const roots = remarks.ownTags.size > 0 ? withOwnTags(tree, remarks) : rootsOf(tree, options);
  return { roots, notices: hasUnderscores ? [UNDERSCORES] : [] };
}

/** Sides and colours come from our own export of a search tree. */
function withOwnTags(tree: PackedTree, { ownTags }: Remarks): PlainNode[] {
  const hasSides = [...ownTags.values()].some(({ side }) => side);
  return unpacked({
    ...tree,
    picture: hasSides || ownTags.get(tree.roots[0])?.color ? undefined : tree.picture,
    color: (node) => ownTags.get(node)?.color,
    children(node) {
      const children = tree.children(node);
      const side = children.length === 1 && ownTags.get(node + 1)?.side;
      return side ? (side === 'left' ? [node + 1, null] : [null, node + 1]) : children;
    },
  });
}

function nameOf(written: string): string {
  const quote = written.charAt(0);
  if (quote !== "'" && quote !== '"') return bareLabel(written);
  const inside = written.slice(1, -1);
  return inside.includes(quote) ? inside.replaceAll(quote + quote, quote) : inside;
}

function setStretch(table: NodeTable, node: number, column: number, start: number, end: number): void {
  table.set(node, column, start);
  table.set(node, column + 1, end);
}

/** Writes the trees of the text. */
function scan(text: string, table: NodeTable, remarks: Remarks): void {
  let root = TOP;
  let at = skip(PREAMBLE, text, 0);
  while (at < text.length) {
    const start = at;
    const code = text.charCodeAt(at);
    if (code === BRACKET || isSpace(code)) {
      at = pastComments(text, at, remarks);
      continue;
    }
    if (table.top === TOP && code === SEMICOLON) {
      at += 1;
      continue;
    }
    const node = table.add(at, at);
    checkNodeCount(table.count);
    if (table.top === TOP) root = node;
    if (code === OPEN) {
      remarks.giveHeldTo(node, false);
      table.open();
      at += 1;
      continue;
    }
    at = finish(text, at, node, table, remarks);
    while (table.top !== TOP && text.charCodeAt(at) === CLOSE) at = finish(text, at + 1, table.close(), table, remarks);
    if (at === text.length) break;
    const sign = text.charCodeAt(at);
    if (table.top !== TOP) {
      if (sign === SEMICOLON) break;
      if (sign !== COMMA) throw expected('a comma or )', text, at);
      at += 1;
    } else if (sign !== SEMICOLON && !text.slice(table.endOf(root), at).includes('\n')) {
      throw expected('a semicolon', text, at);
    } else if (at === start) throw expected('a tree', text, at);
  }
  if (table.top !== TOP) throw neverClosed(text, table.startOf(table.top));
  if (root !== TOP) remarks.giveHeldTo(root, false);
}

/** Reads what follows a leaf's start or a closing bracket: name, lengths and comments. Returns where they end. */
function finish(text: string, from: number, node: number, table: NodeTable, remarks: Remarks): number {
  // Nearly every node is a bare name, perhaps with a plain decimal, and then a comma or a bracket. That takes one pass.
  const nameEnd = bareNameEnd(text, from);
  const end = text.charCodeAt(nameEnd) === COLON ? decimalEnd(text, nameEnd + 1) : nameEnd;
  const next = text.charCodeAt(end);
  if ((next !== COMMA && next !== CLOSE) || end === nameEnd + 1) return finishAnyForm(text, from, node, table, remarks);
  setStretch(table, node, NAME, from, nameEnd);
  if (end > nameEnd) setStretch(table, node, LENGTH, nameEnd + 1, end);
  table.setEnd(node, end);
  remarks.giveHeldTo(node, true);
  return end;
}

function finishAnyForm(text: string, from: number, node: number, table: NodeTable, remarks: Remarks): number {
  const start = pastComments(text, from, remarks);
  const first = text.charCodeAt(start);
  const isQuoted = first === APOSTROPHE || first === QUOTE;
  let end = isQuoted ? doubledQuoteEnd(text, start) : wordEnd(text, start);
  // The standard has no spaces in a bare name, but files do.
  while (!isQuoted && text.charCodeAt(end) === SPACE && wordEnd(text, end + 1) > end + 1) end = wordEnd(text, end + 1);
  setStretch(table, node, NAME, start, end);
  let at = pastComments(text, end, remarks);
  for (let hasLength = false; text.charCodeAt(at) === COLON; at = pastComments(text, end, remarks)) {
    const number = pastComments(text, at + 1, remarks);
    end = wordEnd(text, number);
    if (end === number) continue;
    if (decimalEnd(text, number) !== end && !NUMBER.test(text.slice(number, end)))
      throw expected('a branch length', text, number);
    if (hasLength) remarks.hold(number, end);
    else setStretch(table, node, LENGTH, number, end);
    hasLength = true;
  }
  table.setEnd(node, end);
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
