import type { Parsed } from '../../protocol/format.ts';
import { hierarchyOf } from '../shared/documents/hierarchy.ts';
import { NUMBER } from '../shared/number.ts';
import { Column, PackedTree } from '../shared/packed/packed-tree.ts';
import { Records } from '../shared/packed/records.ts';
import { parseElements } from '../shared/xml/elements.ts';
import { HTML_PAGE } from './html.ts';
import { packStructure } from './packed-structure.ts';
import { recordsOf } from './records.ts';
import { DONE, decoded, END, START, TEXT, XmlTokens } from './tokens.ts';

/** Plain XML, as a tree of records or else as its own structure. */
export function fastParseXml(text: string): Parsed | undefined {
  if (!XmlTokens.mayRead(text)) return undefined;
  return (HTML_PAGE.test(text) ? undefined : packRecords(text)) ?? packStructure(text);
}

/** Elements that each have a label, in an attribute or a first child, and of which some lie inside their own kind. */
function packRecords(text: string): Parsed | undefined {
  const tree: PackedTree = new PackedTree(text, {
    spell: text.includes('&') ? (start, end) => decoded(text.slice(start, end)) : undefined,
    isText: (node) => NUMBER.test(tree.textAt(node, Column.label) ?? ''),
    detailsOf(node) {
      const own = tree.ownText(node);
      return hierarchyOf(recordsOf(parseElements(own).elements, 0) ?? [], 'children', own)[0]?.details;
    },
  });
  const records = new Records(tree, /^[\w:-]+$/);
  const tokens = new XmlTokens(text);
  const scalar = (keyStart: number, keyEnd: number, start: number, end: number): boolean => {
    const field = records.fieldAt(keyStart, keyEnd);
    return field !== undefined && records.scalar(field, start, end);
  };
  let recurs = false;
  for (let token = tokens.next(); token !== DONE; ) {
    if (token === END) {
      if (records.depth > 0 && !records.close(tokens.end)) return undefined;
      token = tokens.next();
      continue;
    }
    if (token !== START) return undefined;
    const { start, nameEnd, attributes, attributeCount, isLikeParent, depth } = tokens;
    if (attributeCount > 0) {
      recurs ||= isLikeParent && records.depth > 0;
      records.open(start);
      for (let at = 0; at < 4 * attributeCount; at += 4)
        if (!scalar(attributes[at], attributes[at + 1], attributes[at + 2], attributes[at + 3])) return undefined;
      token = tokens.next();
      continue;
    }
    token = tokens.next();
    if (token === TEXT) {
      const isField =
        !isLikeParent &&
        records.depth > 0 &&
        !records.hasChild &&
        scalar(start + 1, nameEnd, tokens.textStart, tokens.textEnd);
      if (!isField || tokens.next() !== END) return undefined;
      token = tokens.next();
    } else if (token !== START) return undefined;
    // An outermost element with no field of its own only wraps the roots.
    else if (depth > 1 || startsField(text, tokens)) {
      recurs ||= isLikeParent && records.depth > 0;
      records.open(start);
    }
  }
  return recurs && !tokens.hasBranches ? records.parsed() : undefined;
}

function startsField(text: string, { attributeCount, end }: XmlTokens): boolean {
  return attributeCount === 0 && text[text.indexOf('<', end) + 1] === '/';
}
