import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeExpression } from './notation.ts';
import { type Notation, parse } from './parse.ts';
import { examples } from './script.testkit.ts';
import { type Expression, INFIX_OPERATORS, postorder } from './syntax.ts';

function shapeOf({ label, children }: Expression): string {
  return children.length === 0 ? label : `${label}(${children.map(shapeOf).join(' ')})`;
}

function shapes(text: string, notation?: Notation): string {
  return parse(text, notation).map(shapeOf).join('; ');
}

const operator = fc.constantFrom(...INFIX_OPERATORS.keys());
const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression').map((text) => `(${text})`);
  const items = fc.array(inner, { maxLength: 3 });
  const bounds = fc.array(fc.option(inner, { nil: '' }), { minLength: 2, maxLength: 3 });
  const wrapped = (open: string, close: string) => items.map((texts) => open + texts.join(', ') + close);
  const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(' '));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('1', '2.5', '1e3', 'x', 'e', 'max', 'neg', 'inn', 'None', 'true', "'a b'"),
      joined(inner, operator, inner),
      joined(inner, operator, inner, operator, inner),
      joined(fc.constantFrom('-', '+', 'not', '≈'), inner),
      joined(inner, inner),
      joined(inner, fc.constantFrom('!', '%')),
      fc.oneof(wrapped('max(', ')'), wrapped('sqrt(', ')'), wrapped('set(', ')'), wrapped('Set(', ')')),
      fc.oneof(wrapped('[', ']'), wrapped('{', '}'), wrapped('(0, ', ')')),
      fc.tuple(inner, inner).chain(([a, b]) => fc.constantFrom(`{${a}: ${b}}`, `${a}[${b}]`)),
      fc.tuple(inner, bounds).map(([subject, texts]) => `${subject}[${texts.join(':')}]`),
    ),
  };
});
const statement = fc.tuple(fc.constantFrom('', 'set x ', 'max = '), expression).map((parts) => parts.join(''));

describe('parsing', () => {
  it.each(examples`
    1 + 3 * (2 * 3 + 4) → +(1 *(3 +(*(2 3) 4)))
    SET t 1 − 2 ÷ 3 → set(t -(1 /(2 3)))
    t = -2^-3^4 * 5 → set(t *(-(^(2 -(^(3 4)))) 5))
    1/2x(3) → *(*(/(1 2) x) 3)
    a or not b in c | d & f → or(a not(in(b |(c &(d f)))))
    {1: s[:2]} → {:}(:(1 [:](s None 2)))
    1 +⏎2⏎⏎-3⏎x =⏎(4⏎+ 5) → +(1 2); -(3); set(x +(4 5))
  `)('reads %j as %s', (text, shape) => {
    expect(shapes(text)).toBe(shape);
  });

  it('reads prefix and postfix as people type them', () => {
    expect(shapes('- - 8 2 1\nSET x sqrt -4', 'prefix')).toBe('-(-(8 2) 1); set(x sqrt(-(4)))');
    expect(shapes('1 3 2*+\n5, -3, ×\nx 1 2 max =', 'postfix')).toBe('+(1 *(3 2)); *(5 -(3)); set(x max(1 2))');
  });

  it.each(examples`
    1 + → "+" needs 2 operands, but has 1 (line 1, column 3)
    1 2 3 + → leaves 2 values
    (1 + 2) → no brackets
    1 2 set → Only a name
    x 1 set neg → cannot be an operand
    1 2 : → holds pairs
    1 {:}:1 → holds pairs
  `)('refuses the postfix %j with "%s"', (text, message) => {
    expect(() => parse(text, 'postfix')).toThrow(message);
  });

  it('gives every node its own id, and a range that holds its children', () => {
    const property = fc.property(statement, (text) => {
      const nodes = postorder(parse(text)[0]);
      expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
      const escapes = (node: Expression) =>
        node.children.some(({ start, end }) => start < node.start || end > node.end);
      expect(nodes.filter(escapes)).toEqual([]);
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

describe('writing', () => {
  it.each<Notation>(['infix', 'prefix', 'postfix'])('gives %s that parses back to the same tree', (notation) => {
    const property = fc.property(statement, (text) => {
      expect(shapes(writeExpression(parse(text)[0], notation), notation)).toBe(shapes(text));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it.each(examples`
    ((1 + 2)) + (3 * 4) → 1 + 2 + 3 * 4
    1 - (2 - 3) → 1 - (2 - 3)
    (2 ^ 3) ^ (4 ^ (-5)) → (2^3)^4^-5
    (-2) ^ 2 + (-(2 ^ 2)) → (-2)^2 + -2^2
    not ((1 < 2) < 3) → not (1 < 2) < 3
  `)('keeps only the brackets that %s needs', (text, infix) => {
    expect(writeExpression(parse(text)[0], 'infix')).toBe(infix);
  });
});
