import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
afterAll(() => rmSync(folder, { recursive: true }));

const IN_FOLDER = { cwd: folder, encoding: 'utf8' };
const draw = (...args) => spawnSync(process.execPath, [resolve('lib/cli.js'), 'draw', ...args], IN_FOLDER);
const run = (program, ...args) => execFileSync(program, args, { ...IN_FOLDER, stdio: 'pipe' });
const read = (name) => readFileSync(join(folder, name), 'latin1');
const STEPS = ['--type', 'avl', '--text', '3 1', '--ops', 'insert 2', '--steps', 'changes'];

const lacksPoppler = spawnSync('pdftotext', ['-v']).status !== 0;
const lacksTex = spawnSync('kpsewhich', ['forest.sty', 'adjustbox.sty', 'standalone.cls']).status !== 0;

test('a PDF has its labels as text, and names a letter that its font lacks', ({ skip }) => {
  const tree = { name: 'ε→é', children: [{ name: 'a<b & "fi"' }, { name: 'Жук' }, { name: 'x木' }] };
  const { status, stderr } = draw('--text', JSON.stringify(tree), '-o', 'labels.pdf');
  expect([status, stderr]).toEqual([0, expect.stringContaining('font lacks 木,')]);
  expect(read('labels.pdf')).toMatch(/^%PDF.*\/FontFile2/s);
  skip(lacksPoppler, 'pdftotext is not installed');
  const text = run('pdftotext', 'labels.pdf', '-');
  for (const label of ['ε→é', 'a<b & "fi"', 'Жук', 'x\ufffd']) expect(text).toContain(label);
});

test('a PDF takes a background in any notation', ({ skip }) => {
  skip(lacksPoppler, 'poppler is not installed');
  draw('--text', '1', '--background', 'hsl(120 100% 50%)', '-o', 'green.pdf');
  const pixels = execFileSync('pdftoppm', ['-x', '2', '-y', '2', '-W', '1', '-H', '1', join(folder, 'green.pdf')]);
  expect([...pixels.subarray(-3)]).toEqual([0, 255, 0]);
});

test('a PDF that would be too wide for a reader is set smaller', () => {
  draw('--type', 'avl', '--text', Array.from({ length: 1_000 }, (_, at) => at).join(' '), '-o', 'wide.pdf');
  expect(read('wide.pdf')).toContain('/MediaBox [0 0 14400 ');
});

test('steps are pages of one size, on which the root holds still', ({ skip }) => {
  expect(draw(...STEPS, '-o', 'steps.pdf').status).toBe(0);
  const boxes = read('steps.pdf').match(/\/MediaBox .*/g);
  expect(boxes).toEqual(Array(4).fill(boxes[0]));
  skip(lacksPoppler, 'pdftotext is not installed');
  const pages = run('pdftotext', '-bbox', 'steps.pdf', '-').split('<page ').slice(1);
  // The caption may name the root too, but stands above it.
  const places = ['3', '3', '3', '2'].map((root, at) =>
    Array.from(pages[at].matchAll(new RegExp(`xMin="(.*?)" yMin="(.*?)".*>${root}<`, 'g')), ([, x, y]) => [+x, +y])
      .sort((one, other) => other[1] - one[1])[0]
      .map(Math.round),
  );
  expect(places).toEqual(Array(4).fill(places[0]));
});

test('%d in the name gives a picture for each step, and a plain name the filmstrip', () => {
  expect(draw(...STEPS, '-o', 'step-%02d.svg').stderr).toContain('4 pictures: step-01.svg to step-04.svg');
  expect(read('step-04.svg').match(/>\d\. \w+/g)).toEqual(['>4. Rotate']);
  draw(...STEPS, '-o', 'slide%d.png');
  const names = readdirSync(folder).filter((name) => name.startsWith('slide'));
  expect(names).toEqual(['slide1.png', 'slide2.png', 'slide3.png', 'slide4.png']);
  expect(new Set(names.map((name) => read(name).slice(0, 24))).size).toBe(1);
  draw(...STEPS, '-o', 'strip.svg');
  expect(read('strip.svg').match(/>\d\. /g)).toHaveLength(4);
  expect(draw(...STEPS, '-o', 'step-%d.tex')).toMatchObject({ status: 2, stderr: expect.stringContaining('not tikz') });
});

test('no numbered picture is written if one would be the input', () => {
  writeFileSync(join(folder, 'keys2'), '3 1');
  const { stderr } = draw('keys2', '--ops', 'insert 2', '--steps', 'all', '-o', 'keys%d');
  expect(stderr).toContain('keys2 is the input file');
  expect([read('keys2'), readdirSync(folder).includes('keys1')]).toEqual(['3 1', false]);
});

test('TikZ has the cells of a B-tree, and follows --style, --hide and --mark', () => {
  const tikz = (...args) => draw('--text', '41 52 63 74', '--format', 'tikz', ...args).stdout;
  expect(tikz('--type', 'b-tree')).toMatch(/\{63\}\\vrule.*\{74\}/);
  expect(tikz('--type', 'b-tree', '--mark', '74').match(/\\fbox\{\d+/g)).toEqual(['\\fbox{74']);
  expect(tikz('--type', 'b-tree', '--hide', 'labels')).not.toMatch(/41|52|63|74|textbar/);
  expect(tikz('--type', 'avl', '--style', 'book', '--hide', 'badges', '--mark', '63')).toMatch(
    /\[\{41\}, round\].*\[\{63\}, round, double/s,
  );
});

test('TeX compiles a whole document, and one that inputs fragments', ({ skip }) => {
  skip(lacksTex || lacksPoppler, 'TeX with forest, adjustbox and standalone, or pdftotext, is not installed');
  const compiled = (name) => {
    run('pdflatex', '-halt-on-error', '-interaction=batchmode', name);
    return run('pdftotext', `${name}.pdf`, '-');
  };
  draw('--type', 'b-plus-tree', '--text', '41 52 63 74', '--mark', '74', '-o', 'whole.tex');
  expect(compiled('whole')).toMatch(/41.*74/s);
  draw('--type', 'avl', '--text', '41 52 63 74', '--style', 'book', '--depth', '1', '-o', 'tree.tikz');
  draw(...STEPS, '--style', 'book', '-o', 'steps.tikz');
  const preamble = read('steps.tikz')
    .match(/(?<=^% {3}).*/gm)
    .join('\n');
  const body = '\\begin{document}\\input{tree.tikz}\\par\\input{steps.tikz}\\end{document}';
  writeFileSync(join(folder, 'notes.tex'), `\\documentclass{article}\n${preamble}\n${body}`);
  expect(compiled('notes')).toMatch(/52.*Rotate right/s);
});
