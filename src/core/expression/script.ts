import { InputError } from '../errors.ts';
import { evaluateTree, Fault, type Watcher } from './evaluator.ts';
import { formatValue } from './format.ts';
import { parseExpression, parseScript } from './parse.ts';
import type { Expression } from './syntax.ts';
import type { Scope, Value } from './values.ts';

/** Does `work` on a tree, and gives any fault its line and column. */
function located<Result>(tree: Expression, source: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw (thrown instanceof Fault ? thrown : new Fault(thrown.message, tree)).locatedIn(source);
  }
}

/** The value of one expression. Throws `InputError`, with a line and a column. */
export function evaluate(text: string, variables: Scope = new Map()): Value {
  return evaluateWatched(text, variables);
}

/** As `evaluate`, and tells `watcher` of each node. */
export function evaluateWatched(text: string, variables: Scope, watcher?: Watcher): Value {
  const tree = parseExpression(text);
  return located(tree, text, () => evaluateTree(tree, variables, watcher));
}

/** Runs one statement a line and prints the value of each that is not an assignment. It stops at the first fault. */
export function runScript(text: string, print: (line: string) => void): void {
  const variables = new Map<string, Value>();
  for (const statement of parseScript(text)) {
    const value = located(statement, text, () => evaluateTree(statement, variables));
    if (statement.kind === 'assignment') variables.set(statement.children[0].label, value);
    else print(located(statement, text, () => formatValue(value)));
  }
}
