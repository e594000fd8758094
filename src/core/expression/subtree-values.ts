import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { firstOperandIndex, isDecided, reduce } from './evaluator.ts';
import { type Expression, postorder } from './syntax.ts';
import type { Scope, Value } from './values.ts';
import { weigh } from './weight.ts';

/** The total weight of the values that one pass may make. It keeps a long chain of growing values linear. */
const BUDGET = 2 * LIMITS.nestedItems;

/**
 * Finds the value of every subtree in one pass, also past a fault and in a branch that `and` or `or` would skip.
 * `report` hears of each node that has a value or is the cause of a fault. A later statement sees earlier assignments.
 */
export function reportSubtreeValues(
  statements: readonly Expression[],
  scope: Scope & { set(name: string, value: Value): unknown },
  report: (node: Expression, outcome: Value | InputError) => void,
): void {
  let spent = 0;
  for (const statement of statements) {
    const target = statement.kind === 'assignment' ? statement.children[0] : undefined;
    /** `undefined` stands for a subtree that has no value. */
    const results: (Value | undefined)[] = [];
    for (const node of postorder(statement)) {
      if (node === target) continue;
      if (spent > BUDGET) return;
      const available = results.splice(results.length - node.children.length + firstOperandIndex(node));
      let value: Value | undefined;
      try {
        const operands = neededOperands(node, available);
        const reduced = operands && reduce(node, operands, scope);
        if (reduced !== undefined) {
          spent += weigh(reduced);
          report(node, reduced);
        }
        value = reduced;
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        report(node, thrown);
      }
      results.push(value);
    }
    if (target && results[0] !== undefined) scope.set(target.label, results[0]);
  }
}

function neededOperands(node: Expression, available: readonly (Value | undefined)[]): Value[] | undefined {
  const operands: Value[] = [];
  for (const value of available) {
    if (value === undefined) return undefined;
    const count = operands.push(value);
    if (count < available.length && isDecided(node, count, operands[count - 2], value)) break;
  }
  return operands;
}
