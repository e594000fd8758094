import { checkNodeCount } from '../../../core/limits.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../../../protocol/format.ts';
import { addDetail, nodeAt } from '../nodes.ts';

export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

/** The fields that can be a node's value, the best first. */
const VALUE_FIELDS = ['name', 'raw', 'operator', 'kind'];
/** Fields that the label, the value or the range already show, and the parser's own notes. */
const SHOWN_FIELDS: ReadonlySet<string> = new Set('type start end value regex bigint loc extra range'.split(' '));

/** An identifier's value is its name, and an edge names the field that holds the node. */
export function syntaxTreeOf(program: SyntaxNode, text: string): Parsed {
  const pending: [SyntaxNode, PlainNode][] = [];

  function nodeOf(syntax: SyntaxNode): PlainNode {
    const node = nodeAt(syntax.type, syntax.start, syntax.end);
    checkNodeCount(pending.push([syntax, node]));
    return node;
  }

  const root = nodeOf(program);
  for (const [syntax, node] of pending) {
    const fields: Record<string, unknown> = { ...syntax };
    const valueField = VALUE_FIELDS.find((name) => typeof fields[name] === 'string');
    if (valueField) node.value = String(fields[valueField]);
    if (syntax.type === 'TemplateElement' || syntax.type === 'JSXText')
      node.value = text.slice(syntax.start, syntax.end);
    for (const [name, field] of Object.entries(fields)) {
      const items: unknown[] = Array.isArray(field) ? field : [field];
      items.forEach((item, index) => {
        // The white space between tags means nothing.
        if (isNode(item) && item.type === 'JSXText' && /^\s*\n\s*$/.test(text.slice(item.start, item.end))) return;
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

function isNode(field: unknown): field is SyntaxNode {
  return typeof field === 'object' && field !== null && 'type' in field;
}
