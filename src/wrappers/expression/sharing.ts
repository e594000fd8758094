import { postorder } from '../../core/expression/syntax.ts';
import type { ExpressionNode } from './node.ts';

/**
 * For each subexpression that repeats an earlier one of its statement, the earlier one. It is the value-number method:
 * two nodes are equal if their labels are, and their children have the same numbers.
 */
export function repeatsIn(statements: readonly ExpressionNode[]): Map<ExpressionNode, ExpressionNode> {
  const repeats = new Map<ExpressionNode, ExpressionNode>();
  for (const statement of statements) {
    const firsts = new Map<string, ExpressionNode>();
    for (const node of postorder(statement)) {
      const numbers = node.children.map((child) => (repeats.get(child) ?? child).id);
      const key = `${node.kind === 'implied' ? 'binary' : node.kind} ${numbers} ${node.label}`;
      const first = firsts.get(key);
      if (first) repeats.set(node, first);
      else firsts.set(key, node);
    }
  }
  return repeats;
}
