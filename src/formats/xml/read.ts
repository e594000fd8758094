import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { InputError } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { describedTree } from '../shared/documents/described-tree.ts';
import { nodeAt, pictured } from '../shared/nodes.ts';
import { skip, skipSpace } from '../shared/scan.ts';
import { ownText, parseElements } from '../shared/xml/elements.ts';
import { HTML_PAGE, looksLikeHtml, readHtml } from './html.ts';
import { recordsOf } from './records.ts';

const ATTRIBUTE = /[^=]+=\s*(?:"[^"]*"|'[^']*')/y;

/** The tree that the elements describe, or else the document's own structure. */
export function readXml(text: string, options: ReadOptions): Parsed {
  return orHtml(text, HTML_PAGE.test(text) ? ownStructure : () => describedOrOwn(text, options));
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
      node.children.push({ label: `@${name}`, value, isText: true, children: [], range: { start, end } });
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
