import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

// The plug-ins of the manual, under the built command, in a folder where Espalier is not installed.
const COMMAND = resolve('lib/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name, text) => writeFileSync(join(folder, name), text);
const espalier = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8' });
const [halves, full] = readFileSync('docs/plugins.md', 'utf8').matchAll(/```js\n(.*?)```/gs);
write('halves.js', halves[1]);
write('full.js', full[1]);
const FULL = ['--plugin', 'full.js', '--type', 'full', '--text'];

test('the tree of keys in the manual is drawn as a search tree is, from keys or a written tree', () => {
  const { stdout } = espalier('draw', '--type', 'bst', '--text', '4 2 6 1 3');
  expect(stdout).toContain('3');
  for (const text of ['4 2 6', '4(2,6)'])
    expect(espalier('draw', ...FULL, text, '--ops', 'insert 1 3')).toMatchObject({ status: 0, stdout });
});

test.each([
  ['4(2,6)', 0, 'Full: yes'],
  ['4(2(1,*),6)', 3, 'Full: no. 2 has one child'],
  ['4(6,2)', 3, 'Search tree: no'],
])('check --type holds %s to its rules', (text, status, line) => {
  expect(espalier('check', ...FULL, text)).toMatchObject({ status, stdout: expect.stringContaining(line) });
});

test("run --check holds a program to a plug-in's rules, and refuses a plug-in that has none", () => {
  const program = `class Node { constructor(key) { this.key = key; this.left = this.right = null; } }
function insert(node, key) {
  if (!node) return new Node(key);
  if (key < node.key) node.left = insert(node.left, key); else node.right = insert(node.right, key);
  return node;
}
function fork(node) { node.left = new Node(2); node.right = new Node(6); }
let root = new Node(4);
fork(root);
`;
  write('right.js', program);
  write('wrong.js', `${program}root = insert(root, 1);`);
  const check = (id, file) => espalier('run', '--plugin', `${id}.js`, '--check', id, file);
  expect(check('full', 'right.js')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('The rules of “Full tree” held'),
  });
  expect(check('full', 'wrong.js')).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/line 10 broke the rule “Full” of “Full tree”: 2 has one child/),
  });
  expect(check('halves', 'right.js')).toMatchObject({ status: 1, stderr: expect.stringContaining('has no rules') });
});

test('a structure of its own needs four parts, and claims its files', () => {
  write(
    'chain.js',
    `import { keyedType } from 'espalier';
export default {
  id: 'chain', title: 'Chain', claims: (_, extension) => extension === 'chain',
  wrapper: keyedType({
    look: { children: ({ next }) => (next ? [next] : []), label: ({ key }) => String(key) },
    create: () => ({}),
    fill(tree, { keys }) { tree.head = keys.reduceRight((next, key, id) => ({ id, key, next }), undefined); },
    roots: ({ head }) => (head ? [head] : []),
  }),
};`,
  );
  write('keys.chain', '2 1 3');
  const draw = (...args) => espalier('draw', '--plugin', 'chain.js', ...args);
  expect(draw('keys.chain', '--ops', 'height').stderr).toContain('Height in edges: 2');
  expect(draw('--type', 'chain', '--text', '1(2(3(4)))', '--ops', 'height').stderr).toContain('Height in edges: 3');
});
