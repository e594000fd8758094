import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const inSmallHeap = (args, input) =>
  spawnSync(process.execPath, ['--max-old-space-size=48', 'lib/cli.js', ...args], { input, encoding: 'utf8' });
const keys = (count) => Array.from({ length: count }, (_, key) => key);

test('a tree that outgrows the heap is refused with the limit and the way to raise it', () => {
  const edges = keys(600_000).map((key) => `r a${key}`);
  expect(inSmallHeap(['draw', '--from', 'edges'], edges.join('\n'))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^espalier: .*the limit is Node's heap of \d+ MB.*--max-old-space-size=\d+\n$/),
  });
});

test('so is a short text that unfolds to a million nodes', () => {
  const edges = keys(18).flatMap((at) =>
    [...'ab'].flatMap((from) => [...'ab'].map((to) => `${from}${at} -> ${to}${at + 1}`)),
  );
  const { status, stderr } = inSmallHeap(
    ['draw', '--from', 'edges', '--format', 'json'],
    ['r -> a0', 'r -> b0', ...edges].join('\n'),
  );
  expect([status, stderr.split('\n').at(-2), /FATAL|0x/.test(stderr)]).toEqual([
    1,
    expect.stringContaining("Node's heap"),
    false,
  ]);
});

test('operations keep no steps that nobody asked for', () => {
  const inserts = keys(3_000).map((key) => `insert ${key}`);
  const { status, stderr } = inSmallHeap(['draw', '--text', '', '--depth', '1', '--ops', `${inserts.join(';')};max`]);
  expect([status, stderr]).toEqual([0, 'Maximum: 2999\n']);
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
])('%j of %j ends in a child as it does in this process', (args, text, status) => {
  const inLargeHeap = ['--max-old-space-size=4096', 'lib/cli.js', ...args];
  const { stdout, stderr } = spawnSync(process.execPath, inLargeHeap, { input: text, encoding: 'utf8' });
  expect(inSmallHeap(args, text)).toMatchObject({ status, stdout, stderr });
});
