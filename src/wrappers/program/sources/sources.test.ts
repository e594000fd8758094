import { describe, expect, test } from 'vitest';
import { played } from '../run.testkit.ts';
import { importedAmong } from './imports.ts';
import { filesSetting } from './sources.ts';

const listed = (files) => Object.entries(files).map(([path, text]) => ({ path, text }));
const LANGUAGES = { py: 'python', js: 'javascript', ts: 'typescript' };
function run(files, settings = {}) {
  const sources = listed(files);
  const language = LANGUAGES[sources[0].path.slice(-2)];
  return played(sources[0].text, { language, ...filesSetting(sources), ...settings });
}

const NODE = 'class Node:\n    def __init__(self, key):\n        self.key, self.left, self.right = key, None, None\n';
const PUT = `def put(at, key):
    if at is None: return Node(key)
    if key < at.key: at.left = put(at.left, key)
    else: at.right = put(at.right, key)
    return at
`;
const DRIVER = 'root = None\nfor key in [4, 2, 6]:\n    root = put(root, key)\n';
const JS_NODE = 'class Node { constructor(key) { this.key = key; this.left = this.right = null; } }';
const JS_PUT = `function put(at, key) {
  if (!at) return new Node(key);
  if (key < at.key) at.left = put(at.left, key);
  else at.right = put(at.right, key);
  return at;
}`;
const JS_DRIVER = 'let root = null;\nfor (const key of [4, 2, 6]) root = put(root, key);';

describe('a program of several files', { timeout: 60_000 }, () => {
  test.each([
    ['a module', { 'main.py': `from shelf import put\n${DRIVER}`, 'shelf.py': NODE + PUT }],
    ['a relative import', { 'main.py': `from . import shelf\nput = shelf.put\n${DRIVER}`, 'shelf.py': NODE + PUT }],
    [
      'a main file that lies deeper',
      {
        'src/main.py': `from shelf import put\n${DRIVER}`,
        'src/shelf.py': `from node import *\n${PUT}`,
        'node.py': NODE,
      },
    ],
    ['a name of the library', { 'main.py': `from queue import *\n${DRIVER}`, 'queue.py': NODE + PUT }],
    [
      'packages',
      {
        'main.py': `from trees.search import (\n  put,\n)\n${DRIVER}`,
        'trees/search/__init__.py': 'from .shelf import put',
        'trees/search/shelf.py': `from ..node import Node\n${PUT}`,
        'trees/node.py': NODE,
      },
    ],
    [
      'require',
      {
        'main.js': `const { put } = require('./lib');\n${JS_DRIVER}`,
        'lib/index.js': `const Node = require('../node.js');\n${JS_PUT}\nexports.put = put;`,
        'node.js': `module.exports = ${JS_NODE}`,
      },
    ],
    [
      'imports in a cycle',
      {
        'main.ts': `import { add as put } from './all.js';\n${JS_DRIVER}`,
        'all.ts': "export * from './shelf';",
        'shelf.ts': `import Node from './node';\n${JS_PUT}\nexport { put as add };\nexport const one: number = 1;`,
        'node.ts': `import { one } from './shelf';\nexport default ${JS_NODE}\nexport const two = () => one + 1;`,
      },
    ],
  ])('is drawn and checked through %s', async (_, files) => {
    const { shape, failure, verdict, steps } = await run(files, { check: 'bst' });
    expect([shape, failure, verdict.answer]).toEqual(['4(2,6)', undefined, 'yes']);
    expect(steps().some(({ sentence }) => /^Line \d of \S+ sets ‹4›.left = ‹2›/.test(sentence))).toBe(true);
  });

  test('shows a tree that only an imported file holds', async () => {
    const store = `${NODE}${PUT}root = None\ndef add(key):\n    global root\n    root = put(root, key)\n`;
    const files = { 'main.py': 'import store\nfor key in [4, 2, 6]: store.add(key)', 'store.py': store };
    expect((await run(files)).shape).toBe('4(2,6)');
  });

  test.each([
    [{ 'main.py': 'import a\na.f()', 'a.py': 'def f():\n    1 / 0' }, 'division by zero (line 2 of a.py)'],
    [{ 'main.py': 'import a', 'a.py': '\n\ndef f(:' }, 'SyntaxError: invalid syntax (line 3 of a.py)'],
    [{ 'main.py': 'import a', 'a.py': '\nimport gone' }, /No module named 'gone'.*\(line 2 of a.py\)/],
    [{ 'main.js': "require('./a')", 'a.js': "\nrequire('./gone')" }, /module '.\/gone'.*\(line 2 of a.js\)/],
    [{ 'main.js': "import { b } from './a'", 'a.js': 'export let a' }, "has no export named 'b' (line 1)"],
  ])('names the file and the line of an error', async (files, message) => {
    expect((await run(files)).failure).toMatch(message);
  });

  test('names the file that cannot be parsed', async () => {
    await expect(run({ 'main.js': "require('./a')", 'a.js': '\nlet = = 1' })).rejects.toThrow('line 2 of a.js');
  });

  test.each([
    [true, { 'm.py': '# import a\n"""\nimport a\n"""\nfrom ..a import x\nimport os, b as c', 'a.py': '', 'b.py': '' }],
    [false, { 'm.js': `// require('./a')\n"require('./a')"; require('../a'); import './b'`, 'a.js': '', 'b.js': '' }],
  ])('takes only what is imported', async (isPython, files) => {
    expect((await importedAmong(listed(files), isPython)).map(({ path }) => path[0])).toEqual(['m', undefined, 'b']);
  });
});
