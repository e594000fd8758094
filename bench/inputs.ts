import { SeededRandom } from '../src/core/seeded-random.ts';
import { BinarySearchTree } from '../src/core/trees/bst.ts';
import { shuffledKeys } from '../src/wrappers/shared/keyed/shuffled.ts';

export const PEERS = ['react-d3-tree', 'ECharts', 'd3'] as const;
export type PeerName = (typeof PEERS)[number];

/** A tree as the peers take it. */
export interface Nested {
  name: string;
  children?: Nested[];
}

/** The label and the parent's index of each node, root first: flat, so that a chain can be sent to a page. */
export type Rows = (readonly [label: string, parent: number])[];

/** What a user would give Espalier for a tree of about `count` nodes, or keys. */
export interface Input {
  readonly type: string;
  readonly extension: string;
  text(count: number): string;
}

/** Each node hangs from a random earlier one. */
function bushyParents(count: number): number[] {
  const random = new SeededRandom(1);
  return Array.from({ length: count }, (_, node) => (node === 0 ? -1 : random.between(0, node - 1)));
}

/** A bushy tree is only some thirty levels deep. */
function nested(count: number, write: (name: string, children: string[], node: number) => string): string {
  const children = Array.from({ length: count }, (): number[] => []);
  for (const [node, parent] of bushyParents(count).entries()) children[parent]?.push(node);
  const textOf = (node: number): string => write(`n${node}`, children[node].map(textOf), node);
  return textOf(0);
}

const inOrder = (count: number): number[] => Array.from({ length: count }, (_, key) => key);
const ofKeys = (type: string, share: number = 1, spell: (key: number, at: number) => string = String): Input => ({
  type,
  extension: 'txt',
  text: (count) =>
    shuffledKeys(count * share)
      .map(spell)
      .join(' '),
});
const ofFormat = (extension: string, text: Input['text']): Input => ({ type: 'any', extension, text });

export const OF_KEYS: Readonly<Record<string, Input>> = {
  'Search tree': ofKeys('bst'),
  AVL: ofKeys('avl'),
  'Red-black': ofKeys('red-black'),
  Splay: ofKeys('splay'),
  Treap: ofKeys('treap'),
  Heap: ofKeys('heap'),
  'B-tree': ofKeys('b-tree'),
  'B+ tree': ofKeys('b-plus-tree'),
  Trie: ofKeys('trie'),
  Huffman: ofKeys('huffman', 0.5, (weight, at) => `s${at}=${weight}`),
  'Union-find': ofKeys('union-find'),
  'Segment tree': ofKeys('segment', 0.5),
};

export const OF_FORMATS: Readonly<Record<string, Input>> = {
  Newick: ofFormat(
    'nwk',
    (count) =>
      `${nested(count, (name, below, node) => `${below.length > 0 ? `(${below})` : ''}${name}:0.${1 + (node % 9)}`)};`,
  ),
  JSON: ofFormat('json', (count) =>
    nested(count, (name, below) => `{"name":"${name}"${below.length > 0 ? `,"children":[${below}]` : ''}}`),
  ),
  XML: ofFormat('xml', (count) =>
    nested(count, (name, below) => `<node name="${name}"${below.length > 0 ? `>${below.join('')}</node>` : '/>'}`),
  ),
  CSV: ofFormat(
    'csv',
    (count) =>
      `id,parent,name\n${bushyParents(count)
        .map((parent, node) => `${node},${parent < 0 ? '' : parent},n${node}`)
        .join('\n')}`,
  ),
  // The same formats, as tools write them.
  'Newick with quotes and comments': ofFormat(
    'nwk',
    (count) =>
      `[&R] ${nested(count, (name, below, node) => `${below.length > 0 ? `(${below})` : `'Oak ${name}'`}[&rate=${node % 7}]:0.${1 + (node % 9)}`)};`,
  ),
  'JSON lock file': ofFormat('json', (count) => {
    const entry = (at: number): readonly [string, object] => [
      `node_modules/n${at}`,
      { version: `1.${at % 30}.0`, dev: true, dependencies: { [`n${at + 1}`]: '^2.0.0' } },
    ];
    return JSON.stringify({ name: 'app', packages: Object.fromEntries(inOrder(count / 5).map(entry)) }, null, 2);
  }),
  'XML with many names, text and entities': ofFormat('xml', (count) =>
    nested(count, (name, below, node) => `<e${node % 40}>${below.join('') || `${name} &amp; co`}</e${node % 40}>`),
  ),
  'JSON rows of id and parent': ofFormat('json', (count) =>
    JSON.stringify(
      bushyParents(count).map((parent, id) => ({ id, parent: parent < 0 ? null : parent, name: `n${id}` })),
    ),
  ),
  'XML with a document type and sections': ofFormat(
    'xml',
    (count) =>
      `<?xml version="1.0" encoding="UTF-8"?>\r\n<!DOCTYPE feed SYSTEM "feed.dtd">\r\n<feed>\r\n${inOrder(count / 4)
        .map(
          (at) =>
            `  <entry key="e${at}">\r\n    <by>M&uuml;ller</by>\r\n    <body><![CDATA[${at} < 5]]></body>\r\n  </entry>\r\n`,
        )
        .join('')}</feed>\r\n`,
  ),
  'CSV of id and parent': ofFormat(
    'csv',
    (count) =>
      `id,parent\n${bushyParents(count)
        .map((parent, node) => `n${node},${parent < 0 ? '' : `n${parent}`}`)
        .join('\n')}`,
  ),
  'CSV with quotes and CRLF': ofFormat(
    'csv',
    (count) =>
      `"id","parent","name"\r\n${bushyParents(count)
        .map((parent, node) => `${node},${parent < 0 ? '' : parent},"Oak, n${node}"\r\n`)
        .join('')}`,
  ),
};

export const INPUTS: Readonly<Record<string, Input>> = {
  ...OF_KEYS,
  ...OF_FORMATS,
  'Sorted keys': { type: 'bst', extension: 'txt', text: (count) => inOrder(count).join(' ') },
  'One wide level': ofFormat('nwk', (count) => `(${inOrder(count - 1)})root;`),
  Expression: {
    type: 'expression',
    extension: 'txt',
    text: (count) =>
      inOrder(count / 4)
        .map((term) => `${term}*2`)
        .join(' + '),
  },
};

/** The search tree of the same keys, ready made. */
export function rowsOf(count: number): Rows {
  const rows: Rows = [];
  const queue = [{ node: new BinarySearchTree<number>().load(shuffledKeys(count)).root, parent: -1 }];
  for (const { node, parent } of queue) {
    if (!node) continue;
    queue.push({ node: node.left, parent: rows.length }, { node: node.right, parent: rows.length });
    rows.push([String(node.key), parent]);
  }
  return rows;
}
