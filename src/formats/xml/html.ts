import type { InputError } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { entityNamed } from '../shared/entities.ts';
import { nodeAt, type OpenNode, pictured } from '../shared/nodes.ts';
import { expected, neverClosed, skip, skipSpace } from '../shared/scan.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const BLOCKS =
  'address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr main nav ol p pre section table ul';
const VOID = words('area base br col embed hr img input link meta source track wbr');
const RAW_TEXT = words('script style');
const FIRST_TAGS = words(`${BLOCKS} html head body meta link script style a span button label select li tr img input`);
/** The elements that need no end tag, each with the start tags that end it. */
const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    html: '',
    body: '',
    head: 'body',
    p: `${BLOCKS} li dt dd td th tr`,
    li: 'li',
    dt: 'dt dd',
    dd: 'dt dd',
    option: 'option optgroup',
    optgroup: 'optgroup',
    thead: 'tbody tfoot',
    tbody: 'tbody tfoot',
    tfoot: '',
    tr: 'tr tbody tfoot',
    td: 'td th tr tbody tfoot',
    th: 'td th tr tbody tfoot',
  }).map(([name, enders]) => [name, words(enders)]),
);

const MARKUP = /<(?:(\/?)([a-z][^\s/<>]*)|!--|[!?])/gi;
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?/y;
const TAG_END = /\/?>/y;

export function looksLikeHtml(text: string): boolean {
  const top = text
    .trimStart()
    .slice(0, 2000)
    .replace(/<!--.*?-->/gs, '');
  const first = /<(\?xml|!doctype html|[a-z][\w:-]*)/i.exec(top)?.[1].toLowerCase() ?? '';
  return first === '!doctype html' || FIRST_TAGS.has(first);
}

/** HTML as it is written, drawn as XML is. Unlike a browser it adds no element, and mends no missing end tag. */
export function readHtml(text: string): Parsed {
  const roots: PlainNode[] = [];
  const open: OpenNode[] = [];
  const unknown = new Set<string>();
  const texts = new Set<PlainNode | null>();
  let count = 0;

  function add(node: PlainNode, parent: PlainNode | undefined = open.at(-1)): void {
    checkNodeCount(++count);
    (parent?.children ?? roots).push(node);
  }

  function addText(start: number, end: number): void {
    const written = text.slice(start, end).trim();
    if (!written) return;
    const node = nodeAt(RAW_TEXT.has(open.at(-1)?.label ?? '') ? written : decoded(written, unknown), start, end);
    texts.add(node);
    add(node);
  }

  function close(end: number): void {
    const node = open.pop() as OpenNode;
    node.range.end = end;
    const content = node.children.filter((child) => texts.has(child) || !child?.label.startsWith('@'));
    if (content.length === 1 && texts.has(content[0])) node.value = node.children.pop()?.label;
  }

  /** Closes elements whose end tag is optional, down to the one named. */
  function closeImplied(name: string | undefined, at: number): void {
    for (let top = open.at(-1); top && top.label !== name; top = open.at(-1)) {
      if (!ENDED_BY.has(top.label)) throw missingEnd(top, text);
      close(at);
    }
  }

  function startTag(name: string, start: number, from: number): number {
    while (ENDED_BY.get(open.at(-1)?.label ?? '')?.has(name)) close(start);
    const node = nodeAt(name, start, from);
    add(node);
    open.push(node);
    let at = skipSpace(text, from);
    for (; skip(TAG_END, text, at) === at; at = skipSpace(text, ATTRIBUTE.lastIndex)) {
      ATTRIBUTE.lastIndex = at;
      const found = ATTRIBUTE.exec(text);
      if (!found) throw expected('an attribute or >', text, at);
      const value = found[2] ?? found[3] ?? found[4];
      add({ ...nodeAt(`@${found[1]}`, at, ATTRIBUTE.lastIndex), value: value && decoded(value, unknown) }, node);
    }
    const end = skip(TAG_END, text, at);
    if (VOID.has(name) || text[at] === '/') close(end);
    return end;
  }

  let at = 0;
  while (at < text.length) {
    const inside = open.at(-1)?.label ?? '';
    const pattern = RAW_TEXT.has(inside) ? new RegExp(`<(/)(${inside})\\b`, 'gi') : MARKUP;
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    addText(at, found?.index ?? text.length);
    if (!found) break;
    const name = found[2]?.toLowerCase();
    if (name && !found[1]) {
      at = startTag(name, found.index, pattern.lastIndex);
      continue;
    }
    const closer = found[0] === '<!--' ? '-->' : '>';
    const end = text.indexOf(closer, pattern.lastIndex);
    if (end < 0) throw neverClosed(text, found.index);
    at = end + closer.length;
    if (!name || VOID.has(name)) continue;
    if (open.findLastIndex(({ label }) => label === name) < 0) {
      throw errorAt(`This end tag closes no ${shortened(name)}`, text, found.index, at);
    }
    closeImplied(name, found.index);
    close(at);
  }
  closeImplied(undefined, text.length);
  const entities = unknown.size > 0 ? [`Entities not expanded: ${shortened([...unknown].join(' '), 60)}`] : [];
  return { roots: pictured(roots, 'document'), notices: ['Read as HTML.', ...entities] };
}

function missingEnd({ label, range }: OpenNode, text: string): InputError {
  return errorAt(`Missing end tag for element ${shortened(label)}`, text, range.start, range.end);
}

function decoded(written: string, unknown: Set<string>): string {
  return written.replace(/&(#?\w+);/g, (entity, name: string) => {
    const sign = entityNamed(name);
    if (sign === undefined) unknown.add(entity);
    return sign ?? entity;
  });
}

/** A text that begins like this is a page, whose elements are never the records of some other tree. */
export const HTML_PAGE = /^\s*<(?:!doctype html|html|body|div|span)[\s>]/i;
