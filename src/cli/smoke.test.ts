import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// A short tour of the built package, in which a deprecation is an error. `.ci/run` repeats it on the newest Node.

const PLUGIN = 'example/fenwick.js';
const command = (...args) => ['lib/cli.js', ...args];
const script = (code) => ['--input-type=module', '--eval', code];
const FENCE = JSON.stringify('~~~espalier type=fenwick\n3 1 4 1\n~~~');

test.each([
  ['draw', command('draw', '--type', 'avl', '--text', '1 2 3', '--format', 'levelorder'), '[2,1,3]'],
  ['a PNG', command('draw', '--text', '2 1 3', '--format', 'png'), 'PNG'],
  ['a plug-in', command('draw', '--plugin', PLUGIN, '--type', 'fenwick', '--text', '3 1 4 1'), 't[4]'],
  [
    'markdown-it',
    script(`import espalier from 'espalier/markdown-it';
      import MarkdownIt from 'markdown-it';
      console.log(new MarkdownIt().use(espalier, { plugins: ['${PLUGIN}'] }).render(${FENCE}));`),
    't[4]',
  ],
  [
    'remark',
    script(`import espalier from 'espalier/remark';
      import { remark } from 'remark';
      console.log(String(await remark().use(espalier, { plugins: ['${PLUGIN}'] }).process(${FENCE})));`),
    't[4]',
  ],
  ['run in Python', command('run', '--text', "import os\ntree = ('a', ('b',), ('c',))"), '└── c'],
  ['run in JavaScript', command('run', '--text', 'const root = { key: 2, left: null, right: { key: 3 } };'), '└── 3'],
])('%s works, and uses nothing deprecated', { timeout: 200_000 }, (_, args, expected) => {
  const env = { ...process.env, NODE_OPTIONS: '--throw-deprecation' };
  expect(spawnSync(process.execPath, args, { env, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(expected),
    stderr: expect.not.stringContaining('Warning'),
  });
});
