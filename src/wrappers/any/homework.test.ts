import { expect, test } from 'vitest';
import { resolveSettings } from '../shared/resolve-settings.ts';
import { anyWrapper } from './any.ts';

const read = (input, from) =>
  anyWrapper.read(input, { settings: resolveSettings(anyWrapper, { from }), variables: new Map() });

async function offered(input, from) {
  const { offers } = await read(input, from);
  return anyWrapper.operations.map(({ name }) => name).filter(offers);
}

const LOCK = '{"name": "app", "lockfileVersion": 3, "packages": {"node_modules/a": {"version": "1.0.0"}}}';

test.each([
  ['json', LOCK],
  ['json', '{"a": 1, "b": [1, 2]}'],
  ['yaml', 'services:\n  web:\n    ports:\n'],
  ['xml', '<project><build/><modules/></project>'],
  ['plan', '[{"Plan": {"Node Type": "Hash", "Plans": [{"Node Type": "Result"}]}}]'],
  ['javascript', 'const a = 1;\nf(a);'],
  ['tree-sitter', '(module (assignment left: (identifier) right: (integer)))'],
  ['paths', 'src/app\nsrc/core'],
  ['outline', '.\n├── README.md\n└── src\n    └── main.ts'],
  ['markdown', '# Guide\nSome text.\n## Install\n## Use'],
  ['newick', '((Oak,Elm),Fir);'],
  ['newick', '((A:1,B:2)C:1,D:3)E;'],
  ['outline', `top\n${Array.from({ length: 300 }, (_, at) => `  item${at}`).join('\n')}`],
])('a file in %s is offered no operation (%#)', async (from, input) => {
  expect(await offered(input, from)).toEqual([]);
});

test.each([
  ['levelorder', '[3,9,20,null,null,15,7]'],
  ['json', '{"val": 1, "left": {"val": 2}, "right": {"val": 3}}'],
  ['json', '{"A": {"B": {}, "C": null}}'],
  ['yaml', 'A:\n  - B\n  - C\n'],
  ['xml', '<A><B/><C/></A>'],
  ['outline', 'Animals\n  Big cats\n  Birds\n    Owl'],
  ['outline', '+\n  1\n  2.5'],
  ['markdown', '- A\n  - B\n  - C'],
  ['paths', 'A/B\nA/C/D'],
  ['newick', '((1,3)2,5)4;'],
  ['mermaid', 'mindmap\n  A\n    B\n    C'],
  ['dot', 'digraph { A -> B; A -> C }'],
  ['table', 'id,parent\n1,\n2,1'],
])('homework in %s keeps its operations (%#)', async (from, input) => {
  expect(await offered(input, from)).toEqual(expect.arrayContaining(['preorder', 'height', 'lca']));
});

test('an operation that is not offered still runs', async () => {
  const { operate } = await read('((Oak,Elm),Fir);', 'auto');
  expect((await operate('height', '', { step() {} })).result).toBe('Height in edges: 2');
});
