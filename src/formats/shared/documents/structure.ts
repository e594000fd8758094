import { checkNodeCount } from '../../../core/limits.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { nodeAt, pictured } from '../nodes.ts';
import { type Datum, isCollection, isLikeConstant } from './datum.ts';

/** Documents as their own structure: a node for each member, a scalar reading `key=value`. */
export function structureOf(documents: readonly Datum[]): PlainNode[] {
  const pending: [Datum, PlainNode][] = [];
  checkSize(documents);

  function nodeOf(datum: Datum, name: string | undefined): PlainNode {
    const text = isCollection(datum) && !datum.text ? (datum.kind === 'map' ? '{}' : '[]') : datum.text;
    const node = nodeAt(name ?? text, datum.memberStart, datum.aliasEnd ?? datum.end);
    if (datum.first) pending.push([datum, node]);
    const hasValue = datum.first ? datum.text : text || datum.kind === 'scalar';
    if (name !== undefined && hasValue) node.value = text;
    const isQuoted = datum.kind === 'scalar' && datum.end - datum.start > text.length;
    if (isQuoted && isLikeConstant(text)) node.isText = true;
    return node;
  }

  const roots = documents.map((datum) => nodeOf(datum, undefined));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ kind, first }, { children }] = next;
    for (let member = first; member; member = member.next) {
      const position = member.first && !member.text ? `[${children.length}]` : undefined;
      children.push(nodeOf(member, kind === 'map' ? member.key : position));
    }
  }
  return pictured(roots, 'document');
}

/** Counting is quick, and spares the nodes of a tree that would be refused. */
function checkSize(documents: readonly Datum[]): void {
  const pending = [...documents];
  let count = documents.length;
  for (let datum = pending.pop(); datum; datum = pending.pop()) {
    for (let member = datum.first; member; member = member.next) {
      count += 1;
      if (member.first) pending.push(member);
    }
    checkNodeCount(count);
  }
}
