import { describe, expect, test } from 'vitest';
import { played } from './run.testkit.ts';

const TREE = `const node = (key, left = null, right = null) => ({ key, left, right });
let root = node(4, node(2, node(1), node(3)), node(6));
`;
const DEPTH = 'function depth(at) {\n  return at ? 1 + Math.max(depth(at.left), depth(at.right)) : 0;\n}\n';

const marksOf = (node) =>
  node ? [...(node.badge?.trim() ? [node.label + node.badge.trim()] : []), ...node.children.flatMap(marksOf)] : [];

async function watched(code, settings = {}) {
  const { trace, reading } = await played(code, settings);
  const marks = () => reading.roots().flatMap(marksOf).join(' ');
  const at = (index) => {
    const { sentence, nodes = [] } = trace.seek(index);
    return { sentence, lit: nodes.map(({ label }) => label).join(' '), marks: marks() };
  };
  const steps = Array.from({ length: trace.length }, (_, index) => at(index));
  return { steps, at, trace, marks, step: (text) => steps.find(({ sentence }) => sentence.includes(text)) };
}

describe('recursion on the tree', { timeout: 60_000 }, () => {
  test('lights the call stack, and leaves each result on its node, in both directions', async () => {
    const { steps, step, at, trace, marks } = await watched(`${TREE}${DEPTH}depth(root);`);
    expect(step('calls depth(‹3›)')).toMatchObject({ lit: '3 2 4', marks: '1↑1' });
    expect(step('depth(‹2›) returns')).toMatchObject({ lit: '2 4', marks: '2↑2 1↑1 3↑1' });
    expect(steps.at(-1).marks).toBe('4↑3 2↑2 1↑1 3↑1 6↑1');
    for (let index = steps.length - 1; index >= 0; index--) expect(at(index)).toEqual(steps[index]);
    at(steps.length - 1);
    trace.rewind();
    expect(marks()).toBe('');
  });

  test('ticks the nodes of a traversal, whichever parameter holds them', async () => {
    const walk = `function walk(top, parent, at) {
      if (at) [at.left, at.right].forEach((child) => walk(top, at, child));
    }`;
    const { steps, step } = await watched(`${TREE}${walk}\nwalk(root, null, root);`);
    expect(step('walk(‹4›, ‹2›, ‹3›) returns').marks).toBe('1✓ 3✓');
    expect(steps.at(-1).marks).toBe('');
  });

  test('keeps the nodes that a search returns, though it is also given them', async () => {
    const common = `function common(at, p, q) {
      if (!at || at === p || at === q) return at;
      const [left, right] = [common(at.left, p, q), common(at.right, p, q)];
      return left && right ? at : (left ?? right);
    }`;
    const { steps } = await watched(`${TREE}${common}\ncommon(root, root.left.left, root.left.right);`);
    expect(steps.at(-1).marks).toBe('4↑‹2› 2↑‹2› 1↑‹1› 3↑‹3› 6↑null');
  });

  test('shows only the path of an insert, and forgets results once the tree changes', async () => {
    const put = `function put(at, key) {
      if (!at) return node(key);
      if (key < at.key) at.left = put(at.left, key);
      else at.right = put(at.right, key);
      depth(at);
      return at;
    }`;
    const { steps, step } = await watched(
      `${TREE}${DEPTH}${put}\nroot = put(root, 0);\ndepth(root);\nroot.left = null;`,
    );
    expect(step('calls put(null, 0)').lit).toBe('1 2 4');
    const end = steps.indexOf(step('put(‹4›, 0) returns'));
    expect(steps.slice(0, end + 1).filter(({ marks }) => marks)).toEqual([]);
    expect(steps.at(-1).marks).toBe('');
  });

  test.each([
    [
      'methods',
      `class N:
    def __init__(self, key, *children): self.key, self.children = key, list(children)
    def size(self): return 1 + sum(child.size() for child in self.children)
root = N('a', N('b', N('c')), N('d'))
root.size()`,
    ],
    [
      'a dict of children',
      `tree = {'a': ['b', 'd'], 'b': ['c'], 'c': [], 'd': []}
def size(at, parent): return 1 + sum(size(child, at) for child in tree[at])
size('a', None)`,
    ],
  ])('follows %s in Python', async (_, code) => {
    expect((await watched(code)).steps.at(-1).marks).toBe('a↑4 b↑2 c↑1 d↑1');
  });
});
