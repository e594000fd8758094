import { Names } from '../shared/packed/names.ts';
import { FIRST_COLUMN, NodeTable } from '../shared/packed/node-table.ts';
import { skip } from '../shared/scan.ts';
import { entitiesOf } from '../shared/xml/entities.ts';

/** A `branch` is an element that holds others. Only such an element has its texts as parts of their own. */
export const Part = { leaf: 0, branch: 1, attribute: 2, text: 3 } as const;
const PART_BITS = 2;
const [NAME_AND_PART, CONTENT_START, CONTENT_END] = [FIRST_COLUMN, FIRST_COLUMN + 1, FIRST_COLUMN + 2];

const SECTION = '<![CDATA[';
const IN_TEXT = /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|&[^;&<]*;/gs;
/** Content that begins so is not blank. */
const VISIBLE = /(?:<!\[CDATA\[)?[\w{(/]/y;
const IN_ATTRIBUTE = /[\t\n]|&[^;&<]*;/g;

/** The elements, attributes and texts of an XML document, as numbers. An element's attributes come first among its parts. */
export class Markup {
  readonly source: string;
  readonly table: NodeTable;
  readonly names: Names = new Names();
  readonly replacementOf: (entity: string) => string;
  /** Every attribute and text so far reads as it is written. */
  isVerbatim = true;

  constructor(source: string) {
    this.source = source;
    this.table = new NodeTable(3, source.length / 12);
    this.replacementOf = entitiesOf(source);
  }

  add(part: number, name: number, start: number, end: number): number {
    const node = this.table.add(start, end);
    this.table.set(node, NAME_AND_PART, (name << PART_BITS) | part);
    return node;
  }

  markAsBranch(element: number): void {
    this.table.set(element, NAME_AND_PART, this.table.get(element, NAME_AND_PART) | Part.branch);
  }

  /** The content is what stands between an attribute's quotes, or an element's tags. */
  setContent(node: number, start: number, end: number): void {
    this.table.set(node, CONTENT_START, start);
    this.table.set(node, CONTENT_END, end);
  }

  partOf(node: number): number {
    return this.table.get(node, NAME_AND_PART) & Part.text;
  }

  /** The number of its name. */
  nameOf(node: number): number {
    return this.table.get(node, NAME_AND_PART) >> PART_BITS;
  }

  elementsIn(element: number): number[] {
    return this.table.childrenOf(element).filter((node) => this.partOf(node) <= Part.branch);
  }

  /** Whether an element has any text of its own. Most can tell without spelling it. */
  hasText(element: number): boolean {
    const { table, source } = this;
    if (this.partOf(element) === Part.branch) return this.textOf(element) !== '';
    const [start, end] = [table.get(element, CONTENT_START), table.get(element, CONTENT_END)];
    return start < end && (skip(VISIBLE, source, start) > start || this.textOf(element) !== '');
  }

  /** An attribute's value, or else the trimmed text that is directly inside. */
  textOf(node: number): string {
    const { table, source } = this;
    const part = this.partOf(node);
    if (part === Part.branch) return this.#textBetweenElements(node);
    const start = table.get(node, CONTENT_START);
    const end = table.get(node, CONTENT_END);
    if (start === end) return '';
    if (part !== Part.attribute) return this.spelled(start, end).trim();
    const written = source.slice(start, end);
    return this.isVerbatim
      ? written
      : written.replace(IN_ATTRIBUTE, (found) => (found.length > 1 ? this.replacementOf(found) : ' '));
  }

  /** What a stretch between tags stands for. */
  spelled(start: number, end: number): string {
    const written = this.source.slice(start, end);
    if (this.isVerbatim) return written;
    if (written.startsWith(SECTION) && written.indexOf(']]>') === written.length - 3)
      return written.slice(SECTION.length, -3);
    if (written.includes('<'))
      return written.replace(
        IN_TEXT,
        (found, data?: string) => data ?? (found[0] === '&' ? this.replacementOf(found) : ''),
      );
    let text = '';
    let from = 0;
    for (let at = written.indexOf('&'); at >= 0; at = written.indexOf('&', from)) {
      const after = written.indexOf(';', at) + 1 || written.length;
      text += written.slice(from, at) + this.replacementOf(written.slice(at, after));
      from = after;
    }
    return text + written.slice(from);
  }

  #textBetweenElements(element: number): string {
    const { table } = this;
    let text: string | undefined;
    let from = 0;
    for (let node = element + 1, end = table.after(element); node < end; node = table.after(node)) {
      const isText = this.partOf(node) === Part.text;
      if (text !== undefined) text += this.spelled(from, isText ? table.endOf(node) : table.startOf(node));
      else if (isText) text = this.spelled(table.startOf(node), table.endOf(node));
      from = table.endOf(node);
    }
    return text?.trim() ?? '';
  }
}
