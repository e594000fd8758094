import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { InputError, messageOf } from '../../core/errors.ts';
import { checkInputSize, checkNodeCount } from '../../core/limits.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { describedTree } from '../shared/documents/described-tree.ts';
import { nodeAt, type Parsed, pictured, type ReadOptions } from '../shared/nodes.ts';
import { offsetOf, parserError } from '../shared/parser-error.ts';
import { skip, skipSpace } from '../shared/scan.ts';
import { looksLikeHtml, readHtml } from './html.ts';
import { ownText, recordsOf } from './records.ts';

const ENTITY_DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;
const DECLARATION = /<\?xml[^>]*>/y;
const ATTRIBUTE = /[^=]+=\s*(?:"[^"]*"|'[^']*')/y;
const WRAPPER = '_roots';

/** The tree that the elements describe, or else the document's own structure. */
export function readXml(text: string, options: ReadOptions): Parsed {
  return orHtml(
    text,
    /^\s*<(?:!doctype html|html|body|div|span)[\s>]/i.test(text) ? ownStructure : () => describedOrOwn(text, options),
  );
}

export function readXmlStructure(text: string): Parsed {
  return orHtml(text, ownStructure);
}

/** Most HTML is not well-formed XML. */
function orHtml(text: string, read: (text: string) => Parsed): Parsed {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof InputError && error.place && looksLikeHtml(text)) return readHtml(text);
    throw error;
  }
}

function describedOrOwn(text: string, options: ReadOptions): Parsed {
  const { elements, shift, notices } = parseElements(text);
  const records = recordsOf(elements, shift);
  const described = records && describedTree(records, text, options);
  if (!described) return { roots: structureOf(elements, shift, text), notices };
  return { ...described, notices: [...notices, ...described.notices] };
}

function ownStructure(text: string): Parsed {
  const { elements, shift, notices } = parseElements(text);
  return { roots: structureOf(elements, shift, text), notices };
}

/** `shift` turns an offset of the parser into one of the text. */
export function parseElements(text: string): { elements: XmlElement[]; shift: number; notices: string[] } {
  let tags = 0;
  for (const _ of text.matchAll(/<[^/!?]/g)) checkNodeCount(++tags);

  // XML allows nothing before its declaration, and only one root; pasted text often has more.
  let shift = skipSpace(text, 0);
  let xml = text.slice(shift);
  const faultOffset = (error: unknown) => shift + unitsIn(xml, offsetOf(error));
  try {
    try {
      return { ...parseDocument(xml), shift };
    } catch (error) {
      if (!messageOf(error).startsWith('Extra content') || text[faultOffset(error)] !== '<') throw error;
      const start = skip(DECLARATION, text, shift);
      shift = start - `<${WRAPPER}>`.length;
      xml = `<${WRAPPER}>${text.slice(start)}</${WRAPPER}>`;
      const { elements, notices } = parseDocument(xml);
      if (ownText(elements[0]))
        notices.push(`Text between the roots is left out: "${shortened(ownText(elements[0]))}".`);
      return { elements: elements[0].children.filter((child) => child instanceof XmlElement), shift, notices };
    }
  } catch (error) {
    const stray = messageOf(error).startsWith(`Missing end tag for element ${WRAPPER} `);
    throw parserError(stray ? new Error('This end tag closes nothing') : error, text, faultOffset(error));
  }
}

/** The parser's errors count code points, and offsets count UTF-16 units. */
function unitsIn(text: string, codePoints: number): number {
  let units = 0;
  for (let left = codePoints; left > 0; left--) units += (text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  return units;
}

/** Entities of the document's own DTD are replaced one level deep. None is ever fetched. */
function parseDocument(xml: string): { elements: XmlElement[]; notices: string[] } {
  const declared = new Map(Array.from(xml.matchAll(ENTITY_DECLARATION), (m) => [`&${m[1]};`, m[2] ?? m[3]]));
  const unknown = new Set<string>();
  let size = xml.length;
  const { root } = parseXml(xml, {
    includeOffsets: true,
    resolveUndefinedEntity(entity) {
      const replacement = declared.get(entity) ?? entity;
      if (replacement.includes('&')) unknown.add(entity);
      size += replacement.length;
      checkInputSize(size);
      return replacement;
    },
  });
  const notices = unknown.size > 0 ? [`Entities not expanded in full: ${shortened([...unknown].join(' '), 60)}`] : [];
  return { elements: root ? [root] : [], notices };
}

/** An attribute is a leaf `@name=value`. An element that holds only text reads `name=text`. */
function structureOf(elements: readonly XmlElement[], shift: number, text: string): PlainNode[] {
  const pending: [XmlElement, PlainNode][] = [];
  let count = 0;

  function nodeOf(label: string, { start, end }: XmlElement | XmlText): PlainNode {
    checkNodeCount(++count);
    return nodeAt(label, start + shift, end + shift);
  }

  function elementNode(element: XmlElement): PlainNode {
    const node = nodeOf(element.name, element);
    pending.push([element, node]);
    return node;
  }

  const roots = elements.map(elementNode);
  for (const [element, node] of pending) {
    // The parser gives attributes no offsets, but keeps their order.
    let end = element.start + shift + `<${element.name}`.length;
    for (const [name, value] of Object.entries(element.attributes)) {
      const start = skipSpace(text, end);
      end = skip(ATTRIBUTE, text, start);
      node.children.push({ label: `@${name}`, value, children: [], range: { start, end } });
      checkNodeCount(++count);
    }
    if (!element.children.some((child) => child instanceof XmlElement)) {
      if (ownText(element)) node.value = ownText(element);
      continue;
    }
    for (const child of element.children) {
      if (child instanceof XmlElement) node.children.push(elementNode(child));
      else if (child instanceof XmlText && child.text.trim()) node.children.push(nodeOf(child.text.trim(), child));
    }
  }
  return pictured(roots, 'document');
}
