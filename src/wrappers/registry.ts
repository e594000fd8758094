import { InputError } from '../core/errors.ts';
import type { TreeType } from '../protocol/tree-type.ts';

export interface RegisteredType {
  readonly id: string;
  readonly title: string;
  /** Its input is a language of its own, which may look like anything. */
  readonly hasLanguage?: boolean;
  /** The page keeps it one press away. */
  readonly isExtra?: boolean;
  /** Whether a text, from a file with this extension, is plainly meant for this type. */
  claims?(text: string, extension?: string): boolean | Promise<boolean>;
  /** Lazy, so that the page loads only the type in use. */
  load(): Promise<TreeType<unknown>>;
}

export const TREE_TYPES: readonly RegisteredType[] = [
  { id: 'bst', title: 'Binary search tree', load: async () => (await import('./bst/bst.ts')).bstWrapper },
  {
    id: 'expression',
    title: 'Expression',
    hasLanguage: true,
    load: async () => (await import('./expression/expression.ts')).expressionWrapper,
  },
  { id: 'avl', title: 'AVL', load: async () => (await import('./avl/avl.ts')).avlWrapper },
  { id: 'red-black', title: 'Red-black', load: async () => (await import('./red-black/red-black.ts')).redBlackWrapper },
  { id: 'heap', title: 'Heap', load: async () => (await import('./heap/heap.ts')).heapWrapper },
  { id: 'b-tree', title: 'B-tree', load: async () => (await import('./b-tree/b-tree.ts')).bTreeWrapper },
  { id: 'trie', title: 'Trie', load: async () => (await import('./trie/trie.ts')).trieWrapper },
  {
    id: 'classes',
    title: 'Classes',
    claims: (text, extension) =>
      /^pyi?$/.test(extension ?? '') || (!extension && /^class \w+(?:\(.*\))?:/m.test(text.slice(0, 2_000))),
    hasLanguage: true,
    load: async () => (await import('./classes/classes.ts')).classesWrapper,
  },
  {
    id: 'any',
    title: 'Any tree',
    async claims(text, extension) {
      // One line of plain words or numbers is not worth loading the formats for.
      if (!/[^\p{L}\p{N} ,.]/u.test(text.slice(0, 2_000).trim())) return false;
      return (await import('../formats/ranking.ts')).isStructured(text, extension);
    },
    load: async () => (await import('./any/any.ts')).anyWrapper,
  },
  { id: 'splay', title: 'Splay', isExtra: true, load: async () => (await import('./splay/splay.ts')).splayWrapper },
  { id: 'treap', title: 'Treap', isExtra: true, load: async () => (await import('./treap/treap.ts')).treapWrapper },
  {
    id: 'b-plus-tree',
    title: 'B+ tree',
    isExtra: true,
    load: async () => (await import('./b-plus-tree/b-plus-tree.ts')).bPlusTreeWrapper,
  },
  {
    id: 'huffman',
    title: 'Huffman',
    isExtra: true,
    hasLanguage: true,
    load: async () => (await import('./huffman/huffman.ts')).huffmanWrapper,
  },
  {
    id: 'union-find',
    title: 'Union-find',
    isExtra: true,
    load: async () => (await import('./union-find/union-find.ts')).unionFindWrapper,
  },
  {
    id: 'segment',
    title: 'Segment tree',
    isExtra: true,
    load: async () => (await import('./segment/segment.ts')).segmentWrapper,
  },
];

export function treeType(id: string): RegisteredType {
  const found = TREE_TYPES.find((type) => type.id === id);
  if (found) return found;
  throw new InputError(`Unknown tree type "${id}". The types are ${TREE_TYPES.map((type) => type.id).join(', ')}`);
}

/** The type that reads a tree in any format, as Compare needs. */
export const GENERAL_TYPE = 'any';

/** Another type than `chosen` that this input is plainly meant for. */
export async function likelierType(chosen: string, text: string, extension?: string): Promise<string | undefined> {
  if (treeType(chosen).hasLanguage && !extension) return undefined;
  for (const { id, claims } of TREE_TYPES) if (await claims?.(text, extension)) return id === chosen ? undefined : id;
  return undefined;
}
