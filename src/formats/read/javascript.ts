import type { Node } from 'acorn';
import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { parseJavaScript } from './javascript-syntax.ts';
import { addDetail, nodeAt, type Parsed } from './parsed.ts';

/** The fields that can be a node's value, the best first. */
const VALUE_FIELDS = ['name', 'raw', 'operator', 'kind'];
/** Fields that the label, the value or the range already show. */
const SHOWN_FIELDS: ReadonlySet<string> = new Set(['type', 'start', 'end', 'value', 'regex', 'bigint']);

/** The ESTree syntax tree. An identifier's value is its name, and an edge names the field that holds the node. */
export function readJavaScript(text: string): Parsed {
  const pending: [Node, PlainNode][] = [];

  function nodeOf(syntax: Node): PlainNode {
    const node = nodeAt(syntax.type, syntax.start, syntax.end);
    checkNodeCount(pending.push([syntax, node]));
    return node;
  }

  const root = nodeOf(parseJavaScript(text));
  for (const [syntax, node] of pending) {
    const fields: Record<string, unknown> = { ...syntax };
    const valueField = VALUE_FIELDS.find((name) => typeof fields[name] === 'string');
    if (valueField) node.value = String(fields[valueField]);
    if (syntax.type === 'TemplateElement') node.value = text.slice(syntax.start, syntax.end);
    for (const [name, field] of Object.entries(fields)) {
      const items: unknown[] = Array.isArray(field) ? field : [field];
      items.forEach((item, index) => {
        if (isNode(item)) {
          const child = nodeOf(item);
          addDetail(child, 'Role', items === field ? `${name}[${index}]` : name);
          child.edgeLabel = name;
          node.children.push(child);
        } else if (items === field) node.children.push(null);
        else if (item && name !== valueField && !SHOWN_FIELDS.has(name)) addDetail(node, name, String(item));
      });
    }
    if (!node.children.includes(null)) node.children.sort((a, b) => (a?.range?.start ?? 0) - (b?.range?.start ?? 0));
  }
  return { roots: [root], notices: [] };
}

function isNode(field: unknown): field is Node {
  return typeof field === 'object' && field !== null && 'type' in field;
}
