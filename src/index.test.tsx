import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as core from './core/index.ts';
import * as espalier from './index.ts';

// Each name is a promise to callers: add on purpose, and never remove.
test('espalier exports these names', () => {
  expect(Object.keys(espalier).sort().join(' ')).toBe(
    'Forest TreePlayer TreeViewer anyWrapper avlWrapper bPlusTreeWrapper bTreeWrapper bstWrapper classesWrapper createView expressionWrapper grammarWrapper heapWrapper ' +
      'huffmanWrapper keyedType logicWrapper objectWrapper readForest readTree redBlackWrapper renderSvg searchTreeParts segmentWrapper splayWrapper treapWrapper ' +
      'trieWrapper unionFindWrapper',
  );
});

test('espalier/core exports these names', () => {
  expect(Object.keys(core).sort().join(' ')).toBe(
    'ArrayStack AvlTree BPlusTree BTree BinarySearchTree CopyingStack Dict HashSet Heap HuffmanTree InputError LinkedStack ListSet ' +
      'PackedStack Rational RedBlackTree SegmentTree SplayTree Treap Trie Tuple UnionFind bagof combo difference equal evaluate find formatValue ' +
      'intersect join match overallTrace permute product project reverse reverseRecursively select sort subset ' +
      'traceOf traced union',
  );
});

test('the viewer renders on a server, and reports a wrapper that throws', () => {
  const children = () => {
    throw new Error('no children');
  };
  const html = renderToString(<espalier.TreeViewer tree="a" wrapper={{ children, label: String }} />);
  expect(html).toContain('role="tree"');
  expect(html).toContain('The wrapper failed: no children');
});

test('a built-in wrapper reads text for renderSvg', async () => {
  const { avlWrapper, anyWrapper, readTree, renderSvg } = espalier;
  expect(renderSvg(await readTree(avlWrapper, '1 2 3'), avlWrapper)).toMatch(/>2<.*>1<.*>3</s);
  expect(await readTree(avlWrapper, '')).toBeNull();
  await expect(readTree(anyWrapper, 'a\nb')).rejects.toThrow('The text holds 2 trees');
});
