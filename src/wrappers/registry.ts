import { InputError } from '../core/errors.ts';
import { type Registration, TypeRegistry } from '../protocol/registry.ts';

const STRUCTURE = { course: 'Data structures', hasLanguage: false };
const INDEX = { course: 'Databases', hasLanguage: false };
const ALGORITHM = { course: 'Algorithms', hasLanguage: false };

/** These work wherever a tree can be drawn. A new type is one more entry here, in the shape of a plug-in. */
const PORTABLE_TYPES: readonly Registration[] = [
  {
    id: 'bst',
    title: 'Binary search tree',
    ...STRUCTURE,
    wrapper: async () => (await import('./bst/bst.ts')).bstWrapper,
  },
  {
    id: 'expression',
    title: 'Expression',
    course: 'Compilers and logic',
    firstSettings: { values: 'show' },
    wrapper: async () => (await import('./expression/expression.ts')).expressionWrapper,
  },
  { id: 'avl', title: 'AVL', ...STRUCTURE, wrapper: async () => (await import('./avl/avl.ts')).avlWrapper },
  {
    id: 'red-black',
    title: 'Red-black',
    ...STRUCTURE,
    wrapper: async () => (await import('./red-black/red-black.ts')).redBlackWrapper,
  },
  {
    id: 'heap',
    title: 'Heap',
    ...STRUCTURE,
    isExtra: true,
    wrapper: async () => (await import('./heap/heap.ts')).heapWrapper,
  },
  { id: 'b-tree', title: 'B-tree', ...INDEX, wrapper: async () => (await import('./b-tree/b-tree.ts')).bTreeWrapper },
  {
    id: 'trie',
    title: 'Trie',
    ...STRUCTURE,
    isExtra: true,
    wrapper: async () => (await import('./trie/trie.ts')).trieWrapper,
  },
  {
    id: 'classes',
    title: 'Classes',
    isExtra: true,
    claims: async (...given) => (await import('./claims.ts')).classes(...given),
    wrapper: async () => (await import('./classes/classes.ts')).classesWrapper,
  },
  {
    id: 'grammar',
    title: 'Grammar',
    course: 'Compilers and logic',
    claims: async (...given) => (await import('./claims.ts')).grammar(...given),
    wrapper: async () => (await import('./grammar/grammar.ts')).grammarWrapper,
  },
  {
    id: 'logic',
    title: 'Logic',
    isExtra: true,
    course: 'Compilers and logic',
    claims: async (...given) => (await import('./claims.ts')).logic(...given),
    wrapper: async () => (await import('./logic/logic.ts')).logicWrapper,
  },
  {
    id: 'any',
    title: 'Any tree',
    hasLanguage: false,
    claims: async (...given) => (await import('./claims.ts')).any(...given),
    wrapper: async () => (await import('./any/any.ts')).anyWrapper,
  },
  {
    id: 'splay',
    title: 'Splay',
    ...STRUCTURE,
    isExtra: true,
    wrapper: async () => (await import('./splay/splay.ts')).splayWrapper,
  },
  {
    id: 'treap',
    title: 'Treap',
    ...STRUCTURE,
    isExtra: true,
    wrapper: async () => (await import('./treap/treap.ts')).treapWrapper,
  },
  {
    id: 'b-plus-tree',
    title: 'B+ tree',
    ...INDEX,
    isExtra: true,
    wrapper: async () => (await import('./b-plus-tree/b-plus-tree.ts')).bPlusTreeWrapper,
  },
  {
    id: 'huffman',
    title: 'Huffman',
    course: 'Algorithms',
    isExtra: true,
    wrapper: async () => (await import('./huffman/huffman.ts')).huffmanWrapper,
  },
  {
    id: 'union-find',
    title: 'Union-find',
    ...ALGORITHM,
    isExtra: true,
    wrapper: async () => (await import('./union-find/union-find.ts')).unionFindWrapper,
  },
  {
    id: 'segment',
    title: 'Segment tree',
    ...ALGORITHM,
    isExtra: true,
    wrapper: async () => (await import('./segment/segment.ts')).segmentWrapper,
  },
];

function builtIn(wrapper: Registration['wrapper']): TypeRegistry {
  const program = { id: 'program', title: 'Your code', extensions: ['py', 'js', 'mjs', 'cjs', 'ts', 'mts'], wrapper };
  return new TypeRegistry([...PORTABLE_TYPES, program], 'any');
}

// The annotation lets a bundler drop this where it is not used, and with it all that it would load.
export const BUILT_IN: TypeRegistry = /* @__PURE__ */ builtIn(async (registry) => {
  const plugins = registry.types.filter(({ id }) => !BUILT_IN.find(id));
  return (await import('./program/program.ts')).programType(registry, plugins);
});

/** The types of a player, the element and Markdown, which have no interpreter and no sandbox to run a program in. */
export function embeddedTypes(): TypeRegistry {
  return builtIn(async () => {
    throw new InputError(
      '“Your code” runs only on the page. For a file that plays a run, use espalier run -o run.html',
    );
  });
}
