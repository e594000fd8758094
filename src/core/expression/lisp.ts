import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';
import { Scanner } from './scanner.ts';
import { adopt, type Expression, INFIX_OPERATORS, kindAtPrecedence, LABELS } from './syntax.ts';

interface List {
  readonly start: number;
  readonly head: Expression;
  readonly operands: Expression[];
}

const ASSIGNERS = new Set(['set', 'define', 'setq']);

/** Reads prefix with Lisp's brackets, as in `(+ 1 (* 2 3))`. An operator takes any number of operands, from the left. */
export function parseLisp(text: string): Expression[] {
  const scanner = new Scanner(text);
  const statements: Expression[] = [];
  const open: List[] = [];
  for (scanner.skipNewlines(); scanner.kind !== 'end'; scanner.advance(), scanner.skipNewlines()) {
    if (scanner.is('(')) {
      if (open.length === LIMITS.nesting)
        throw scanner.error(`Brackets are nested too deeply: the limit is ${withCommas(LIMITS.nesting)} levels`);
      const { start } = scanner;
      scanner.advance();
      open.push({ start, head: headOf(scanner, open.length === 0), operands: [] });
      continue;
    }
    const list = scanner.is(')') ? open.pop() : undefined;
    const node = list
      ? Object.assign(applied(scanner, list), { start: list.start, end: scanner.end })
      : atomOf(scanner);
    if (!list && open.length === 0) throw scanner.error('Expected "("', node.start, node.end);
    (open.at(-1)?.operands ?? statements).push(node);
  }
  if (open.length > 0) throw scanner.error('The bracket "(" is never closed', open[0].start, open[0].start + 1);
  return statements;
}

function headOf(scanner: Scanner, isStatement: boolean): Expression {
  if (scanner.kind === 'name')
    return isStatement && ASSIGNERS.has(scanner.text)
      ? scanner.node('assignment', LABELS.assignment)
      : scanner.node('call');
  if (scanner.is('not')) return scanner.node('unary');
  const label = scanner.is('=') ? '==' : scanner.text;
  const precedence = scanner.kind === 'symbol' ? INFIX_OPERATORS.get(label) : undefined;
  if (precedence) return scanner.node(kindAtPrecedence(precedence), label);
  throw scanner.error(`Expected an operator or a function after "(", but found ${scanner.describe()}`);
}

function atomOf(scanner: Scanner): Expression {
  const { kind } = scanner;
  if (kind === 'number' || kind === 'string' || kind === 'constant' || kind === 'name') return scanner.node(kind);
  if (!scanner.is('-') || !/\d/.test(scanner.source[scanner.end] ?? ''))
    throw scanner.error(`Unexpected ${scanner.describe()}`);
  const sign = scanner.node('unary');
  scanner.advance();
  return adopt(sign, [scanner.node('number')]);
}

function applied(scanner: Scanner, { head, operands }: List): Expression {
  const { kind, label } = head;
  const fail = (wanted: string): Error => scanner.error(`"${label}" needs ${wanted}`, head.start, head.end);
  if (kind === 'call') return adopt(head, operands);
  if (kind === 'assignment' && (operands.length !== 2 || operands[0].kind !== 'name')) throw fail('a name and a value');
  if (kind === 'unary' && operands.length !== 1) throw fail('one operand');
  if (operands.length === 1 && ['-', '+', 'not'].includes(label)) return adopt({ ...head, kind: 'unary' }, operands);
  if (operands.length < 2) throw fail('at least two operands');
  if (kind === 'comparison' && operands.length > 2) {
    const links = operands.slice(1).map(() => label);
    return adopt({ ...head, links, label: links.join(', ') }, operands);
  }
  // Each further use of the operator has no token of its own, so it takes its id from the operand that it adds.
  return operands
    .slice(2)
    .reduce(
      (left, right) => adopt({ ...head, id: 2 * right.start + 1 }, [left, right]),
      adopt({ ...head }, operands.slice(0, 2)),
    );
}
