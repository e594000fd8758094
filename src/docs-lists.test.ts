import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from './core/limits.ts';
import { withCommas } from './core/text.ts';
import { INPUT_FORMATS } from './formats/registry.ts';
import { TEXT_FORMATS } from './formats/writers.ts';
import { SHEET_FORMATS } from './practice/sheet/formats.ts';
import { LAYOUTS } from './scene/layouts/registry.ts';
import { BUILT_IN } from './wrappers/registry.ts';

// Where a page lists what a registry holds, a new entry cannot escape the page, nor an old one linger in it.

const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const codeIn = (text) => Array.from(text.matchAll(/`([^`\n]+)`/g), ([, code]) => code);
const sorted = (names) => [...new Set(names)].sort();
const idsOf = (entries) => sorted(entries.map(({ id }) => id));
const espalier = (...args) => spawnSync(process.execPath, ['lib/cli.js', ...args], { encoding: 'utf8' });

/** The code in one column of the table that has this header. */
function column(name, header, at = 0) {
  const text = page(name);
  const rows = text.slice(text.indexOf(header)).split('\n\n')[0].split('\n').slice(2);
  return rows.flatMap((row) => codeIn(row.split(/(?<!\\)\|/)[at + 1]));
}

test.each([
  ['formats', '| From | `--from` |', 1, idsOf(INPUT_FORMATS)],
  ['formats', '| `--format` |', 0, idsOf(TEXT_FORMATS)],
  ['practice', '| Format | |', 0, idsOf(SHEET_FORMATS)],
  ['page', '| Layout | Draws |', 0, sorted(Object.keys(LAYOUTS).filter((id) => id !== 'auto'))],
])('in %s.md, the table %s lists its registry', (name, header, at, ids) => {
  expect(sorted(column(name, header, at))).toEqual(ids);
});

test('command.md names every type', () => {
  const [row] = /^\| `--type ID`.*/m.exec(page('command'));
  const named = [...column('trees', '| Type | Drawn with |'), ...codeIn(row)];
  expect(sorted(named.filter((name) => !['--type ID', 'run'].includes(name)))).toEqual(idsOf(BUILT_IN.types));
});

test('command.md names the endings that draw writes', () => {
  const [known] = /End the name in .*, or give/.exec(espalier('draw', '--text', '1', '-o', 'tree.unknown').stderr);
  const [listed] = /^Without `--format`.*?\n\n/ms.exec(page('command'));
  expect(sorted(listed.match(/(?<=`)\.\w+/g))).toEqual(sorted(known.match(/\.\w+/g)));
});

test('practice.md names the types that have no questions', async () => {
  const without = [];
  for (const { title, load } of BUILT_IN.types) if (!(await load()).exercises) without.push(title);
  expect(page('practice')).toContain(`Every type but ${without.join(' and ')} has questions`);
});

test.each(BUILT_IN.types.filter(({ id }) => id !== 'program'))(
  'the settings and operations of $id are in the manual',
  async ({ load }) => {
    const { settings = [], operations = [] } = await load();
    const manual = ['trees', 'expressions', 'grammars', 'formats'].map(page).join('\n');
    const shown = codeIn(manual).map((code) => /^[\w-]*/.exec(code)[0]);
    expect([...settings, ...operations].map(({ name }) => name).filter((name) => !shown.includes(name))).toEqual([]);
  },
);

const inMegabytes = (bytes) => `${bytes / 2 ** 20} MB`;

test.each(Object.entries(LIMITS))('the manual states the limit on %s', (name, limit) => {
  const manual = ['formats', 'grammars', 'practice', 'your-code'].map(page).join('\n');
  const figures = manual.match(/\d+(?:,\d{3})*(?: MB)?/g);
  expect(figures).toContain(name.endsWith('Bytes') ? inMegabytes(limit) : withCommas(limit));
});
