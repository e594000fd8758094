import type { Range } from '../errors.ts';

export type ExpressionKind =
  | 'number'
  | 'string'
  | 'constant'
  | 'name'
  | 'unary'
  /** `4!` and `10%`. */
  | 'suffix'
  | 'binary'
  /** A product with no sign, as in `2x`. */
  | 'implied'
  /** `and` and `or`, which may skip their second operand. */
  | 'logical'
  /** One comparison, or a chain of them such as `a < b <= c`. */
  | 'comparison'
  | 'call'
  | 'list'
  | 'tuple'
  | 'set'
  | 'dict'
  /** A key and its value, inside a dict. */
  | 'pair'
  | 'index'
  /** The sequence and two or three bounds. A bound that is left out is `None`. */
  | 'slice'
  | 'assignment';

/** A node of a parse tree. Its range covers its subtree, and any brackets around it. */
export interface Expression extends Range {
  kind: ExpressionKind;
  label: string;
  children: readonly Expression[];
  start: number;
  end: number;
  /** Twice the offset of the node's own token, plus one if it has none. Text added after it does not change it. */
  readonly id: number;
  /** The operators of a chain of comparisons. */
  links?: string[];
}

export const LABELS = {
  list: '[,]',
  tuple: '(,)',
  set: '{,}',
  dict: '{:}',
  pair: ':',
  index: '[]',
  slice: '[:]',
  steppedSlice: '[::]',
  assignment: 'set',
} as const;

export const NO_CHILDREN: readonly Expression[] = [];

export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  union: 5,
  intersection: 6,
  sum: 7,
  product: 8,
  sign: 9,
  power: 10,
  suffix: 11,
  atom: 12,
} as const;

function level(precedence: number, ...operators: string[]): [string, number][] {
  return operators.map((operator) => [operator, precedence]);
}

export const INFIX_OPERATORS: ReadonlyMap<string, number> = new Map([
  ...level(PRECEDENCE.or, 'or'),
  ...level(PRECEDENCE.and, 'and'),
  ...level(PRECEDENCE.comparison, '==', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'is', 'is not'),
  ...level(PRECEDENCE.union, '|'),
  ...level(PRECEDENCE.intersection, '&'),
  ...level(PRECEDENCE.sum, '+', '-'),
  ...level(PRECEDENCE.product, '*', '/', '//', '%'),
  ...level(PRECEDENCE.power, '^', '**'),
]);

export function kindAtPrecedence(precedence: number): ExpressionKind {
  if (precedence === PRECEDENCE.comparison) return 'comparison';
  return precedence < PRECEDENCE.not ? 'logical' : 'binary';
}

export function precedenceOf({ kind, label }: Expression): number {
  if (kind === 'binary' || kind === 'implied' || kind === 'logical') return INFIX_OPERATORS.get(label) as number;
  if (kind === 'suffix') return PRECEDENCE.suffix;
  if (kind === 'unary') return label === 'not' ? PRECEDENCE.not : PRECEDENCE.sign;
  return kind === 'comparison' ? PRECEDENCE.comparison : PRECEDENCE.atom;
}

/** The operator between operand `index` of a comparison and the next. */
export function linkAt(comparison: Expression, index: number): string {
  return comparison.links?.[index] ?? comparison.label;
}

export function addLink(comparison: Expression, operator: string): void {
  comparison.links ??= [comparison.label];
  comparison.links.push(operator);
  comparison.label += `, ${operator}`;
}

/** Where the node's own token starts: the place that an error points at. */
export function anchorOf(node: Expression): number {
  return node.id >> 1;
}

export function isLiteral({ kind }: Expression): boolean {
  return kind === 'number' || kind === 'string' || kind === 'constant';
}

/** All nodes of the tree, each after its children. */
export function postorder<Node extends { readonly children: readonly Node[] }>(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of node.children) pending.push(child);
  }
  return nodes.reverse();
}

/** Gives a node its children, and widens its range to cover them. */
export function adopt(node: Expression, children: readonly Expression[]): Expression {
  if (children.length === 0) return node;
  node.children = children;
  node.start = Math.min(node.start, children[0].start);
  node.end = Math.max(node.end, children[children.length - 1].end);
  return node;
}
