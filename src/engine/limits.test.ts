import { expect, test } from 'vitest';
import { LIMITS } from '../core/limits.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { Engine } from './engine.ts';
import { emptyWork } from './work.ts';

const view = (type, input, more = {}) =>
  new Engine(BUILT_IN).view({ work: { ...emptyWork(type), input, ...more }, display: {} });
const numbers = (count, separator = ' ') => Array.from({ length: count }, (_, at) => at).join(separator);

const levelsOf = ({ drawing }) => 1 + drawing.tree.depth.reduce((most, depth) => Math.max(most, depth));

test.each([
  ['bst', () => numbers(LIMITS.nodes + 1)],
  ['heap', () => '1 '.repeat(LIMITS.nodes + 1)],
  ['expression', () => `${'1+'.repeat(LIMITS.nodes / 2)}1`],
  ['any', () => `{"a":[${'1,'.repeat(LIMITS.nodes - 2)}1]}`],
  ['any', () => `[${'1,'.repeat(LIMITS.nodes)}1]`],
])('%s refuses one node more than the limit', async (type, input) => {
  await expect(view(type, input())).rejects.toThrow(/limit.*2,000,000/);
});

test('a tree may be as deep as the node limit', async () => {
  expect(levelsOf(await view('bst', numbers(LIMITS.nodes)))).toBe(LIMITS.nodes);
});

test.each([
  ['a flat sum', 'expression', `${'1+'.repeat(99_999)}1`],
  ['an array', 'any', `[${numbers(100_000, ',null,')}]`],
  [
    'a table',
    'any',
    `id,parent\n0,\n${Array.from({ length: 99_999 }, (_, at) => `${at + 1}x,${at || 0}${at ? 'x' : ''}`).join('\n')}`,
  ],
])('%s can be 100,000 deep', async (_, type, input) => {
  expect(levelsOf(await view(type, input))).toBe(100_000);
});

test('input is measured in bytes, and a file is refused before it is read', async () => {
  await expect(view('bst', '漢'.repeat(LIMITS.inputBytes / 2))).rejects.toThrow('the limit is 64 MB');
  await expect(new Engine(BUILT_IN).decode({ size: LIMITS.inputBytes + 1 } as Blob)).rejects.toThrow(
    'the limit is 64 MB',
  );
});

test('past the limit on steps, the rest of an operation runs as one step', async () => {
  const { step, results } = await view('bst', numbers(LIMITS.steps + 10), { operations: ['inorder'], step: 1e9 });
  expect(step?.sentence).toMatch(/^The other [\d,]+ steps ran at once$/);
  expect(results[0].endsWith(' 250008 250009')).toBe(true);
});
