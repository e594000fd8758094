import type { XmlElement } from '@rgrove/parse-xml';
import { append, type Datum, datumOf } from '../shared/documents/datum.ts';
import { isLabelKey } from '../shared/documents/hierarchy.ts';
import { elementsIn, ownText } from '../shared/xml/elements.ts';

const SIDE = /^(?:left|right)$/i;
const CHILDREN = /^children$/i;

function hasAttributes(element: XmlElement): boolean {
  return Object.keys(element.attributes).length > 0;
}

/** An element such as `<name>Ada</name>`. */
function isField(element: XmlElement): boolean {
  return !hasAttributes(element) && elementsIn(element).length === 0;
}

/** An element such as `<rows>`, which only holds others. */
function isWrapper(element: XmlElement): boolean {
  const inside = elementsIn(element);
  const isPart = (child: XmlElement) => isField(child) || SIDE.test(child.name);
  const onlyNamespaces = Object.keys(element.attributes).every((name) => /^(?:xmlns|xsi:)/.test(name));
  return inside.length > 0 && onlyNamespaces && !ownText(element) && !inside.some(isPart);
}

/**
 * Elements as JSON would hold them: attributes and plain elements are fields, and the others are `children`.
 * `undefined` unless the elements are the nodes of a tree: each has a label, and they lie flat (as rows do), or
 * nest in their own kind, or in `<children>`, `<left>` and `<right>`.
 */
export function recordsOf(elements: readonly XmlElement[], shift: number): Datum[] | undefined {
  const pending: [XmlElement, Datum][] = [];
  let nests = false;
  let recurs = false;

  function datumFor(kind: Datum['kind'], key: string, text: string, { start, end }: XmlElement): Datum {
    return datumOf(kind, key, text, start + shift, end + shift);
  }

  function recordOf(element: XmlElement, key: string): Datum {
    if (isField(element)) return datumFor(ownText(element) ? 'scalar' : 'null', key, ownText(element), element);
    const record = datumFor('map', key, '', element);
    pending.push([element, record]);
    return record;
  }

  function listOf(items: readonly XmlElement[], owner: XmlElement): Datum {
    const list = datumFor('list', 'children', '', owner);
    items.reduce<Datum | undefined>((last, item) => append(list, last, recordOf(item, '')), undefined);
    return list;
  }

  const tops = elements.length === 1 && isWrapper(elements[0]) ? elementsIn(elements[0]) : elements;
  const records = tops.map((element) => recordOf(element, ''));
  for (const [element, record] of pending) {
    const fields = Object.entries(element.attributes).map(([name, text]) => datumFor('scalar', name, text, element));
    if (ownText(element)) fields.push(datumFor('scalar', 'text', ownText(element), element));
    const nested: XmlElement[] = [];
    for (const child of elementsIn(element)) {
      const isBranch = SIDE.test(child.name) || CHILDREN.test(child.name);
      recurs ||= isBranch || child.name === element.name;
      if (CHILDREN.test(child.name)) fields.push(listOf(elementsIn(child), child));
      else if (isBranch) fields.push(recordOf(onlyChildOf(child) ?? child, child.name));
      else if (isField(child) && child.name !== element.name) fields.push(recordOf(child, child.name));
      else nested.push(child);
    }
    if (nested.length > 0) fields.push(listOf(nested, element));
    nests ||= nested.length > 0;
    const isLabelled = fields.some(({ kind, key }) => kind === 'scalar' && isLabelKey(key));
    if (!isLabelled && (nests || recurs)) return undefined;
    fields.reduce<Datum | undefined>((last, field) => append(record, last, field), undefined);
  }
  return recurs || !nests ? records : undefined;
}

/** `<left><node …/></left>` stands for the node. */
function onlyChildOf(side: XmlElement): XmlElement | undefined {
  const inside = elementsIn(side);
  return inside.length === 1 && isWrapper(side) ? inside[0] : undefined;
}
