import { isAlias, isCollection, isMap, isPair, isScalar, type ParsedNode } from 'yaml';
import type { Range } from '../../core/errors.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import { Document, itemKey, Kind, NO_KEY, type Spelling, UNLISTED_KEY } from '../shared/documents/document.ts';
import { expanded } from './aliases.ts';
import { composeYaml } from './syntax.ts';

const NULL = /^(?:|~|null|Null|NULL)$/;

/** Each document of a YAML stream is a value at the top. */
export function parseYaml(text: string): Document {
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const syntax = composeYaml(text.replace(/^[ \u00a0-]+|:\u00a0/gm, (found) => found.replaceAll('\u00a0', ' ')));
  // A value's origin is its number as it is written, before any alias is expanded.
  const [texts, keys, ranges]: [string[], string[], Range[]] = [[], [], []];
  const spelling: Spelling = {
    text: (_, origin) => texts[origin],
    unlistedKey: (origin) => keys[origin],
    memberRange: (_, origin) => ranges[origin],
  };
  const document = new Document(text, spelling, text.length / 16);
  const anchors = new Map<string, { node: ParsedNode; value?: number }>();
  const aliases = new Map<number, number>();
  const open: { readonly node: ParsedNode; next: number }[] = [];

  /** An alias takes the kind, the text and the range of its anchor, but none of its members yet. */
  function add(given: ParsedNode | null, key: number, keyNode: ParsedNode | null = null): void {
    const value = document.table.count;
    keys.push(keyText(keyNode));
    const anchor = isAlias(given) ? anchors.get(given.source) : undefined;
    const [start, end] = (given ?? keyNode ?? open[open.length - 1].node).range;
    if (isAlias(given) && (!anchor || open.some(({ node }) => node === anchor.node))) {
      const fault = anchor ? 'is inside its own anchor, which makes a cycle' : 'has no anchor before it';
      throw errorAt(`The alias *${shortened(given.source)} ${fault}`, text, start, end);
    }
    const node = anchor?.node ?? given;
    texts.push(textOf(node));
    ranges.push({ start: keyNode?.range[0] ?? start, end });
    document.add(kindOf(node, texts[value]), key, value, node?.range[0] ?? start, node?.range[1] ?? end);
    if (given?.anchor) anchors.set(given.anchor, { node: given, value });
    if (anchor?.value !== undefined) aliases.set(value, anchor.value);
    if (isCollection(given)) open.push({ node: given, next: 0 });
    else if (isCollection(node)) document.table.close();
  }

  function keyText(key: ParsedNode | null): string {
    if (!key) return '';
    if (isAlias(key)) return anchors.has(key.source) ? textOf(anchors.get(key.source)?.node) : `*${key.source}`;
    if (!isScalar(key)) return text.slice(key.range[0], key.range[1]).trim();
    if (key.anchor) anchors.set(key.anchor, { node: key });
    return key.source;
  }

  for (const top of syntax.documents) {
    anchors.clear();
    add(top, NO_KEY);
    for (let frame = open.at(-1); frame; frame = open.at(-1)) {
      const position = frame.next++;
      const item: unknown = isCollection(frame.node) ? frame.node.items[position] : undefined;
      if (isPair<ParsedNode | null, ParsedNode | null>(item))
        add(item.value && syntax.whole(item.value), UNLISTED_KEY, item.key);
      else if (item) add(syntax.whole(item as ParsedNode), itemKey(position));
      else {
        open.pop();
        document.table.close();
      }
    }
  }
  return aliases.size > 0 || keys.includes('<<') ? expanded(document, aliases, spelling) : document;
}

/** A tag of the document's own, such as `!Ref`, is part of what the value says. */
function textOf(node?: ParsedNode | null): string {
  const tag = node?.tag?.startsWith('!') ? node.tag : '';
  const source = isScalar(node) ? node.source : '';
  return tag && source ? `${tag} ${source}` : tag || source;
}

function kindOf(node: ParsedNode | null, text: string): number {
  if (isCollection(node)) return isMap(node) || isPair(node.items[0]) ? Kind.map : Kind.list;
  return isScalar(node) && (node.type !== 'PLAIN' || !NULL.test(text)) ? Kind.scalar : Kind.null;
}
