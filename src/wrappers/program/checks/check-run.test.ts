import { describe, expect, test } from 'vitest';
import { played } from '../run.testkit.ts';

const TREE = `class Node:
    def __init__(self, key):
        self.key, self.left, self.right = key, None, None
def insert(at, key):
    if at is None: return Node(key)
    if key < at.key: at.left = insert(at.left, key)
    elif key > at.key: at.right = insert(at.right, key)
    return at
def delete(at, key):
    if at is None: return None
    if key < at.key: at.left = delete(at.left, key)
    elif key > at.key: at.right = delete(at.right, key)
    elif not at.left or not at.right: return at.left or at.right
    else:
        least = at.right
        while least.left: least = least.left
        at.key = least.key
        at.right = delete(at.right, least.key)
    return at
root = None
`;
const GROW = 'for key in [4, 2, 6, 1, 3]: root = insert(root, key)\n';
const HEAP = `def sink(heap, i, end):
    while 2 * i + 1 < end:
        c = 2 * i + 1
        if c + 1 < end and heap[c + 1] < heap[c]: c += 1
        if not heap[c] < heap[i]: break
        heap[i], heap[c], i = heap[c], heap[i], c
def push(heap, item):
    heap.append(item)
    i = len(heap) - 1
    while i and heap[i] < heap[(i - 1) // 2]:
        up = (i - 1) // 2
        heap[i], heap[up], i = heap[up], heap[i], up
def take(heap):
    heap[0] = heap[-1]
    heap.pop()
    sink(heap, 0, len(heap))
heap = []
`;
const PUSH = 'for key in [5, 3, 8, 1, 9, 2]: push(heap, key)\n';
const compared = (compare, keys) => `const compare = ${compare};
let root = null;
function add(node, item) {
  if (!node) return { item, left: null, right: null };
  if (compare(item, node.item) < 0) node.left = add(node.left, item);
  else node.right = add(node.right, item);
  return node;
}
for (const item of ${keys}) root = add(root, item);`;
const PEOPLE = "[{ name: 'c', age: 5 }, { name: 'a', age: 9 }, { name: 'd', age: 1 }, { name: 'b', age: 7 }]";
const TWO_FIELDS = "const t = { name: 'b', age: 2, left: { name: 'c', age: 1 }, right: null };";

async function said(code, check, settings) {
  const { verdict } = await played(code, { check, ...settings });
  return `${verdict.answer}: ${verdict.reason}`;
}

describe('search trees', () => {
  test.each([
    [
      'repeated and absent keys',
      `${TREE}${GROW}root = insert(root, 2)\nfor key in [9, 4, 2]: root = delete(root, key)`,
      /^yes.* 9 calls/,
    ],
    ['a tree that is emptied', `${TREE}${GROW}for key in [4, 2, 6, 1, 3]: root = delete(root, key)`, /^yes.* 10 calls/],
    [
      'a result that is not stored',
      `${TREE}root = Node(4)\ninsert(root, 2)\ninsert(root, 6)\ndelete(root, 2)`,
      /^yes.* 3 calls/,
    ],
    ['nested calls', `${TREE}root = insert(insert(insert(None, 2), 1), 3)`, /^yes.* 3 calls/],
    [
      'two trees',
      `${TREE}${GROW}other = insert(None, 7)\nother = insert(other, 8)\nroot = insert(root, 5)`,
      /^yes.* 8 calls/,
    ],
    [
      'a helper that inserts many',
      `${TREE}def insert_all(at, keys):\n    for key in keys: at = insert(at, key)\n    return at\nroot = insert_all(root, [2, 1, 3])`,
      /^yes.* 3 calls/,
    ],
    [
      'only the newest key is kept',
      `${TREE.replace('if at is None: return Node', 'return Node')}${GROW}`,
      /^no: insert\(‹4›, 2\).*it lost 4$/,
    ],
    [
      'the same, by a name that says nothing',
      `${TREE.replace('if at is None: return Node', 'return Node')}${GROW}`.replaceAll('insert', 'f'),
      /^no: f\(‹4›, 2\).*it lost 4$/,
    ],
    [
      'a delete that does nothing',
      `${TREE.replace('if at is None: return None', 'return at')}${GROW}root = delete(root, 2)`,
      /^no: delete.*2 is still there/,
    ],
    [
      'a delete that loses the whole tree',
      `${TREE.replace('if at is None: return None', 'return None')}${GROW}root = delete(root, 2)`,
      /^no: delete.*it lost/,
    ],
    [
      'a delete of the wrong key, by another name',
      `${TREE.replace('at.key = least.key', 'pass')}${GROW}root = delete(root, 1)\nroot = delete(root, 4)`.replaceAll(
        'delete',
        'g',
      ),
      /^no: g\(‹4›, 4\).*it lost 6/,
    ],
    [
      'a fault that a later call hides',
      `${TREE.replace('key < at.key: at.left = insert', 'key < at.key != 2: at.left = insert')}def example():\n    t = insert(None, 2)\n    t = insert(t, 1)\nexample()\n${GROW}`,
      /^no: insert\(‹2›, 1\).*1 was not added/,
    ],
    ['a run that fails', `${TREE}${GROW}1 / 0`, /^cannot tell: The program did not reach its end/],
    ['a lone node, and no call', `${TREE}root = Node(1)`, /^cannot tell: Nothing was judged/],
    ['an add that is about numbers', `${TREE}${GROW}def add(a, b): return a + b\nadd(7, 8)`, /^yes.* 5 calls/],
    [
      'nested lists',
      'def insert(t, k):\n    if not t: return [k, [], []]\n    i = 1 if k < t[0] else 2\n    t[i] = insert(t[i], k)\n    return t\nt = []\nfor k in [2, 1, 3]: t = insert(t, k)',
      /^yes.* 3 calls/,
    ],
    ['no tree', 'x = 1', /^cannot tell/],
    [
      'a global root',
      'class N:\n    def __init__(s, v): s.v, s.left, s.right = v, None, None\ntop = None\ndef add(v):\n    global top\n    n = N(v)\n    n.right = top\n    top = n\nadd(3)\nadd(2)\nadd(5)',
      /^no: add\(5\)/,
    ],
    ['a comparator of a field', compared('(a, b) => a.age - b.age', PEOPLE), /^yes.*item.age as the key/],
    [
      'a sort by another field',
      `${compared('(a, b) => a.age - b.age', `${PEOPLE}.sort((x, y) => x.name.localeCompare(y.name))`)}`,
      /^yes.*item.age as the key/,
    ],
    ['a comparator that reverses', compared('(a, b) => b - a', '[2, 1, 3, 0]'), /^yes/],
    [
      'words in the order of a dictionary',
      compared('(a, b) => a.localeCompare(b)', "['fig', 'Pear', 'apple', 'Date']"),
      /^yes/,
    ],
    [
      'a comparator that no field explains',
      compared('(a, b) => (a % 10) - (b % 10)', '[15, 21, 9, 33, 18]'),
      /^cannot tell: compare orders/,
    ],
    [
      'a fault under a comparator',
      compared('(a, b) => a.age - b.age', PEOPLE).replace('< 0', '< 0 && item.age !== 7'),
      /^no: add.*7 lies to the right of 9/,
    ],
    ['fields that nothing compares', TWO_FIELDS, /^cannot tell: The key may be name or age/],
  ])('%s', async (_, code, verdict) => {
    expect(await said(code, 'bst')).toMatch(verdict);
  });

  test('the user may name the key', async () => {
    expect(await said(TWO_FIELDS, 'bst', { key: 'age' })).toMatch(/^yes/);
    expect(await said(TWO_FIELDS, 'bst', { key: 'name' })).toMatch(/^no: At the end.*c lies to the left of b/);
    expect(await said(TWO_FIELDS, 'bst', { key: 'size' })).toMatch(/^cannot tell/);
  });

  test('a named variable is judged alone', async () => {
    const code = `${TREE}${GROW}chain = None\nfor key in range(9): chain = insert(chain, key)`;
    expect(await said(code.replace('[4, 2, 6, 1, 3]', '[2, 1, 3]'), 'avl', { variable: 'root' })).toMatch(
      /^yes.* 3 calls/,
    );
    expect(await said(code, 'avl', { variable: 'chain' })).toMatch(/^no: insert\(‹0›, 2\)/);
  });

  test('a bare rotation is not judged', async () => {
    const turn = 'def turn(x):\n    y = x.left\n    x.left, y.right = y.right, x\n    return y\nroot = turn(root)';
    expect(await said(`${TREE}for key in [2, 1, 3]: root = insert(root, key)\n${turn}`, 'avl')).toMatch(
      /^yes.* 3 calls/,
    );
  });

  test('no call of a long run is passed over', async () => {
    const grow = 'for key in range(2500): root = insert(root, key * 7919 % 2503)';
    expect(await said(TREE + grow, 'bst')).toMatch(/^yes.* 2,500 calls/);
  }, 60_000);
});

describe('heaps', () => {
  test.each([
    ['pushes and pops', `${HEAP}${PUSH}take(heap)\ntake(heap)`, /^yes.* 8 calls/],
    ['a heap that is emptied', `${HEAP}${PUSH}while heap: take(heap)`, /^yes.* 12 calls/],
    [
      'pairs',
      `${HEAP}for item in [(2, 'a'), (1, 'z'), (3, 'b'), (1, 'c')]: push(heap, item)\ntake(heap)`,
      /^yes.* 5 calls/,
    ],
    [
      'a pop that drops the last key',
      `${HEAP.replace('heap[0] = heap[-1]', 'pass')}${PUSH}take(heap)`,
      /^no: take.*and kept 1/,
    ],
    [
      'a list of fixed length, and a variable for its last index',
      `${HEAP}heap, size = [0] * 9, -1\ndef add(key):\n    global size\n    size += 1\n    heap[size] = key\n    for i in range(size, -1, -1): sink(heap, i, size + 1)\nfor key in [5, 3, 8]: add(key)`,
      /^yes.* 3 calls/,
    ],
    ['the sifts of a build', `${HEAP}heap = [9, 7, 8, 1, 2]\nfor i in [1, 0]: sink(heap, i, 5)`, /^yes.*at the end/],
    ['one sift', `${HEAP}heap = [5, 9, 1, 2, 3, 0]\nsink(heap, 1, 6)`, /^cannot tell: sink.*one sift/],
    [
      'a sort and nothing else',
      `${HEAP}def order(heap):\n    for end in [2, 1]:\n        heap[0], heap[end] = heap[end], heap[0]\n        sink(heap, 0, end)\nheap = [1, 3, 2]\norder(heap)`,
      /^cannot tell: Nothing was judged/,
    ],
    [
      'a build that stops early',
      `${HEAP}def build(heap):\n    sink(heap, 1, 5)\nheap = [5, 7, 8, 1, 2]\nbuild(heap)`,
      /^no: build/,
    ],
  ])('%s', async (_, code, verdict) => {
    expect(await said(code, 'heap')).toMatch(verdict);
  });

  test('an unsure first index is no fault, and can be named', async () => {
    const code = 'heap = [5, 1, 2, 3, 9]';
    expect(await said(code, 'heap')).toMatch(/^cannot tell: The heap may start at index 0 or 1/);
    expect(await said(code, 'heap', { first: '1' })).toMatch(/^yes/);
    expect(await said(code, 'heap', { first: '0' })).toMatch(/^no/);
  });
});

describe('what a call returns, skips or only marks', () => {
  const pop = (result) => `${HEAP}def pop(heap):
    top, last = heap[0], heap.pop()
    if heap: heap[0] = last
    sink(heap, 0, len(heap))
    return ${result}
`;
  const POPS = 'for _ in range(4): pop(heap)';
  const PAIRS = "for item in [(2, 'c'), (1, 'z'), (2, 'b'), (1, 'y'), (2, 'a'), (1, 'x')]: push(heap, item)\n";
  const several = (keys) => `${TREE}def add(*keys):
    global root
    for key in ${keys}: root = insert(root, key)
add(4, 2, 6, 2, 1)`;
  const LAZY = `${TREE}${GROW}def remove(at, key):
    while at.key != key: at = at.left if key < at.key else at.right
    at.gone = True
remove(root, 2)`;
  const byFirst = (code) => code.replace('heap[i] < heap[(i - 1) // 2]', 'heap[i][0] < heap[(i - 1) // 2][0]');
  test.each([
    ['the top', pop('top') + PUSH + POPS, 'heap', /^yes/],
    ['the negated top', pop('-top') + PUSH + POPS, 'heap', /^yes/],
    ['the size', pop('len(heap)') + PUSH + POPS, 'heap', /^yes/],
    ['another item', pop('last') + PUSH + POPS, 'heap', /^no: pop.*removed 1, but returned/],
    ['a part of the top', pop('top[1]') + PAIRS + POPS, 'heap', /^yes/],
    ['a part of another item', pop('last[1]') + PAIRS + POPS, 'heap', /^no: pop.*but returned/],
    ['ties that only the pop breaks', byFirst(pop('top')) + PAIRS + POPS, 'heap', /^cannot tell: If the later parts/],
    [
      'ties that nothing breaks',
      byFirst(HEAP).replace(/(heap\[[^\]]+\]) < (heap\[\w\])/g, '$1[0] < $2[0]') + PAIRS,
      'heap',
      /^yes/,
    ],
    ['all of several keys', several('keys'), 'bst', /^yes/],
    ['all but one of several keys', several('keys[:-1]'), 'bst', /^no: add.*did not add 1/],
    ['a delete by a flag', LAZY, 'bst', /^cannot tell: remove.*mark its key/],
  ])('%s', async (_, code, check, verdict) => {
    expect(await said(code, check)).toMatch(verdict);
  });
});
