import { describeKind, Tuple } from '../collections/kinds.ts';
import { checkNestedItemCount } from '../collections/sequences.ts';
import { HashSet } from '../collections/sets.ts';
import { ArrayStack } from '../collections/stacks.ts';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { errorAt } from '../places.ts';
import { shortened } from '../text.ts';
import type { Compile } from './builtin.ts';
import { formatBrief } from './format.ts';
import { callFunction, FUNCTIONS, NAMED_NUMBERS } from './functions.ts';
import { CONSTANTS, numberOf, stringOf } from './literals.ts';
import { factorial } from './math-functions.ts';
import { applyBinary, applyComparison, applyUnary, itemAt, slice } from './operators.ts';
import { parseExpression } from './parse.ts';
import { dictOf } from './python-functions.ts';
import { anchorOf, type Expression, linkAt } from './syntax.ts';
import { asWhole, expected, isNumeric, isTruthy, type Scope, type Value } from './values.ts';
import { weigh } from './weight.ts';

/** An evaluation that failed, with the node that caused it. */
export class Fault extends InputError {
  readonly node: Expression;

  constructor(cause: string, node: Expression) {
    super(cause);
    this.node = node;
  }

  /** The same fault with its line and column in the text that the tree was read from. */
  locatedIn(source: string): InputError {
    const start = anchorOf(this.node);
    return errorAt(this.message, source, start, this.node.children.length === 0 ? this.node.end : start + 1);
  }
}

/** Hears of each node as it gets its value. `operands` are the values that it took off the stack. */
export type Watcher = (node: Expression, value: Value, operands: readonly Value[]) => void;

/** The name in an assignment is not evaluated. */
export function firstOperandIndex(node: Expression): number {
  return node.kind === 'assignment' ? 1 : 0;
}

/** Whether the node needs no more operands, after `count` of them of which the latest two are given. */
export function isDecided(node: Expression, count: number, previous: Value, latest: Value): boolean {
  if (node.kind === 'logical') return count === 1 && isTruthy(latest) === (node.label === 'or');
  return node.kind === 'comparison' && count > 1 && !applyComparison(linkAt(node, count - 2), previous, latest);
}

/** The value of one node, from the values of its operands. An assignment only passes its value on. */
export function reduce(node: Expression, operands: readonly Value[], scope: Scope): Value {
  const { label } = node;
  const last = operands.length - 1;
  switch (node.kind) {
    case 'number':
      return numberOf(label);
    case 'string':
      return stringOf(label);
    case 'constant':
      return CONSTANTS.get(label) ?? null;
    case 'name':
      return lookUp(label, scope);
    case 'unary':
      return applyUnary(label, operands[0]);
    case 'suffix':
      return label === '%' ? applyBinary('/', operands[0], 100n) : factorial(asWhole(operands[0]));
    case 'binary':
      return applyBinary(label, operands[0], operands[1]);
    case 'implied':
      return impliedProduct(operands[0], operands[1]);
    case 'comparison':
      return applyComparison(linkAt(node, last - 1), operands[last - 1], operands[last]);
    case 'logical':
    case 'assignment':
      return operands[last];
    case 'call':
      return callFunction(label, operands, compilerIn(scope));
    case 'list':
      return operands.slice();
    case 'tuple':
    case 'pair':
      return new Tuple(operands);
    case 'set':
      return new HashSet(operands);
    case 'dict':
      return dictOf(operands);
    case 'index':
      return itemAt(operands[0], operands[1]);
    case 'slice':
      return slice(operands[0], operands.slice(1));
  }
}

function lookUp(name: string, scope: Scope): Value {
  const own = scope.get(name);
  const value = own === undefined ? NAMED_NUMBERS.get(name) : own;
  if (value !== undefined) return value;
  if (FUNCTIONS.has(name)) throw new InputError(`${name} is a function: put its argument in brackets`);
  throw new InputError(`The name "${shortened(name)}" is not defined`);
}

/** Only numbers, or `word(0)` would quietly repeat a string where an index was meant. */
function impliedProduct(a: Value, b: Value): Value {
  if (isNumeric(a) && isNumeric(b)) return applyBinary('*', a, b);
  throw new InputError(`Expected an operator between ${describeKind(a)} and ${describeKind(b)}`);
}

const NO_OPERANDS: readonly Value[] = [];

/** Evaluates in postorder on an operand stack, with no recursion. It throws `Fault`, and never assigns. */
export function evaluateTree(root: Expression, scope: Scope, watcher?: Watcher): Value {
  const stack = new ArrayStack<Value>();
  /** The weight of the stack at each height: many operands, each within the limit, must not fill the memory. */
  const loads = [0];
  const path = [root];
  const operandCounts = [0];
  let node = root;
  try {
    while (path.length > 0) {
      node = path[path.length - 1];
      const count = operandCounts[path.length - 1];
      const next = count + firstOperandIndex(node);
      if (count > 1 && (node.kind === 'list' || node.kind === 'tuple')) {
        // All the items so far will be in the value, so the rest need not be computed to refuse it.
        checkNestedItemCount(loads[stack.length] - loads[stack.length - count]);
      }
      if (
        next < node.children.length &&
        !(count > 0 && isDecided(node, count, stack.at(-Math.min(count, 2)), stack.top()))
      ) {
        operandCounts[path.length - 1] += 1;
        path.push(node.children[next]);
        operandCounts.push(0);
        continue;
      }
      const operands = count === 0 ? NO_OPERANDS : popMany(stack, count);
      const value = reduce(node, operands, scope);
      const load = loads[stack.length] + weigh(value);
      checkNestedItemCount(load, 2 * LIMITS.nestedItems);
      stack.push(value);
      loads[stack.length] = load;
      path.pop();
      operandCounts.pop();
      watcher?.(node, value, operands);
    }
  } catch (thrown) {
    throw thrown instanceof InputError ? new Fault(thrown.message, node) : thrown;
  }
  return stack.top();
}

function popMany(stack: ArrayStack<Value>, count: number): Value[] {
  const values = new Array<Value>(count);
  for (let at = count - 1; at >= 0; at--) values[at] = stack.pop();
  return values;
}

/** A formula can name a variable that holds the same formula, and so call itself without end. */
const MOST_NESTED_FORMULAS = 8;

class FormulaScope implements Scope {
  readonly depth: number;
  readonly #outer: Scope;
  readonly #parameters: readonly string[];
  readonly #values: readonly Value[];

  constructor(outer: Scope, parameters: readonly string[], values: readonly Value[]) {
    this.depth = outer instanceof FormulaScope ? outer.depth + 1 : 1;
    if (this.depth > MOST_NESTED_FORMULAS) {
      throw new InputError(`Formulas are nested too deeply: the limit is ${MOST_NESTED_FORMULAS} levels`);
    }
    this.#outer = outer;
    this.#parameters = parameters;
    this.#values = values;
  }

  get(name: string): Value | undefined {
    const at = this.#parameters.indexOf(name);
    return at < 0 ? this.#outer.get(name) : this.#values[at];
  }
}

/** A fault in a formula is reported on the outermost call that was given one, so it quotes that formula. */
export function compilerIn(scope: Scope): Compile {
  return (formula, parameters) => {
    if (typeof formula !== 'string') throw expected(`a formula in ${parameters.join(' and ')}, in quotes`, formula);
    const quoting = <Result>(work: () => Result): Result => {
      try {
        return work();
      } catch (thrown) {
        if (!(thrown instanceof InputError) || scope instanceof FormulaScope) throw thrown;
        const cause = thrown.message.replace(/ \(line \d+, column (\d+)\)$/, ' at its character $1');
        throw new InputError(`In the formula ${formatBrief(formula, 40)}: ${cause}`);
      }
    };
    const tree = quoting(() => parseExpression(formula));
    return (...values) => quoting(() => evaluateTree(tree, new FormulaScope(scope, parameters, values)));
  };
}
