import { shortened } from '../text.ts';
import type { Notation } from './parse.ts';
import { polishWord } from './polish.ts';
import { type Expression, linkAt, PRECEDENCE, precedenceOf } from './syntax.ts';

/** A node is written as text and as its children, which are expanded in turn. */
type Piece = string | Expression;

function write(root: Expression, piecesOf: (node: Expression) => Piece[], room: number): string {
  const parts: string[] = [];
  const pending: Piece[] = [root];
  for (let length = 0; pending.length > 0 && length <= room; ) {
    const piece = pending.pop() as Piece;
    if (typeof piece === 'string') {
      parts.push(piece);
      length += piece.length;
    } else {
      for (const part of piecesOf(piece).reverse()) pending.push(part);
    }
  }
  return shortened(parts.join(''), room);
}

function separated(open: string, items: readonly Piece[], separator: string, close: string): Piece[] {
  const pieces: Piece[] = [open];
  for (const item of items) pieces.push(item, separator);
  if (items.length > 0) pieces.pop();
  pieces.push(close);
  return pieces;
}

/** The operand, in brackets if it binds less tightly than `least`. */
function operand(node: Expression, least: number): Piece[] {
  return precedenceOf(node) < least ? ['(', node, ')'] : [node];
}

function infixPieces(node: Expression): Piece[] {
  const { label, children } = node;
  const [first, second] = children;
  const precedence = precedenceOf(node);
  switch (node.kind) {
    case 'unary':
      return [label === 'not' ? 'not ' : label, ...operand(first, precedence)];
    case 'suffix':
      // Before a sign, `%` would be a remainder.
      return label === '%'
        ? ['(', ...operand(first, PRECEDENCE.atom), '%)']
        : [...operand(first, PRECEDENCE.atom), label];
    case 'binary':
    case 'implied':
    case 'logical':
      if (precedence === PRECEDENCE.power) {
        return [...operand(first, PRECEDENCE.suffix), label, ...operand(second, PRECEDENCE.sign)];
      }
      return [...operand(first, precedence), ` ${label} `, ...operand(second, precedence + 1)];
    case 'comparison':
      return children.flatMap((child, at) => [
        at === 0 ? '' : ` ${linkAt(node, at - 1)} `,
        ...operand(child, precedence + 1),
      ]);
    case 'call':
      return separated(`${label}(`, children, ', ', ')');
    case 'list':
      return separated('[', children, ', ', ']');
    case 'tuple':
      return separated('(', children, ', ', children.length === 1 ? ',)' : ')');
    case 'set':
    case 'dict':
      return separated('{', children, ', ', '}');
    case 'pair':
      return [first, ': ', second];
    case 'index':
      return [...operand(first, precedence), '[', second, ']'];
    case 'slice': {
      const bounds = children.slice(1).map((bound) => (bound.label === 'None' ? '' : bound));
      return [...operand(first, precedence), ...separated('[', bounds, ':', ']')];
    }
    case 'assignment':
      return [first, ' = ', second];
    default:
      return [label];
  }
}

const PIECES: Readonly<Record<Notation, (node: Expression) => Piece[]>> = {
  infix: infixPieces,
  prefix: (node) => separated('', [polishWord(node), ...node.children], ' ', ''),
  postfix: (node) => separated('', [...node.children, polishWord(node)], ' ', ''),
};

/** Text that parses back to the same tree, cut to `room` characters. Infix has only the brackets that it needs. */
export function writeExpression(root: Expression, notation: Notation, room: number = Infinity): string {
  return write(root, PIECES[notation], room);
}

/** Infix with brackets round every operator that is itself an operand. */
export function writeBracketed(root: Expression, room: number): string {
  const isOperator = (piece: Piece): boolean => typeof piece !== 'string' && precedenceOf(piece) <= PRECEDENCE.power;
  const piecesOf = (node: Expression): Piece[] => {
    const pieces = infixPieces(node);
    if (!isOperator(node)) return pieces;
    return pieces.flatMap((piece, at) => (isOperator(piece) && pieces[at - 1] !== '(' ? ['(', piece, ')'] : piece));
  };
  return write(root, piecesOf, room);
}

/** Infix with brackets that show what each implied product multiplies: `8/2(4)` is `(8 / 2) * 4`. */
export function writeImpliedReading(root: Expression, room: number): string {
  const piecesOf = (node: Expression) => {
    if (node.kind !== 'implied') return infixPieces(node);
    const [first, second] = node.children;
    return [
      ...operand(first, first.kind === 'implied' ? 0 : PRECEDENCE.atom),
      ' * ',
      ...operand(second, PRECEDENCE.atom),
    ];
  };
  return write(root, piecesOf, room);
}
