import { counted } from '../text.ts';
import { FUNCTIONS } from './functions.ts';
import type { Scanner } from './scanner.ts';
import {
  addLink,
  adopt,
  anchorOf,
  type Expression,
  type ExpressionKind,
  INFIX_OPERATORS,
  kindAtPrecedence,
  LABELS,
} from './syntax.ts';

// The words of prefix and postfix notation, both to read and to write. With no brackets to show how many operands
// a word takes, each has a usual count, and `:3` after a function or a collection gives another.

interface Term {
  readonly node: Expression;
  readonly arity: number;
}

const UNARY_WORDS = new Map([
  ['neg', '-'],
  ['pos', '+'],
  ['not', 'not'],
  ['≈', '≈'],
]);
/** `%` alone is the remainder. */
const PERCENT = '%:1';
const UNARY_LABELS = new Map(Array.from(UNARY_WORDS, ([word, label]) => [label, word]));

/** A kind with no arity takes any count. */
const STRUCTURES = new Map<string, readonly [kind: ExpressionKind, arity?: number]>([
  [LABELS.list, ['list']],
  [LABELS.tuple, ['tuple']],
  [LABELS.set, ['set']],
  [LABELS.dict, ['dict']],
  [LABELS.pair, ['pair', 2]],
  [LABELS.index, ['index', 2]],
  [LABELS.slice, ['slice', 3]],
  [LABELS.steppedSlice, ['slice', 4]],
]);

const STRUCTURE = /\[(?:,|::?)?\]|\(,\)|\{[,:]\}|:/y;
const COMPARISON = /[<>=!]=|[<>]|(?:not-in|is-not|in|is)(?!\p{ID_Continue})/uy;
const COUNT = /:\d+/y;
const NEGATIVE_NUMBER = /(?<![^\s,])[-−]\.?\d/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function isAssignmentWord(word: string): boolean {
  return word === '=' || (word.toLowerCase() === 'set' && word !== 'Set');
}

function usualArity(name: string): number | undefined {
  const found = FUNCTIONS.get(name);
  if (!found || isAssignmentWord(name)) return undefined;
  return Math.max(found.least, found.most === Infinity ? 2 : 1);
}

/** The word that stands for a node. */
export function polishWord({ kind, label, children }: Expression): string {
  switch (kind) {
    case 'name':
      return FUNCTIONS.has(label) || UNARY_WORDS.has(label) || isAssignmentWord(label) ? `(${label})` : label;
    case 'unary':
      return UNARY_LABELS.get(label) as string;
    case 'suffix':
      return label === '%' ? PERCENT : label;
    case 'comparison':
      return label.replaceAll(', ', ',').replaceAll(' ', '-');
    case 'call':
    case 'list':
    case 'tuple':
    case 'set':
    case 'dict':
      return children.length === usualArity(label) ? label : `${label}:${children.length}`;
    default:
      return label;
  }
}

/** Ends the current term at `end`, or after the count that stands there. */
function finish(scanner: Scanner, node: Expression, end: number, arity: number, takesCount = false): Term {
  const count = (takesCount && matchAt(COUNT, scanner.source, end)) || '';
  node.end = end + count.length;
  scanner.advance(node.end);
  return { node, arity: count ? Number(count.slice(1)) : arity };
}

function readComparisons(scanner: Scanner, first: string): Term {
  const { source } = scanner;
  const node = scanner.node('comparison', first.replace('-', ' '));
  let end = scanner.start + first.length;
  for (;;) {
    const next = source[end] === ',' ? matchAt(COMPARISON, source, end + 1) : undefined;
    if (!next) return finish(scanner, node, end, (node.links?.length ?? 1) + 1);
    addLink(node, next.replace('-', ' '));
    end += 1 + next.length;
  }
}

/** A name in brackets is a variable, even one that is spelled like a function. */
function readBracketedName(scanner: Scanner): Term {
  const { start } = scanner;
  scanner.advance();
  if (scanner.kind === 'name') {
    const node = scanner.node('name');
    node.start = start;
    scanner.advance();
    if (scanner.is(')')) return finish(scanner, node, scanner.end, 0);
  }
  throw scanner.error('Prefix and postfix have no brackets, except around one name', start, start + 1);
}

function readTerm(scanner: Scanner): Term {
  const { kind, text, source, start, end } = scanner;
  if (kind === 'number' || kind === 'string' || kind === 'constant') return finish(scanner, scanner.node(kind), end, 0);
  if (isAssignmentWord(text) && !matchAt(COUNT, source, end)) {
    return finish(scanner, scanner.node('assignment', LABELS.assignment), end, 2);
  }
  const comparison = matchAt(COMPARISON, source, start);
  if (comparison) return readComparisons(scanner, comparison);
  if (UNARY_WORDS.has(text)) return finish(scanner, scanner.node('unary', UNARY_WORDS.get(text)), end, 1);
  if (text === '!') return finish(scanner, scanner.node('suffix'), end, 1);
  if (source.startsWith(PERCENT, start)) return finish(scanner, scanner.node('suffix'), start + PERCENT.length, 1);
  if (FUNCTIONS.has(text) || (kind === 'name' && matchAt(COUNT, source, end)))
    return finish(scanner, scanner.node('call'), end, usualArity(text) ?? 1, true);
  if (kind === 'name') return finish(scanner, scanner.node('name'), end, 0);

  if (scanner.hasNegativeNumbers && matchAt(NEGATIVE_NUMBER, source, start)) {
    const sign = scanner.node('unary');
    scanner.advance();
    return finish(scanner, adopt(sign, [scanner.node('number')]), scanner.end, 0);
  }
  const precedence = INFIX_OPERATORS.get(text);
  if (precedence) return finish(scanner, scanner.node(kindAtPrecedence(precedence)), end, 2);
  const label = matchAt(STRUCTURE, source, start) ?? '';
  const [structure, arity] = STRUCTURES.get(label) ?? [];
  if (structure) return finish(scanner, scanner.node(structure, label), start + label.length, arity ?? 2, !arity);
  if (text === '(') return readBracketedName(scanner);
  throw scanner.error(`Unexpected ${scanner.describe()}`);
}

/** What is wrong with `child` as operand `index` of `parent`, which is absent for a whole statement. */
function misplacement(child: Expression, parent?: Expression, index?: number): string | undefined {
  if (child.kind === 'assignment' && parent) return 'An assignment cannot be an operand';
  if (parent?.kind === 'assignment' && index === 0 && child.kind !== 'name') return 'Only a name can be assigned';
  if (child.kind === 'set' && child.children.length === 0) return 'The empty set is set:0';
  if ((child.kind === 'pair') === (parent?.kind === 'dict')) return undefined;
  return `A dict ${LABELS.dict} holds pairs made with ":", and nothing else does`;
}

/** Reads one line. Prefix is postfix read backward. */
export function parsePolish(scanner: Scanner, notation: 'prefix' | 'postfix'): Expression {
  const fail = (cause: string, node: Expression) => scanner.error(cause, anchorOf(node), anchorOf(node) + 1);
  const checkPlace = (child: Expression, parent?: Expression, index?: number) => {
    const cause = misplacement(child, parent, index);
    if (cause) throw fail(cause, child);
  };

  const terms: Term[] = [];
  while (!scanner.isAtLineEnd()) {
    terms.push(readTerm(scanner));
    if (scanner.is(',')) scanner.advance();
  }
  const operands: Expression[] = [];
  for (const { node, arity } of notation === 'prefix' ? terms.reverse() : terms) {
    if (arity > operands.length) {
      const word = scanner.source.slice(node.start, Math.min(node.end, node.start + 24));
      throw fail(`In ${notation}, "${word}" needs ${counted(arity, 'operand')}, but has ${operands.length}`, node);
    }
    const children = operands.splice(operands.length - arity);
    if (notation === 'prefix') children.reverse();
    for (const [index, child] of children.entries()) checkPlace(child, node, index);
    operands.push(adopt(node, children));
  }
  if (operands.length > 1) {
    const spare = operands[notation === 'prefix' ? operands.length - 2 : 1];
    throw fail(`An operator is missing: in ${notation}, the line leaves ${counted(operands.length, 'value')}`, spare);
  }
  checkPlace(operands[0]);
  return operands[0];
}
