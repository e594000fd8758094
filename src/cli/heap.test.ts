import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const inSmallHeap = (args, input) =>
  spawnSync(process.execPath, ['--max-old-space-size=48', 'lib/cli.js', ...args], { input, encoding: 'utf8' });
const keys = (count) => Array.from({ length: count }, (_, key) => key);
// Long enough for a thread of its own, but small as a tree.
const padded = (text) => text + ' '.repeat(200_000);

test('a tree that outgrows the heap is refused with the limit and the way to raise it', () => {
  const edges = keys(600_000).map((key) => `r a${key}`);
  expect(inSmallHeap(['draw', '--from', 'edges'], edges.join('\n'))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^espalier: .*the limit is Node's heap of \d+ MB.*--max-old-space-size=\d+\n$/),
  });
});

test('the output of a long input arrives whole', () => {
  const { status, stdout } = inSmallHeap(['draw', '--type', 'heap', '--format', 'levelorder'], keys(50_000).join(' '));
  expect([status, JSON.parse(stdout)]).toEqual([0, keys(50_000)]);
});

test.each([
  [['draw', '--ops', 'delete 9'], '2 1 3', 0],
  [['draw', '--from', 'edges'], 'a -> b\nb -> a', 1],
  [['compare', '--text', '2 1 3', '-'], '2(1,3)', 0],
  [['compare', '--text', '2 1 3', '-'], '2(1,4)', 3],
])('%j of a long %j ends as it does for a short one', (args, text, status) => {
  const { stdout, stderr } = inSmallHeap(args, text);
  expect(inSmallHeap(args, padded(text))).toMatchObject({ status, stdout, stderr });
});
