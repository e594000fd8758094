import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

test.each([
  'try { a() } catch {}',
  'do { i++ } while (i < 3)',
  "await fetch('/a/b')",
  'new Map()',
  'module.exports = { a() {} }',
  "document.body.id = ''",
])('%j is detected as JavaScript', async (text) => {
  expect(await reading(text)).toMatch(/^javascript: Program/);
});

test('code that starts with a comment is JavaScript', async () => {
  expect(await reading('// count\nlet a')).toMatch(/^javascript: Program\(VariableDeclaration=let/);
});

test('JavaScript is its syntax tree, in the order of the source', async () => {
  expect(await reading('f(1 + x)')).toBe(
    'javascript: Program(ExpressionStatement(CallExpression(Identifier=f,BinaryExpression=+(Literal=1,Identifier=x))))',
  );
  expect(await reading(`\`a\${b}c\``, 'javascript')).toContain('(TemplateElement=a,Identifier=b,TemplateElement=c)');
  expect(await reading('with (a) {}', 'javascript')).toContain('WithStatement');
  await expect(readTree('import a from "a";\nlet x = ;')).rejects.toThrow('Unexpected token (line 2, column 9)');
});
