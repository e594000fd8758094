import type { Range } from '../errors.ts';

/** A node of a formula. Its range covers its subtree, and any brackets round it. */
export interface Formula extends Range {
  readonly kind: 'letter' | 'constant' | 'connective';
  /** A connective has its usual sign, however it was spelled. The constants are `⊤` and `⊥`, or `T` and `F`. */
  readonly label: string;
  /** Where its own sign stands in the text. */
  readonly at: number;
  children: readonly Formula[];
  start: number;
  end: number;
  isBracketed?: boolean;
}

/** The root of an argument. Its last child is the conclusion, and it is false only in a counterexample. */
export const THEREFORE = '∴';
export const NOT = '¬';

interface Connective {
  readonly name: string;
  /** How its column is filled in. */
  readonly rule: string;
  /** A higher one binds more tightly. */
  readonly precedence: number;
  /** It works on many rows at once, one in each bit. The caller cuts off the bits that are no rows. */
  apply(a: bigint, b: bigint): bigint;
}

export const CONNECTIVES: Readonly<Record<string, Connective>> = {
  [NOT]: { name: 'negation', rule: 'it is the opposite of its part', precedence: 6, apply: (a) => ~a },
  '∧': { name: 'conjunction', rule: 'it is true only where both sides are', precedence: 5, apply: (a, b) => a & b },
  '↑': { name: 'NAND', rule: 'it is false only where both sides are true', precedence: 5, apply: (a, b) => ~(a & b) },
  '⊕': { name: 'exclusive or', rule: 'it is true where the sides differ', precedence: 4, apply: (a, b) => a ^ b },
  '∨': { name: 'disjunction', rule: 'it is false only where both sides are', precedence: 3, apply: (a, b) => a | b },
  '↓': { name: 'NOR', rule: 'it is true only where both sides are false', precedence: 3, apply: (a, b) => ~(a | b) },
  '→': {
    name: 'conditional',
    rule: 'it is false only where the left is true and the right false',
    precedence: 2,
    apply: (a, b) => ~a | b,
  },
  '↔': { name: 'biconditional', rule: 'it is true where the sides agree', precedence: 1, apply: (a, b) => ~(a ^ b) },
};

const LONGEST_TEXT = 300;

/** Writes a node from the texts of its children, with brackets round every inner connective but `¬`. */
export function writtenFrom({ label, children }: Formula, texts: readonly string[]): string {
  if (children.length === 0) return label;
  const parts = texts.map((text, at) => (children[at].children.length > 1 ? `(${text})` : text));
  let whole = label === NOT ? NOT + parts[0] : parts.join(` ${label} `);
  if (label === THEREFORE) whole = `${texts.slice(0, -1).join(', ')} ${THEREFORE} ${texts.at(-1)}`.trim();
  return whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT - 1)}…` : whole;
}
