import { InfixParser, type IsCalled } from './infix-parser.ts';
import { parsePolish } from './polish.ts';
import { Scanner, type Singles } from './scanner.ts';
import { adopt, type Expression, LABELS } from './syntax.ts';

export type Notation = 'infix' | 'prefix' | 'postfix';

/** Reads `set NAME`, `set NAME =` or `NAME =`, if the line starts so, and gives its node with the name as its child. */
function readAssignmentHead(scanner: Scanner): Expression | undefined {
  if (scanner.kind !== 'name') return undefined;
  const isKeyword = scanner.text.toLowerCase() === 'set';
  const first = isKeyword ? scanner.node('assignment', LABELS.assignment) : scanner.node('name');
  scanner.advance();
  if (isKeyword && !scanner.is('(')) {
    if (scanner.kind !== 'name' || scanner.text.toLowerCase() === 'set') {
      throw scanner.error(`Expected a name after "set", but found ${scanner.describe()}`);
    }
    adopt(first, [scanner.node('name')]);
    scanner.advance();
    if (scanner.is('=')) scanner.advance();
    return first;
  }
  if (scanner.is('=')) {
    const assignment = adopt(scanner.node('assignment', LABELS.assignment), [first]);
    scanner.advance();
    return assignment;
  }
  scanner.nodeCount -= 1;
  scanner.advance(first.start);
  return undefined;
}

function parseInfix(scanner: Scanner, continuesAfterOperator: boolean, isCalled?: IsCalled): Expression {
  const head = readAssignmentHead(scanner);
  if (head && continuesAfterOperator && scanner.source[scanner.previousEnd - 1] === '=') scanner.skipNewlines();
  const expression = new InfixParser(scanner, continuesAfterOperator, isCalled).parse();
  return head ? adopt(head, [head.children[0], expression]) : expression;
}

/** One tree for each statement. In infix, a line break inside brackets or after an operator continues the line. */
export function parse(
  text: string,
  notation: Notation = 'infix',
  { singles, isCalled }: { singles?: Singles; isCalled?: IsCalled } = {},
): Expression[] {
  const scanner = new Scanner(text, singles);
  const statements: Expression[] = [];
  for (scanner.skipNewlines(); scanner.kind !== 'end'; scanner.skipNewlines()) {
    statements.push(notation === 'infix' ? parseInfix(scanner, true, isCalled) : parsePolish(scanner, notation));
  }
  return statements;
}

/**
 * The statements of a script, each read only when the one before it is done with, and each with a node limit of its
 * own. As in Python, only brackets continue a line.
 */
export function* parseScript(text: string): Generator<Expression> {
  const scanner = new Scanner(text);
  for (scanner.skipNewlines(); scanner.kind !== 'end'; scanner.skipNewlines()) {
    scanner.nodeCount = 0;
    yield parseInfix(scanner, false);
  }
}

/** Exactly one expression, and no assignment. */
export function parseExpression(text: string): Expression {
  const scanner = new Scanner(text);
  scanner.skipNewlines();
  const expression = new InfixParser(scanner, true).parse();
  scanner.skipNewlines();
  if (scanner.kind !== 'end') throw scanner.error('Expected one expression, but another line follows');
  return expression;
}

/** Whether `name = 1` assigns a variable of exactly this name that an expression can then use. */
export function isVariableName(name: string): boolean {
  try {
    const { kind, label } = parseExpression(name);
    return kind === 'name' && label === name && name.toLowerCase() !== 'set';
  } catch {
    return false;
  }
}
