import { expect, test } from 'vitest';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { tikzWarning } from './size.ts';
import { writeTikz, writeTikzFragment } from './write.ts';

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
  expect(writeTikz([node('↺')])).toMatch(/amssymb.*circlearrowleft/s);
  expect(writeTikz([node('🌳ħ🌳')]).match(/(?<=DeclareUnicodeCharacter\{)\w+/g)).toEqual(['1F333', '0127']);
});

test('TikZ keeps leading and repeated spaces', () => {
  expect(writeTikz([node(' a  b')])).toContain('[{~a ~b}');
});

test('TikZ draws the labels of edges, and links: straight to a neighbour, else bent', () => {
  const last = node('d');
  const middle = { ...node('c'), links: [last] };
  const tikz = writeTikz([node('a', { ...node('b'), edgeLabel: '5%', links: [last] }, middle, last)]);
  expect(tikz).toMatch(/\[\{b\}, edge label=\{node\[.*\]\{5\\%\}\}, name=n0\]/);
  expect(tikz.match(/\(n\d\) .* \(n\d\)/g)).toEqual(['(n0) to[bend right] (n1)', '(n2) -- (n1)']);
});

test('a tree that is too wide for TeX is set smaller, with a warning', () => {
  const fan = (count) => [node('root', ...Array.from({ length: count }, (_, at) => node(`Homo sapiens ${at}`)))];
  expect([writeTikz(fan(50)).includes('scale'), tikzWarning(fan(50))]).toEqual([false, undefined]);
  expect(writeTikz(fan(250))).toMatch(/for tree=\{.*scale=0\.4/);
  expect(tikzWarning(fan(250))).toMatch(/set at 4\d%/);
  expect(tikzWarning(fan(4_000))).toMatch(/may not manage this tree of 4,001 nodes/);
});

test('cells have walls, each edge leaves from one, and a mark picks out its own cell', () => {
  const root = { ...node('4 | 6', node('1'), node('5'), node('7')), cells: ['4', '6'], markedCells: [1] };
  const tikz = writeTikz([{ ...root, isMarked: true }]);
  expect(tikz).toMatch(/\{4\}\\vrule\\makebox\[.*\\fbox\{6\}/);
  expect(tikz.match(/(?<=west\)!)[\d.]+/g)).toEqual(['0', '0.5', '1']);
  expect(tikz).not.toMatch(/textbar|double/);
});

test('a book has circles for short labels, triangles for closed subtrees, and neither arrows nor colour', () => {
  const tree = node(
    'a long one',
    { ...node('7'), color: 'red', badge: '-1' },
    { ...node('… 9 nodes'), closedCount: 9 },
  );
  const tikz = writeTikz([tree], undefined, { isBook: true });
  expect(tikz).toContain('[{a long one}\n');
  expect(tikz).toMatch(/\[\{7\}, round, fill=black!18, label=.*\{-1\}/);
  expect(tikz).toContain('[{9}, closed]');
  expect(tikz).not.toMatch(/->|red|rounded/);
});

test('a fragment is the environment alone, under a comment with the preamble that it needs', () => {
  const [comment, body] = writeTikzFragment([node('✓')]).split(/^(?=\\begin)/m);
  expect(comment).toMatch(/^(?:%.*\n)+$/);
  expect(comment).toMatch(/amssymb.*forest/s);
  expect(body).toMatch(/^\\begin\{forest\}.*\\end\{forest\}%\n$/s);
});
