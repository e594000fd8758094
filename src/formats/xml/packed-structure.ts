import type { Parsed } from '../../protocol/format.ts';
import { isLabelKey } from '../shared/documents/hierarchy.ts';
import { Column, PackedTree, TOP } from '../shared/packed/packed-tree.ts';
import { findColumns } from '../shared/tables/parent-columns.ts';
import { HTML_PAGE } from './html.ts';
import { DONE, decoded, END, START, TEXT, XmlTokens } from './tokens.ts';

/** What an open element has shown so far, as bits. */
const [HAS_ATTRIBUTES, HAS_ELEMENTS, HAS_LABEL, HAS_RECORDS] = [1, 2, 4, 8];

/** The document as `structureOf` draws it, unless it may describe a tree. */
export function packStructure(text: string): Parsed | undefined {
  // An attribute's label is kept with its start negated, to tell it from an element's.
  const tree: PackedTree = new PackedTree(text, {
    picture: 'document',
    spell: (start, end) => (start < 0 ? `@${text.slice(-start, end)}` : decoded(text.slice(start, end))),
    isText: (node) => tree.get(node, Column.label) < 0,
  });
  const tokens = new XmlTokens(text);
  const names = new Names(text);
  const [nodes, facts] = [[TOP], [0]];
  let [recurs, hasRecordInRecord, hasUnlabelled] = [false, false, false];

  for (let token = tokens.next(); token !== DONE; ) {
    const { depth, start, end, textStart, textEnd } = tokens;
    if (token === START) {
      const node = tree.add(nodes[depth - 1], start);
      const { attributes, attributeCount, nameEnd } = tokens;
      tree.setStretch(node, Column.label, start + 1, nameEnd);
      nodes[depth] = node;
      facts[depth] = attributeCount > 0 ? HAS_ATTRIBUTES : 0;
      facts[depth - 1] |= HAS_ELEMENTS;
      recurs ||= tokens.isLikeParent;
      for (let at = 0; at < 4 * attributeCount; at += 4) {
        const attribute = tree.add(node, attributes[at]);
        tree.set(attribute, Column.range + 1, attributes[at + 3] + 1);
        tree.setStretch(attribute, Column.label, -attributes[at], attributes[at + 1]);
        tree.setStretch(attribute, Column.value, attributes[at + 2], attributes[at + 3]);
        if (!hasUnlabelled && names.isLabel(attributes[at], attributes[at + 1])) facts[depth] |= HAS_LABEL;
      }
    } else if (token === END) {
      const [node, own] = [nodes[depth + 1], facts[depth + 1]];
      tree.set(node, Column.range + 1, end);
      const isField = (own & (HAS_ATTRIBUTES | HAS_ELEMENTS)) === 0;
      if (!isField) facts[depth] |= HAS_RECORDS;
      else if (!hasUnlabelled && names.isLabel(tree.get(node, Column.label), tree.get(node, Column.label + 1)))
        facts[depth] |= HAS_LABEL;
      // The outermost element may be a mere wrapper, so it proves nothing.
      if (depth > 0 && own & HAS_RECORDS) {
        hasRecordInRecord = true;
        hasUnlabelled ||= (own & HAS_LABEL) === 0;
      }
    } else if (token === TEXT) {
      facts[depth] |= HAS_LABEL;
      token = tokens.next();
      if (token === END && (facts[depth] & HAS_ELEMENTS) === 0)
        tree.setStretch(nodes[depth], Column.value, textStart, textEnd);
      else {
        const node = tree.add(nodes[depth], start);
        tree.set(node, Column.range + 1, end);
        tree.setStretch(node, Column.label, textStart, textEnd);
      }
      continue;
    } else return undefined;
    token = tokens.next();
  }
  // Records describe a tree only if each has a label and some lie in their own kind, or if they are rows with a parent.
  const isNoTree = hasUnlabelled || (!recurs && (hasRecordInRecord || !findColumns(names.all)));
  const isOwn = HTML_PAGE.test(text) || (isNoTree && !tokens.hasBranches);
  return isOwn ? { roots: tree.roots(), notices: [] } : undefined;
}

/** The names of the attributes and plain elements that were met. */
class Names {
  readonly #text: string;
  readonly #isLabel = new Map<string, boolean>([['text', true]]);

  constructor(text: string) {
    this.#text = text;
  }

  get all(): string[] {
    return [...this.#isLabel.keys()];
  }

  isLabel(start: number, end: number): boolean {
    const name = this.#text.slice(start, end);
    const known = this.#isLabel.get(name);
    if (known !== undefined) return known;
    this.#isLabel.set(name, isLabelKey(name));
    return isLabelKey(name);
  }
}
