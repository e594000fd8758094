import { InputError } from '../core/errors.ts';
import { type RegisteredType, TypeRegistry } from '../protocol/registry.ts';

/** These work wherever a tree can be drawn. A new type is one more entry here. */
const PORTABLE_TYPES: readonly RegisteredType[] = [
  {
    id: 'bst',
    title: 'Binary search tree',
    course: 'Data structures',
    load: async () => (await import('./bst/bst.ts')).bstWrapper,
  },
  {
    id: 'expression',
    title: 'Expression',
    course: 'Compilers and logic',
    hasLanguage: true,
    load: async () => (await import('./expression/expression.ts')).expressionWrapper,
  },
  { id: 'avl', title: 'AVL', course: 'Data structures', load: async () => (await import('./avl/avl.ts')).avlWrapper },
  {
    id: 'red-black',
    title: 'Red-black',
    course: 'Data structures',
    load: async () => (await import('./red-black/red-black.ts')).redBlackWrapper,
  },
  {
    id: 'heap',
    title: 'Heap',
    course: 'Data structures',
    load: async () => (await import('./heap/heap.ts')).heapWrapper,
  },
  {
    id: 'b-tree',
    title: 'B-tree',
    course: 'Databases',
    load: async () => (await import('./b-tree/b-tree.ts')).bTreeWrapper,
  },
  {
    id: 'trie',
    title: 'Trie',
    course: 'Data structures',
    load: async () => (await import('./trie/trie.ts')).trieWrapper,
  },
  {
    id: 'classes',
    title: 'Classes',
    isExtra: true,
    claims: (text, extension) =>
      /^pyi?$/.test(extension ?? '') || (!extension && /^class \w+(?:\(.*\))?:/m.test(text.slice(0, 2_000))),
    hasLanguage: true,
    load: async () => (await import('./classes/classes.ts')).classesWrapper,
  },
  {
    id: 'grammar',
    title: 'Grammar',
    course: 'Compilers and logic',
    hasLanguage: true,
    async claims(text, extension) {
      if (/^(?:[ae]?bnf|y|yy|g4|cfg|grammar)$/.test(extension ?? '') && /->|→|::?=|\|/.test(text.slice(0, 2_000)))
        return true;
      if (extension && extension !== 'txt') return false;
      // A text without an arrow, or a bar and a quote, is not worth loading the reader for.
      const head = text.slice(0, 2_000);
      if (!/->|[→⟶]|::=|\\(?:to|rightarrow)/.test(head) && !(/[|{]/.test(head) && /["'].*[;.]\s*$/ms.test(head)))
        return false;
      return (await import('./grammar/claims.ts')).isGrammar(text);
    },
    load: async () => (await import('./grammar/grammar.ts')).grammarWrapper,
  },
  {
    id: 'logic',
    title: 'Logic',
    course: 'Compilers and logic',
    hasLanguage: true,
    claims: (text, extension) =>
      !extension && /^(?=.*[¬∧∨↔⊕∴])[\p{L}\p{N}\s()[\],¬∧∨→↔⊕∴⊤⊥~&]+$/su.test(text.slice(0, 2_000)),
    load: async () => (await import('./logic/logic.ts')).logicWrapper,
  },
  {
    id: 'any',
    title: 'Any tree',
    isGeneral: true,
    async claims(text, extension) {
      // One line of plain words or numbers is not worth loading the formats for.
      if ((extension ?? 'txt') === 'txt' && !/[^\p{L}\p{N} ,.]/u.test(text.slice(0, 2_000).trim())) return false;
      return (await import('../formats/ranking.ts')).isStructured(text, extension);
    },
    load: async () => (await import('./any/any.ts')).anyWrapper,
  },
  {
    id: 'splay',
    title: 'Splay',
    course: 'Data structures',
    isExtra: true,
    load: async () => (await import('./splay/splay.ts')).splayWrapper,
  },
  {
    id: 'treap',
    title: 'Treap',
    course: 'Data structures',
    isExtra: true,
    load: async () => (await import('./treap/treap.ts')).treapWrapper,
  },
  {
    id: 'b-plus-tree',
    title: 'B+ tree',
    course: 'Databases',
    isExtra: true,
    load: async () => (await import('./b-plus-tree/b-plus-tree.ts')).bPlusTreeWrapper,
  },
  {
    id: 'huffman',
    title: 'Huffman',
    course: 'Algorithms',
    isExtra: true,
    hasLanguage: true,
    load: async () => (await import('./huffman/huffman.ts')).huffmanWrapper,
  },
  {
    id: 'union-find',
    title: 'Union-find',
    course: 'Algorithms',
    isExtra: true,
    load: async () => (await import('./union-find/union-find.ts')).unionFindWrapper,
  },
  {
    id: 'segment',
    title: 'Segment tree',
    course: 'Algorithms',
    isExtra: true,
    load: async () => (await import('./segment/segment.ts')).segmentWrapper,
  },
];

const PROGRAM = {
  id: 'program',
  title: 'Your code',
  hasLanguage: true,
  extensions: ['py', 'js', 'mjs', 'cjs', 'ts', 'mts'],
};

// The annotations let a bundler drop whichever of these is not used, and with it all that it would load.

export const TREE_TYPES: readonly RegisteredType[] = /* @__PURE__ */ PORTABLE_TYPES.concat(
  /* @__PURE__ */ Object.assign({ load: async () => (await import('./program/program.ts')).programWrapper }, PROGRAM),
);

export const BUILT_IN: TypeRegistry = /* @__PURE__ */ new TypeRegistry(TREE_TYPES);

/** The types of a player, the element and Markdown, which have no interpreter and no sandbox to run a program in. */
export function embeddedTypes(): TypeRegistry {
  const refuse = async (): Promise<never> => {
    throw new InputError(
      '“Your code” runs only on the page. For a file that plays a run, use espalier run -o run.html',
    );
  };
  return new TypeRegistry([...PORTABLE_TYPES, { ...PROGRAM, load: refuse }]);
}
