import { expect, test } from 'vitest';
import { played } from '../run.testkit.ts';

test.each([
  ['isLeaf', '{}', 'c'],
  ['stop', 'Array(26).fill(null)', 'c.charCodeAt(0) - 97'],
])('a trie whose flag is %s keeps its letters', async (flag, row, key) => {
  const code = `class Letter { children = ${row}; ${flag} = false; }
    const root = new Letter();
    for (const word of ['an', 'at']) {
      let at = root;
      for (const c of word) at = at.children[${key}] ??= new Letter();
      at.${flag} = true;
    }`;
  expect((await played(code)).shape).toBe('•(a(n:g,t:g))');
});

test.each([
  ['left', 'right'],
  ['prev', 'next'],
])('a ring through %s and %s holds siblings, also among the roots', async (back, on) => {
  const code = `class Cell { constructor(key) { this.key = key; this.child = null; this.${back} = this.${on} = this; } }
    function join(first, cell) {
      if (!first) return cell;
      [cell.${back}, cell.${on}] = [first.${back}, first];
      cell.${back}.${on} = first.${back} = cell;
      return first;
    }
    const heap = { min: join(new Cell(1), new Cell(2)) };
    for (const key of [4, 6, 9]) heap.min.child = join(heap.min.child, new Cell(key));`;
  expect((await played(code)).shape).toBe('1(4,6,9) 2');
});

test('definitions that nothing calls say so, and offer the test', async () => {
  const { failure } = await played('function put(at, key) {\n  return at;\n}');
  expect(failure).toMatch(/nothing calls them.*“Test code”.*espalier test FILE --check ID/);
});
