import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptyWork } from '../engine/work.ts';
import { sourcesOf } from '../wrappers/program/sources/sources.ts';
import { withImports } from './sources.ts';

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test.each([
  ['py', 'import near, linked, hidden, door.far\nfrom ..far import x\nfrom deep.er import y'],
  [
    'js',
    ['./near', './linked', './hidden', './door/far', '../far', './deep/../../far', './data.txt', './deep/er']
      .map((name) => `require('${name}');`)
      .join('\n'),
  ],
])('only the imported %s files within the folder are gathered', async (extension, input) => {
  const names = ['far', 'own/near', 'own/unused', 'own/deep/er'].map((name) => [`${name}.${extension}`, '']);
  const folder = folderOf({ ...Object.fromEntries(names), 'own/data.txt': '' });
  symlinkSync(join(folder, `far.${extension}`), join(folder, `own/linked.${extension}`));
  symlinkSync(join(folder, 'own/data.txt'), join(folder, `own/hidden.${extension}`));
  symlinkSync(folder, join(folder, 'own/door'));
  const work = await withImports({ ...emptyWork('program'), input, extension }, join(folder, `own/main.${extension}`));
  const paths = sourcesOf(input, work.settings).map(({ path }) => path);
  expect(paths).toEqual(['main', 'near', 'deep/er'].map((name) => `${name}.${extension}`));
});

test('an exported run shows its recursion, and none of the text of an imported file', { timeout: 60_000 }, () => {
  const folder = folderOf({
    'main.js': "const root = { key: 2, left: { key: 1 }, right: null };\nrequire('./size').size(root);",
    'size.js':
      "const token = 'hunter2';\nexports.size = function size(at) {\n  return at ? 1 + size(at.left) : 0; // hunter3\n};",
  });
  const command = ['lib/cli.js', 'run', join(folder, 'main.js'), '--format', 'html'];
  const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(stdout).toContain('"badge":"↑2"');
  expect(stdout).not.toContain('hunter');
});
