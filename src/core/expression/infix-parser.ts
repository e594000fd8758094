import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';
import { Group, type GroupKind } from './brackets.ts';
import { FUNCTIONS } from './functions.ts';
import type { Scanner } from './scanner.ts';
import {
  addLink,
  adopt,
  type Expression,
  INFIX_OPERATORS,
  kindAtPrecedence,
  PRECEDENCE,
  precedenceOf,
} from './syntax.ts';

const OPENERS = new Map<string, GroupKind>([
  ['(', 'round'],
  ['[', 'list'],
  ['{', 'braces'],
]);
const PREFIX_OPERATORS = new Set(['-', '+', '≈', 'not']);
/** Without this list, `a if b else c` would be a product of five names. */
const PYTHON_ONLY = new Set(['if', 'else', 'for', 'lambda']);

const NO_OPERAND = String.raw`$|[)\]},:*/%^&|<>=!×∗·⋅∙↑÷≤≥≠]|(?:and|or|in|is|not\s+in)(?!\p{ID_Continue})`;
const NO_OPERAND_ON_LINE = new RegExp(String.raw`[^\S\r\n]*(?:[#\r\n]|${NO_OPERAND})`, 'uy');
const NO_OPERAND_AHEAD = new RegExp(String.raw`\s*(?:#.*(?:[\r\n]\s*|$))*(?:${NO_OPERAND})`, 'uy');
const TERM_AHEAD = / *[-+−–](?: |[\d.]+%(?! *[\w.(]))/y;

/** Whether a name that is no function, with a bracket right after it, is a call all the same and not a factor. */
export type IsCalled = (name: string) => boolean;

/** Reads one expression with the shunting-yard algorithm. Its stacks are explicit, so no input overflows it. */
export class InfixParser {
  readonly #scanner: Scanner;
  readonly #continuesAfterOperator: boolean;
  readonly #isCalled: IsCalled | undefined;
  readonly #operands: Expression[] = [];
  readonly #operators: Expression[] = [];
  /** Beside each operator, to save looking it up at every token. */
  readonly #precedences: number[] = [];
  readonly #outerGroups: Group[] = [];
  #group: Group;
  #hasOperand = false;

  constructor(scanner: Scanner, continuesAfterOperator: boolean, isCalled?: IsCalled) {
    this.#isCalled = isCalled;
    this.#scanner = scanner;
    this.#continuesAfterOperator = continuesAfterOperator;
    this.#group = new Group('line', scanner, 0);
  }

  /** Leaves the scanner at the end of the line. */
  parse(): Expression {
    const scanner = this.#scanner;
    for (;;) {
      const isInside = this.#group.kind !== 'line';
      const continues = isInside || (this.#continuesAfterOperator && !this.#hasOperand && this.#isOperatorWaiting());
      const startsLine = continues && scanner.skipNewlines();
      if (scanner.isAtLineEnd()) {
        if (!isInside) return this.#group.close(this.#lastItem());
        const { start } = this.#group;
        throw scanner.error(`The bracket "${scanner.source[start]}" is never closed`, start, start + 1);
      }
      if (scanner.kind === 'name' && PYTHON_ONLY.has(scanner.text)) {
        throw scanner.error(`Python's "${scanner.text}" is not part of this language`);
      }
      if (scanner.kind === 'symbol' && this.#readPunctuation()) scanner.advance();
      else if (this.#hasOperand) this.#readOperator(startsLine);
      else this.#readOperand();
    }
  }

  #readPunctuation(): boolean {
    const { text } = this.#scanner;
    if (text === ',') this.#group.comma(this.#item());
    else if (text === ':') this.#group.colon(this.#hasOperand || this.#isOperatorWaiting() ? this.#item() : undefined);
    else if (text === ')' || text === ']' || text === '}') this.#close();
    else return false;
    return true;
  }

  #readOperand(): void {
    const scanner = this.#scanner;
    const { kind, text } = scanner;
    if (kind === 'number' || kind === 'string' || kind === 'constant' || kind === 'name') {
      const leaf = scanner.node(kind);
      scanner.advance();
      if (
        kind === 'name' &&
        scanner.is('(') &&
        (FUNCTIONS.has(text) || (leaf.end === scanner.start && this.#isCalled?.(text)))
      ) {
        leaf.kind = 'call';
        this.#open('call', leaf);
      } else {
        this.#pushOperand(leaf);
      }
    } else if (PREFIX_OPERATORS.has(text)) {
      if (text === 'not' && this.#waitingPrecedence() > PRECEDENCE.not) {
        throw scanner.error('Here "not" and its operand need brackets around them');
      }
      const node = scanner.node('unary');
      this.#wait(node, precedenceOf(node));
      scanner.advance();
    } else {
      const opened = OPENERS.get(text);
      if (!opened) throw this.#missingValue();
      this.#open(opened);
    }
  }

  #readOperator(startsLine: boolean): void {
    const scanner = this.#scanner;
    const precedence = scanner.is('not') ? PRECEDENCE.comparison : INFIX_OPERATORS.get(scanner.text);
    if (scanner.is('!') || (scanner.is('%') && this.#isPercent())) {
      this.#operands.push(adopt(scanner.node('suffix'), [this.#operands.pop() as Expression]));
      scanner.advance();
    } else if (precedence === PRECEDENCE.comparison) {
      this.#readComparison();
    } else if (precedence !== undefined) {
      this.#pushOperator(scanner.node(kindAtPrecedence(precedence)), precedence);
      scanner.advance();
    } else if (startsLine) {
      const cause = `Expected an operator, a comma or the closing bracket "${this.#group.closer}"`;
      throw scanner.error(cause, scanner.previousEnd, scanner.previousEnd);
    } else if (scanner.is('[')) {
      this.#open('subscript', this.#operands.pop());
    } else {
      this.#checkImpliedProduct();
      this.#pushOperator(scanner.impliedNode('implied', '*'), PRECEDENCE.product);
    }
  }

  /** `%` is a remainder where an operand follows, as in `7 % -3`. In `15% - 20` and `10%+5%`, an operator follows. */
  #isPercent(): boolean {
    const { source, start, end, previousEnd } = this.#scanner;
    TERM_AHEAD.lastIndex = end;
    if (previousEnd === start && TERM_AHEAD.test(source)) return true;
    // `10%` ends its line, but `10 %` may go on in the next, as any operator does.
    const goesOn = this.#group.kind !== 'line' || (this.#continuesAfterOperator && previousEnd < start);
    const ahead = goesOn ? NO_OPERAND_AHEAD : NO_OPERAND_ON_LINE;
    ahead.lastIndex = end;
    return ahead.test(source);
  }

  #readComparison(): void {
    const scanner = this.#scanner;
    const node = scanner.node('comparison');
    scanner.advance();
    if (node.label === 'not' && !scanner.is('in')) throw scanner.error('Expected "in" after "not"');
    if (node.label === 'not' || (node.label === 'is' && scanner.is('not'))) {
      node.label += ` ${scanner.text}`;
      scanner.advance();
    }
    this.#reduceAbove(PRECEDENCE.comparison);
    if (this.#waitingPrecedence() === PRECEDENCE.comparison) {
      addLink(this.#operators[this.#operators.length - 1], node.label);
      scanner.nodeCount -= 1;
    } else {
      this.#wait(node, PRECEDENCE.comparison);
    }
    this.#hasOperand = false;
  }

  /** `2x`, `2(3)` and `(2)3` are products. `1 2` is more likely a slip. */
  #checkImpliedProduct(): void {
    const scanner = this.#scanner;
    const left = this.#operands[this.#operands.length - 1];
    const followsBracket = scanner.source[scanner.previousEnd - 1] === ')';
    if (left.kind === 'name' && !followsBracket && FUNCTIONS.has(left.label) && !scanner.is('=')) {
      throw scanner.error(`${left.label} is a function: put its argument in brackets`);
    }
    const startsFactor = scanner.kind === 'name' || scanner.is('(') || (scanner.kind === 'number' && followsBracket);
    if (startsFactor && (followsBracket || (left.kind !== 'string' && left.kind !== 'constant'))) return;
    if (scanner.is('='))
      throw scanner.error('Unexpected "=": only a name that starts a line is assigned; "==" compares');
    throw scanner.error(`Expected an operator before ${scanner.describe()}`);
  }

  #pushOperand(node: Expression): void {
    this.#operands.push(node);
    this.#hasOperand = true;
  }

  #pushOperator(node: Expression, precedence: number): void {
    // Powers group from the right, so one does not end the power before it.
    this.#reduceAbove(precedence === PRECEDENCE.power ? precedence : precedence - 1);
    this.#wait(node, precedence);
    this.#hasOperand = false;
  }

  #wait(operator: Expression, precedence: number): void {
    this.#operators.push(operator);
    this.#precedences.push(precedence);
  }

  #isOperatorWaiting(): boolean {
    return this.#operators.length > this.#group.operatorsBefore;
  }

  #waitingPrecedence(): number {
    return this.#isOperatorWaiting() ? this.#precedences[this.#precedences.length - 1] : 0;
  }

  /** Gives operands to the waiting operators that bind tighter than `precedence`. */
  #reduceAbove(precedence: number): void {
    while (this.#waitingPrecedence() > precedence) {
      const node = this.#operators.pop() as Expression;
      this.#precedences.pop();
      this.#operands.push(adopt(node, this.#popOperandsOf(node)));
    }
  }

  #popOperandsOf(node: Expression): Expression[] {
    if (node.links) return this.#operands.splice(-node.links.length - 1);
    const last = this.#operands.pop() as Expression;
    return node.kind === 'unary' ? [last] : [this.#operands.pop() as Expression, last];
  }

  /** The expression since the last opening bracket, comma or colon. */
  #item(): Expression {
    if (!this.#hasOperand) throw this.#missingValue();
    this.#reduceAbove(0);
    this.#hasOperand = false;
    return this.#operands.pop() as Expression;
  }

  #lastItem(): Expression | undefined {
    return !this.#hasOperand && !this.#isOperatorWaiting() && this.#group.mayEndBare ? undefined : this.#item();
  }

  #open(kind: GroupKind, subject?: Expression): void {
    if (this.#outerGroups.length === LIMITS.nesting) {
      throw this.#scanner.error(`Brackets are nested too deeply: the limit is ${withCommas(LIMITS.nesting)} levels`);
    }
    this.#outerGroups.push(this.#group);
    this.#group = new Group(kind, this.#scanner, this.#operators.length, subject);
    this.#hasOperand = false;
    this.#scanner.advance();
  }

  #close(): void {
    const { text } = this.#scanner;
    const { closer } = this.#group;
    if (text !== closer) {
      throw this.#scanner.error(
        closer ? `Expected "${closer}", but found "${text}"` : `The bracket "${text}" closes nothing`,
      );
    }
    this.#pushOperand(this.#group.close(this.#lastItem()));
    this.#group = this.#outerGroups.pop() as Group;
  }

  #missingValue(): Error {
    const scanner = this.#scanner;
    const cause = `Expected a value, but found ${scanner.describe()}`;
    return scanner.isAtLineEnd()
      ? scanner.error(cause, scanner.previousEnd, scanner.previousEnd)
      : scanner.error(cause);
  }
}
