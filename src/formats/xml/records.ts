import { Document, itemKey, Kind, NO_KEY } from '../shared/documents/document.ts';
import { keyRoleOf } from '../shared/documents/key-role.ts';
import { TOP } from '../shared/packed/node-table.ts';
import { type Markup, Part } from './markup.ts';

const SIDE = /^(?:left|right)$/i;
const CHILDREN = /^children$/i;
/** What is left to write: an element as a value, a list's start or a collection's end. */
const [VALUE, LIST, END] = [0, 1, 2];

/**
 * Elements as JSON would hold them: attributes and plain elements are fields, and the others are `children`.
 * `undefined` unless the elements are the nodes of a tree: each has a label, and they lie flat (as rows do), or
 * nest in their own kind, or in `<children>`, `<left>` and `<right>`.
 */
export function recordsOf(markup: Markup): Document | undefined {
  const { table, names } = markup;
  const [textKey, childrenKey] = ['text', 'children'].map((name) => names.numberOf(name));
  const [sides, lists, labels] = [
    (name: string) => SIDE.test(name),
    (name: string) => CHILDREN.test(name),
    (name: string) => keyRoleOf(name).isLabel,
  ].map((holds) => names.all.map(holds));
  const text = (value: number, node: number): string => (document.isCollection(value) ? '' : markup.textOf(node));
  const document: Document = new Document(markup.source, { text }, 2 * table.count, names);
  /** Each task is three numbers: what to write, of which element, and under which key. The last is done first. */
  const tasks: number[] = [];
  let nests = false;
  let recurs = false;

  /** An element such as `<name>Ada</name>`. */
  const isField = (element: number): boolean => table.after(element) === element + 1;

  /** An element such as `<rows>`, which only holds others. */
  function isWrapper(element: number): boolean {
    const isWrapped = (node: number): boolean =>
      markup.partOf(node) === Part.attribute
        ? /^(?:xmlns|xsi:)/.test(names.all[markup.nameOf(node)])
        : !isField(node) && !sides[markup.nameOf(node)];
    return markup.partOf(element) === Part.branch && table.childrenOf(element).every(isWrapped);
  }

  /** `<left><node …/></left>` stands for the node. */
  function nodeIn(side: number): number {
    const inside = markup.elementsIn(side);
    return inside.length === 1 && isWrapper(side) ? inside[0] : side;
  }

  function add(kind: number, key: number, node: number, owner: number = node): void {
    document.add(kind, key, node, table.startOf(owner), table.endOf(owner));
  }

  function planList(items: readonly number[], owner: number): void {
    tasks.push(END, 0, 0);
    for (let at = items.length - 1; at >= 0; at--) tasks.push(VALUE, items[at], itemKey(at));
    tasks.push(LIST, owner, childrenKey);
  }

  /** Says whether the record has a label. */
  function addRecord(element: number, key: number): boolean {
    add(Kind.map, key, element);
    tasks.push(END, 0, 0);
    const end = table.after(element);
    let isLabelled = false;
    let node = element + 1;
    for (; node < end && markup.partOf(node) === Part.attribute; node++) {
      add(Kind.scalar, markup.nameOf(node), node, element);
      isLabelled ||= labels[markup.nameOf(node)];
    }
    const hasText = markup.hasText(element);
    if (hasText) add(Kind.scalar, textKey, element);
    if (node === end) return isLabelled || hasText;

    const fields: number[] = [];
    const nested: number[] = [];
    for (; node < end; node = table.after(node)) {
      if (markup.partOf(node) === Part.text) continue;
      const name = markup.nameOf(node);
      const [isBranch, isSameKind] = [sides[name] || lists[name], name === markup.nameOf(element)];
      recurs ||= isBranch || isSameKind;
      if (!isBranch && (isSameKind || !isField(node))) nested.push(node);
      else fields.push(node);
      isLabelled ||= labels[name] && !isSameKind && isField(node) && markup.hasText(node);
    }
    nests ||= nested.length > 0;
    if (nested.length > 0) planList(nested, element);
    for (const field of fields.reverse()) {
      const name = markup.nameOf(field);
      if (lists[name]) planList(markup.elementsIn(field), field);
      else tasks.push(VALUE, sides[name] ? nodeIn(field) : field, name);
    }
    return isLabelled || hasText;
  }

  const roots = table.childrenOf(TOP);
  for (const top of roots.length === 1 && isWrapper(0) ? markup.elementsIn(0) : roots) {
    for (tasks.push(VALUE, top, NO_KEY); tasks.length > 0; ) {
      const key = tasks.pop() as number;
      const element = tasks.pop() as number;
      const task = tasks.pop();
      if (task === END) document.table.close();
      else if (task === LIST) add(Kind.list, key, element);
      else if (isField(element)) add(markup.hasText(element) ? Kind.scalar : Kind.null, key, element);
      else if (!addRecord(element, key) && (nests || recurs)) return undefined;
    }
  }
  return recurs || !nests ? document : undefined;
}
