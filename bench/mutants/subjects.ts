import { readFileSync } from 'node:fs';

/** How the oracle calls a program, as code in the program's language. The tester is told none of it. */
interface Calls {
  /** Makes `tree`. */
  readonly make?: string;
  /** Where the root, or a heap's array, is kept. With none, `root` is a variable that each change sets. */
  readonly root?: string;
  readonly insert: string;
  /** A heap's takes no key, and gives the least. */
  readonly remove?: string;
  readonly search?: string;
  readonly min?: string;
}

export interface Subject {
  readonly file: string;
  readonly check: 'bst' | 'avl' | 'red-black' | 'heap';
  readonly calls: Calls;
}

export const AVL_IN_PYTHON: Subject = {
  file: 'avl-methods.py',
  check: 'avl',
  calls: { make: 'AVLTree()', insert: 'tree.insert(root, key)', remove: 'tree.delete(root, key)' },
};

const root = 'tree.root';

export const SUBJECTS: readonly Subject[] = [
  {
    file: 'search-functions.py',
    check: 'bst',
    calls: { insert: 'insert(root, key)', remove: 'delete(root, key)', search: 'search(root, key)' },
  },
  AVL_IN_PYTHON,
  {
    file: 'red-black-sentinel.py',
    check: 'red-black',
    calls: { make: 'RedBlackTree()', root, insert: 'tree.insert(key)', remove: 'tree.delete(key)' },
  },
  {
    file: 'heap-class.py',
    check: 'heap',
    calls: { make: 'MinHeap()', root: 'tree.items', insert: 'tree.push(key)', remove: 'tree.pop()' },
  },
  {
    file: 'search-parents.js',
    check: 'bst',
    calls: {
      make: 'new SearchTree()',
      root,
      insert: 'tree.add(key)',
      remove: 'tree.remove(key)',
      search: 'tree.find(key)',
    },
  },
  { file: 'avl-functions.js', check: 'avl', calls: { insert: 'insert(root, key)', remove: 'remove(root, key)' } },
  {
    file: 'red-black-table.js',
    check: 'red-black',
    calls: { make: 'new Table()', root, insert: 'tree.put(key, key)', search: 'tree.get(key) === key' },
  },
  {
    file: 'search-static.ts',
    check: 'bst',
    calls: {
      insert: 'Bst.insert(root, key)',
      remove: 'Bst.remove(root, key)',
      search: 'Bst.contains(root, key)',
      min: 'Bst.min(root)',
    },
  },
  {
    file: 'avl-class.ts',
    check: 'avl',
    calls: { make: 'new AvlSet()', root, insert: 'tree.add(key)', search: 'tree.has(key)' },
  },
  {
    file: 'heap-queue.ts',
    check: 'heap',
    calls: { make: 'new PriorityQueue()', root: 'tree.items', insert: 'tree.enqueue(key)', remove: 'tree.dequeue()' },
  },
];

export const extensionOf = ({ file }: Subject): string => file.slice(-2);
export const codeOf = ({ file }: Subject): string => readFileSync(`bench/mutants/fixtures/${file}.txt`, 'utf8');
