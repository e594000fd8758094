import type { Sample } from '../../protocol/tree-type.ts';

const SEARCH_TREE = `class Node:
    def __init__(self, key):
        self.key = key
        self.left = None
        self.right = None

def insert(node, key):
    if node is None:
        return Node(key)
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    return node

root = None
for key in [5, 3, 8, 1, 4, 9, 7]:
    root = insert(root, key)
print("The root is", root.key)
`;

const BROKEN_AVL = `# One case of rebalancing is wrong.
class Node:
    def __init__(self, key):
        self.key, self.height = key, 1
        self.left = self.right = None

def height(node):
    return node.height if node else 0

def tilt(node):
    return height(node.left) - height(node.right)

def update(node):
    below = height(node.left), height(node.right)
    node.height = 1 + max(below)
    return node

def rotate_right(node):
    top = node.left
    node.left = top.right
    top.right = update(node)
    return update(top)

def rotate_left(node):
    top = node.right
    node.right = top.left
    top.left = update(node)
    return update(top)

def insert(node, key):
    if node is None:
        return Node(key)
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    if tilt(node) > 1:
        if tilt(node.left) < 0:
            node.left = rotate_left(node.left)
        return rotate_right(node)
    if tilt(node) < -1:
        return rotate_left(node)
    return update(node)

root = None
for key in [30, 20, 10, 40, 35, 50, 60]:
    root = insert(root, key)
`;

const HEAP = `class MinHeap {
  items = [];

  push(item) {
    const { items } = this;
    let at = items.push(item) - 1;
    while (at > 0) {
      const up = (at - 1) >> 1;
      if (items[up] <= item) break;
      [items[up], items[at]] = [item, items[up]];
      at = up;
    }
  }
}

const heap = new MinHeap();
for (const item of [9, 4, 7, 1, 8, 2, 6]) {
  heap.push(item);
}
console.log(heap.items);
`;

const FIBONACCI = `def fib(n):
    if n < 2:
        return n
    return fib(n - 1) + fib(n - 2)

print(fib(5))
`;

const MINIMAX = `type Game = number | Game[];

// The value lies between a and b.
function max(game: Game, a = 0, b = 9) {
  if (typeof game === 'number') return game;
  for (const move of game) {
    a = Math.max(a, min(move, a, b));
    if (a >= b) break; // Prune the rest.
  }
  return a;
}

function min(game: Game, a = 0, b = 9) {
  if (typeof game === 'number') return game;
  for (const move of game) {
    b = Math.min(b, max(move, a, b));
    if (a >= b) break;
  }
  return b;
}

const game = [[3, 7, 8], [2, 4, 6], [8, 5, 2]];
console.log('It is worth', max(game));
`;

const LEAST_DEPTH = `# How many nodes lie on the shortest path
# from the root down to a leaf?
class Solution:
    def minDepth(self, root: Optional[TreeNode]) -> int:
        if root is None:
            return 0
        left = self.minDepth(root.left)
        right = self.minDepth(root.right)
        return 1 + min(left, right)
`;

const LEAST_DEPTH_CASES = `Input: root = [5,2,8,null,null,6,9]
Output: 2
Input: root = [4,2,7,1,null,null,9]
Output: 3`;

/** A sample leaves the settings that it does not name as they are, and these would not suit it. */
const PLAIN = {
  check: 'none',
  show: 'auto',
  variable: '',
  wrapper: '',
  as: 'auto',
  language: 'auto',
  cases: '',
  function: '',
};

export const SAMPLES: readonly Sample[] = [
  { title: 'Search tree', input: SEARCH_TREE, settings: PLAIN },
  { title: 'AVL with a bug', input: BROKEN_AVL, settings: { ...PLAIN, check: 'avl' }, job: 'Debug your code' },
  { title: 'Heap', input: HEAP, settings: { ...PLAIN, check: 'heap' } },
  { title: 'Fibonacci', input: FIBONACCI, settings: { ...PLAIN, show: 'calls' }, job: 'Debug your code' },
  {
    title: 'Interview solution',
    input: LEAST_DEPTH,
    settings: { ...PLAIN, cases: LEAST_DEPTH_CASES },
    job: 'Debug your code',
  },
  { title: 'Minimax with pruning', input: MINIMAX, settings: { ...PLAIN, show: 'calls' } },
];
