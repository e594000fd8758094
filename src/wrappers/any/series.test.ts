import { expect, test } from 'vitest';
import { detectSeries } from '../../formats/series.ts';
import { seriesReading } from './series.ts';

async function sentencesOf(text) {
  const { trace } = await (await seriesReading(text)).operate('replay', '');
  return Array.from({ length: trace.length }, (_, at) => trace.seek(at).sentence);
}

test.each([
  ['headings', 'After insert 1:\n1\n\nAfter insert 2:\n1\n└── 2\n', ['After insert 1', 'After insert 2: added 2']],
  ['headings with no colon', 'Inserting 5\n5(3,*)\nDeleting 3\n5\n', ['Inserting 5', 'Deleting 3: removed 3']],
  [
    'titled rules',
    '=== start ===\n(empty)\n=== one ===\n1(*,2)\n=== two ===\n2(1,*)',
    ['start', 'one: added 1, 2', 'two: moved 2, 1'],
  ],
  ['rules round sideways trees', '    3\n2\n    1\n---\n        4\n    3\n2\n    1', ['Tree 1', 'Tree 2: added 4']],
  ['blank lines and CRLF', '2\r\n├── 1\r\n└── 3\r\n\r\n2\r\n├── 1\r\n└── 3\r\n', ['Tree 1', 'Tree 2: no change']],
  ['one to a line', 'a: [2,1]\nb: [2,null,1]\n', ['a', 'b: moved 1']],
  [
    'JSON lines',
    '{"key":2,"color":"red","left":{"key":1},"right":null}\n{"key":2,"color":"black","left":{"key":1},"right":null}',
    ['Tree 1', 'Tree 2: recoloured 2'],
  ],
])('a series parted by %s is found, and each step says what changed', async (_, text, sentences) => {
  expect(await detectSeries(text)).toHaveLength(sentences.length);
  expect(await sentencesOf(text)).toEqual(sentences);
});

test.each([
  ['a forest', 'Fruit\n  Pear\n  Fig\n\nRoots\n  Beet\n  Yam'],
  ['records', '{"a":1,"b":[2]}\n{"a":3,"b":[4]}'],
  ['YAML', 'first:\n  x: 1\n  y: 2\nsecond:\n  x: 1\n  y: 2'],
  ['edges', '1 2\n1 3\n\n2 4\n2 5'],
  ['keys', '1 2 3\n\n1 2 3 4'],
  ['one tree with blank lines', '     3\n\n2\n\n     1\n'],
])('%s is no series', async (_, text) => {
  expect(await detectSeries(text)).toBeUndefined();
});
