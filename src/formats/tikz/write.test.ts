import { expect, test } from 'vitest';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { writeTikz } from './write.ts';

test('TikZ escapes TeX’s signs, and asks for a Unicode engine only when a label needs one', () => {
  const tikz = writeTikz([node('$5_%\\,=]\n[', null, RED_LEAF)]);
  expect(tikz).toContain('[{\\$5\\_\\%\\textbackslash{},=]\\\\{}[}\n    [, phantom]');
  expect(tikz).not.toContain('lualatex');
  expect(writeTikz([node('木')])).toContain('lualatex');
});

test('TikZ gives pdfLaTeX a command for a sign, and a stand-in for a character that it lacks', () => {
  const signs = writeTikz([{ ...node('λ→e\u0301'), badge: '✓' }]);
  expect(signs).toContain('[{$\\lambda$$\\rightarrow$é\\\\{}($\\checkmark$)}');
  expect(signs).toContain('\\usepackage{amssymb}');
  expect(signs).not.toContain('lualatex');
  expect(writeTikz([node('🌳ħ🌳')]).match(/(?<=DeclareUnicodeCharacter\{)\w+/g)).toEqual(['1F333', '0127']);
});

test('TikZ keeps leading and repeated spaces', () => {
  expect(writeTikz([node(' a  b')])).toContain('[{~a ~b}');
});
