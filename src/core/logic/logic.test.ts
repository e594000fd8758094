import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFormulas } from './read.ts';
import { TruthTable } from './truth-table.ts';

const shapeOf = ({ label, children }) => (children.length > 0 ? `${label}(${children.map(shapeOf)})` : label);
const read = (text) => readFormulas(text).roots.map(shapeOf).join(' ');

test.each([
  ['¬p ∧ q → r', '→(∧(¬(p),q),r)'],
  ['not p AND q implies r', '→(∧(¬(p),q),r)'],
  ['!p && q => r', '→(∧(¬(p),q),r)'],
  ['~p · q ⊃ r.', '→(∧(¬(p),q),r)'],
  ['$\\left(\\neg p \\land q\\right) \\to r$', '→(∧(¬(p),q),r)'],
  ['[A v B] ≡ {AvB}', '↔(∨(A,B),∨(A,B))'],
  ['p | q || r <-> p ⊕ q', '↔(∨(∨(p,q),r),⊕(p,q))'],
  ['(pvq)vr', '∨(∨(p,q),r)'],
  ['p -> q -> r', '→(p,→(q,r))'],
  ["xy + x'(y + z)'", '∨(∧(x,y),∧(¬(x),¬(∨(y,z))))'],
  ['rain ->\n wet_1', '→(rain,wet_1)'],
  ['P → Q, ¬Q ∴ ¬P', '∴(→(P,Q),¬(Q),¬(P))'],
  ['1. P → Q\n2. P\n---\n∴ Q', '∴(→(P,Q),P,Q)'],
  ['P ⊃ Q / P // Q', '∴(→(P,Q),P,Q)'],
  ['|= p or true', '∴(∨(p,⊤))'],
  ['p, q\nr', 'p q r'],
])('%j is %s', (text, shape) => {
  expect(read(text)).toBe(shape);
});

test.each([
  ['p ∨ q ∧ r', ['∧ binds more tightly than ∨']],
  ['p → q → r ↔ s', ['→ groups from the right', '→ binds more tightly than ↔']],
  ['p ∧ T', ['T is true and F is false']],
  ['S ∧ T ∧ U → (A ∨ (B ∧ C))', []],
])('%j assumes %j', (text, assumptions) => {
  expect(readFormulas(text).assumptions).toEqual(assumptions);
});

test.each([
  ['p ∧', 'A formula must follow "∧" (line 1, column 3)'],
  ['p q', 'A connective must come before "q"'],
  ['(p ∨ q]', 'Expected ")", but found "]"'],
  ['((p)', 'never closed (line 1, column 1)'],
  ['p ∴ q, r', 'One conclusion must follow'],
  ['∀x P', 'no quantifiers'],
])('%j is refused: %s', (text, message) => {
  expect(() => readFormulas(text)).toThrow(message);
});

test('letters are in alphabetical order, and past the limit there is no table', () => {
  const tableOf = (text) => new TruthTable(readFormulas(text).roots);
  expect(tableOf('q ∧ p10 ∧ R ∧ p2 ∧ q').letters).toEqual(['p2', 'p10', 'q', 'R']);
  expect(() => tableOf(Array.from({ length: 21 }, (_, at) => `p${at}`).join(' ∧ ')).fill()).toThrow(
    'the limit for a truth table is 20',
  );
});

test('a column is the value of the formula in each row, all true first', () => {
  const MEANINGS = {
    '∧': (a, b) => a && b,
    '∨': (a, b) => a || b,
    '→': (a, b) => !a || b,
    '↔': (a, b) => a === b,
    '⊕': (a, b) => a !== b,
    '↑': (a, b) => !(a && b),
    '↓': (a, b) => !a && !b,
  };
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...'pqr').map((text) => ({ text, under: (row) => row[text] })),
      tie('formula').map(({ text, under }) => ({ text: `¬${text}`, under: (row) => !under(row) })),
      fc.tuple(tie('formula'), fc.constantFrom(...Object.keys(MEANINGS)), tie('formula')).map(([a, sign, b]) => ({
        text: `(${a.text} ${sign} ${b.text})`,
        under: (row) => MEANINGS[sign](a.under(row), b.under(row)),
      })),
    ),
  }));
  const holds = ({ text, under }) => {
    const { roots } = readFormulas(text);
    const table = new TruthTable(roots);
    const rows = table.letters.reduce(
      (all, letter) => all.flatMap((row) => [true, false].map((value) => ({ ...row, [letter]: value }))),
      [{}],
    );
    const index = table.indexOf(roots[0]);
    expect(table.fill()(index)).toBe(rows.map((row) => (under(row) ? 'T' : 'F')).join(''));
    expect(rows.map((_, row) => table.valuesUnder(table.lettersIn(row))[index])).toEqual(rows.map(under));
  };
  fc.assert(fc.property(formula, holds), { seed: 23, numRuns: 200 });
});
