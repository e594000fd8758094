import { toReleased } from './engine/released.ts';
import { anyWrapper as any } from './wrappers/any/any.ts';
import { avlWrapper as avl } from './wrappers/avl/avl.ts';
import { bPlusTreeWrapper as bPlusTree } from './wrappers/b-plus-tree/b-plus-tree.ts';
import { bTreeWrapper as bTree } from './wrappers/b-tree/b-tree.ts';
import { bstWrapper as bst } from './wrappers/bst/bst.ts';
import { classesWrapper as classes } from './wrappers/classes/classes.ts';
import { expressionWrapper as expression } from './wrappers/expression/expression.ts';
import { heapWrapper as heap } from './wrappers/heap/heap.ts';
import { huffmanWrapper as huffman } from './wrappers/huffman/huffman.ts';
import { redBlackWrapper as redBlack } from './wrappers/red-black/red-black.ts';
import { segmentWrapper as segment } from './wrappers/segment/segment.ts';
import { splayWrapper as splay } from './wrappers/splay/splay.ts';
import { treapWrapper as treap } from './wrappers/treap/treap.ts';
import { trieWrapper as trie } from './wrappers/trie/trie.ts';
import { unionFindWrapper as unionFind } from './wrappers/union-find/union-find.ts';

// The built-in types as the package exports them. The annotation lets a bundler drop those that are not used.

export const anyWrapper = /* @__PURE__ */ toReleased(any);
export const avlWrapper = /* @__PURE__ */ toReleased(avl);
export const bPlusTreeWrapper = /* @__PURE__ */ toReleased(bPlusTree);
export const bTreeWrapper = /* @__PURE__ */ toReleased(bTree);
export const bstWrapper = /* @__PURE__ */ toReleased(bst);
export const classesWrapper = /* @__PURE__ */ toReleased(classes);
export const expressionWrapper = /* @__PURE__ */ toReleased(expression);
export const heapWrapper = /* @__PURE__ */ toReleased(heap);
export const huffmanWrapper = /* @__PURE__ */ toReleased(huffman);
export const redBlackWrapper = /* @__PURE__ */ toReleased(redBlack);
export const segmentWrapper = /* @__PURE__ */ toReleased(segment);
export const splayWrapper = /* @__PURE__ */ toReleased(splay);
export const treapWrapper = /* @__PURE__ */ toReleased(treap);
export const trieWrapper = /* @__PURE__ */ toReleased(trie);
export const unionFindWrapper = /* @__PURE__ */ toReleased(unionFind);
