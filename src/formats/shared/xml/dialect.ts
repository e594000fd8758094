import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { errorAt } from '../../../core/places.ts';
import type { Picture, PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../../../protocol/format.ts';
import { addDetail, nodeAt, pictured } from '../nodes.ts';
import { elementsIn, localName, ownText, parseElements } from './elements.ts';

/** Outliners and feed readers write a bare `&`, which XML forbids. A noncharacter of the same length stands in for it. */
const BARE_AMPERSAND = /<!\[CDATA\[[\s\S]*?\]\]>|&(?!#?\w+;)/g;
const AMPERSAND = '\ufdd0';

/** A kind of XML whose tree is made of one kind of element. */
interface Dialect {
  readonly element: string;
  readonly picture: Picture;
  /** Where a node's label may be, the best first: attributes, or paths to elements inside it. */
  readonly labels: readonly string[];
  readonly value?: string;
}

/** All the text inside an element, with a space where elements meet. */
function textIn(element: XmlElement): string {
  const pieces: string[] = [];
  const pending: XmlElement['children'] = [element];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next instanceof XmlText) pieces.push(next.text);
    else if (next instanceof XmlElement) for (const child of next.children.toReversed()) pending.push(child);
  }
  return pieces.join(' ').replace(/\s+/g, ' ').trim();
}

/** An element's attributes and the elements inside it that are no nodes, by name; those one further in as `a/b`. */
function fieldsOf(element: XmlElement, nodeName: string): [string, string][] {
  const others = elementsIn(element).filter((child) => localName(child) !== nodeName);
  const inner = others.flatMap((child): [string, string][] => {
    const { TYPE, NAME, VALUE } = child.attributes;
    const name = TYPE ? `${localName(child)} ${TYPE.toLowerCase()}` : localName(child);
    if (NAME && VALUE) return [[NAME, VALUE]];
    if (TYPE || elementsIn(child).length === 0)
      return [[name, textIn(child) || Object.values(child.attributes).join(' ')]];
    return [
      [name, ownText(child)],
      ...elementsIn(child).map((part): [string, string] => [`${name}/${localName(part)}`, textIn(part)]),
    ];
  });
  const fields: [string, string][] = [];
  const { attributes } = element;
  for (const name of Object.keys(attributes)) if (attributes[name]) fields.push([name, attributes[name]]);
  if (element.children.length > 0) inner.push(['Text', ownText(element)]);
  for (const field of inner) if (field[1]) fields.push(field);
  for (const field of fields) if (field[1].includes(AMPERSAND)) field[1] = field[1].replaceAll(AMPERSAND, '&');
  return fields;
}

function labelAmong(fields: readonly [string, string][], labels: readonly string[]): [string, string] | undefined {
  for (const name of labels) for (const field of fields) if (field[0] === name) return field;
  return undefined;
}

function outerFieldsOf(element: XmlElement): [string, string][] {
  const text = ownText(element).replaceAll(AMPERSAND, '&');
  return text ? [[localName(element), text]] : [];
}

export function readXmlDialect(text: string, { element: nodeName, picture, labels, value }: Dialect): Parsed {
  const { elements, shift, notices } = parseElements(
    text.replace(BARE_AMPERSAND, (found) => (found === '&' ? AMPERSAND : found)),
  );
  const roots: PlainNode[] = [];
  /** What the document says of itself, such as its title, goes to the next root. */
  const about: [string, string][] = [];
  const pending = elements.toReversed().map((element): [XmlElement, PlainNode?] => [element]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [element, parent] = next;
    let node = parent;
    if (!parent && localName(element) !== nodeName) about.push(...outerFieldsOf(element));
    if (localName(element) === nodeName) {
      const fields = fieldsOf(element, nodeName);
      const label = labelAmong(fields, labels);
      node = nodeAt(label?.[1] ?? '', element.start + shift, element.end + shift);
      for (const field of fields) {
        if (field[0] === value) node.value = field[1];
        else if (field !== label) addDetail(node, ...field);
      }
      if (!parent) for (const field of about.splice(0)) addDetail(node, ...field);
      (parent?.children ?? roots).push(node);
    }
    for (const child of elementsIn(element).reverse()) pending.push([child, node]);
  }
  if (roots.length === 0) throw errorAt(`This document has no <${nodeName}> element`, text, shift);
  for (const field of about) addDetail(roots[roots.length - 1], ...field);
  return { roots: pictured(roots, picture), notices };
}
