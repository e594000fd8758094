import { expect, test } from 'vitest';
import { played } from '../run.testkit.ts';

const outcomeOf = (code) => played(code, { language: 'javascript', show: 'auto', stdin: 'hi' });
const printedBy = async (code) => (await outcomeOf(code)).printed.trim();
const failureOf = async (code) => (await outcomeOf(`const t = { key: 1, left: null, right: null };\n${code}`)).failure;
const BAD = "async function bad() { throw new TypeError('no') }\n";

test.each([
  `${BAD}bad();`,
  `${BAD}bad().then(() => 1).finally(() => 2);`,
  `${BAD}[1].forEach(async () => { await bad() });`,
  `${BAD}Promise.all([bad(), bad()]);`,
  "Promise.reject(new TypeError('no'));",
  "new Promise((_, fail) => setTimeout(() => fail(new TypeError('no'))));",
  "Promise.resolve().then(() => { throw new TypeError('no') });",
])('a rejection that nothing handles is a failure: %s', async (code) => {
  expect(await failureOf(code)).toMatch(/^TypeError: no \(line \d/);
});

test.each([
  'bad().catch(() => {});',
  'bad().catch(console.error);',
  'try { await bad() } catch {}',
  '(async () => { try { await (async () => bad())() } catch (e) {} finally {} })();',
  'Promise.all([bad(), bad()]).catch(() => {});',
  'Promise.allSettled([bad()]);',
  'new Promise((done, fail) => { done(); fail(1) });',
  'new Promise((done, fail) => bad().then(done, fail)).catch(() => {});',
])('a rejection that is handled is none: %s', async (code) => {
  expect(await failureOf(BAD + code)).toBeUndefined();
});

test.each([{}, { numeric: true }, { sensitivity: 'base' }])(
  'localeCompare answers as Node does with %j',
  async (options) => {
    const words = [
      'a',
      'A',
      'b',
      'B',
      'ab',
      'Ab',
      'aB',
      'a b',
      'a-b',
      'a_b',
      'a10',
      'a9',
      '',
      '1',
      'é',
      'è',
      'e',
      'f',
      'Z',
    ];
    const all = `words.flatMap((a) => words.map((b) => a.localeCompare(b, 'en', ${JSON.stringify(options)}))).join()`;
    expect(await printedBy(`const words = ${JSON.stringify(words)};\nconsole.log(${all});`)).toBe(
      words.flatMap((a) => words.map((b) => a.localeCompare(b, 'en', options))).join(),
    );
  },
);

test.each([
  ['new Map([[1, 2]]), new Map([[1, 3]])', false],
  ['new Set([1]), new Set([2])', false],
  ['new Set([[1], [2]]), new Set([[2], [1]])', true],
  ['{ a: 1, b: 2 }, { b: 2, a: 1 }', true],
  ['[undefined], [null]', false],
  ["[1], ['1']", false],
])('deepStrictEqual(%s) is %s', async (values, isEqual) => {
  expect((await failureOf(`require('assert').deepStrictEqual(${values});`)) === undefined).toBe(isEqual);
});

test('structuredClone copies maps, sets and cycles', async () => {
  const code = `const a = { m: new Map([[1, new Set([2])]]) };
a.self = a;
const b = structuredClone(a);
console.log(b.m, b.self === b, b.m.get(1) === a.m.get(1));`;
  expect(await printedBy(code)).toBe('Map(1) { 1 => Set(1) { 2 } } true false');
});

test('readFileSync reads standard input, and no file', async () => {
  expect(await printedBy("console.log(require('fs').readFileSync(0, 'utf8'));")).toBe('hi');
  expect(await failureOf("require('fs').readFileSync('keys.txt');")).toMatch(/ENOENT.*keys.txt/);
});
