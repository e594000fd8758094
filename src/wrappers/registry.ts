import { InputError } from '../core/errors.ts';
import type { TreeType } from './protocol.ts';

export interface RegisteredType {
  readonly id: string;
  readonly title: string;
  /** Files with these endings are most likely meant for this type. */
  readonly files?: RegExp;
  /** So is text that begins like this, unless the chosen type has a language that it may be in. */
  readonly text?: RegExp;
  readonly hasLanguage?: boolean;
  /** Lazy, so that the page loads only the type in use. */
  load(): Promise<TreeType<unknown>>;
}

export const TREE_TYPES: readonly RegisteredType[] = [
  { id: 'bst', title: 'Binary search tree', load: async () => (await import('./bst.ts')).bstWrapper },
  {
    id: 'expression',
    title: 'Expression',
    hasLanguage: true,
    load: async () => (await import('./expression.ts')).expressionWrapper,
  },
  { id: 'avl', title: 'AVL', load: async () => (await import('./avl.ts')).avlWrapper },
  { id: 'red-black', title: 'Red-black', load: async () => (await import('./red-black.ts')).redBlackWrapper },
  { id: 'heap', title: 'Heap', load: async () => (await import('./heap.ts')).heapWrapper },
  { id: 'b-tree', title: 'B-tree', load: async () => (await import('./b-tree.ts')).bTreeWrapper },
  { id: 'trie', title: 'Trie', load: async () => (await import('./trie.ts')).trieWrapper },
  {
    id: 'classes',
    title: 'Classes',
    files: /\.pyi?$/i,
    text: /^class \w+.*:/m,
    hasLanguage: true,
    load: async () => (await import('./classes.ts')).classesWrapper,
  },
  {
    id: 'any',
    title: 'Any tree',
    files: /\.(json\w?|ya?ml|xml|[ct]sv|nwk|newick|[cm]?js|md)$/i,
    text: /^[^[\n]{0,20}\[[^\]]*,\s*(null|None)\b|^\s*\{.*"children"|^\s*<\?xml|[├└]─/s,
    load: async () => (await import('./any.ts')).anyWrapper,
  },
];

export function treeType(id: string): RegisteredType {
  const found = TREE_TYPES.find((type) => type.id === id);
  if (found) return found;
  throw new InputError(`Unknown tree type "${id}". The types are ${TREE_TYPES.map((type) => type.id).join(', ')}`);
}

/** The type that reads a tree in any format, as Compare needs. */
export const GENERAL_TYPE = 'any';

/** Another type than `chosen` that this input is most likely meant for. */
export function likelierType(chosen: string, input: string, fileName = ''): RegisteredType | undefined {
  const start = treeType(chosen).hasLanguage ? '' : input.slice(0, 2_000);
  const likely =
    TREE_TYPES.find(({ files }) => files?.test(fileName)) ?? TREE_TYPES.find(({ text }) => text?.test(start));
  return likely?.id === chosen ? undefined : likely;
}
