import { type RegisteredType, TypeRegistry } from '../protocol/registry.ts';

export const TREE_TYPES: readonly RegisteredType[] = [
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
  {
    id: 'program',
    title: 'Your code',
    hasLanguage: true,
    load: async () => (await import('./program/program.ts')).programWrapper,
  },
];

export const BUILT_IN: TypeRegistry = new TypeRegistry(TREE_TYPES);
