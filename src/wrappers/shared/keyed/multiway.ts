import type { BTreeNode } from '../../../core/trees/b-tree-node.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import type { Action } from '../../../protocol/reading.ts';
import type { Setting } from '../../../protocol/settings.ts';
import { keyActions } from './actions.ts';
import type { Row } from './report.ts';
import { convention } from './settings.ts';
import { cellText, entryLabel } from './wording.ts';

type Node = BTreeNode<Key, string>;

/** A wide node gets buttons for only this many of its keys. */
const KEYS_WITH_BUTTONS = 6;

export const SIBLING = convention('sibling', 'Sibling to try first', { left: 'Left', right: 'Right' });

export function orderSetting(order: number): Setting {
  return { name: 'order', title: 'Order', default: String(order), bounds: { min: 3, max: 1_000 } };
}

function joined({ entries }: Node, text: (entry: Entry<Key, string>) => string): string {
  let row = '';
  for (let at = 0; at < entries.length; at++) row = at === 0 ? text(entries[at]) : `${row} | ${text(entries[at])}`;
  return row;
}

/** How a node with a row of keys is drawn. It is empty only for a step, in the middle of a deletion. */
export const MULTIWAY_LOOK = {
  children: (node: Node): readonly Node[] => node.children,
  /** With several keys, each carries its own value. */
  label: (node: Node): string =>
    node.entries.length === 0 ? '∅' : joined(node, node.entries.length > 1 ? cellText : entryLabel),
  cells: ({ entries }: Node): string[] => (entries.length === 0 ? ['∅'] : entries.map(cellText)),
  cellKeys: ({ entries }: Node): string[] => (entries.length === 0 ? ['∅'] : entries.map(entryLabel)),
  key: (node: Node): string =>
    joined(node, ({ key }) => (/[|"]/.test(String(key)) ? JSON.stringify(key) : String(key))),
  value: ({ entries }: Node): string | undefined => (entries.length === 1 ? entries[0].value : undefined),
};

/** Asked of every key of the input, so a wide node first rules out those beyond its ends. */
export function holdsKey({ entries }: Node, key: Key): boolean {
  if (entries.length === 0 || compareKeys(key, entries[0].key) < 0) return false;
  if (compareKeys(key, entries[entries.length - 1].key) > 0) return false;
  return entries.some((entry) => compareKeys(entry.key, key) === 0);
}

export function multiwayRows(node: Node): Row[] {
  const hasValues = node.entries.some(({ value }) => value !== undefined);
  return [
    ['Keys', joined(node, ({ key }) => String(key)) || 'none'],
    ['Values', hasValues ? joined(node, ({ value }) => value ?? 'none') : 'none'],
    ['Children', String(node.children.length)],
  ];
}

export function multiwayActions(node: Node): Action[] {
  return keyActions(node.entries.slice(0, KEYS_WITH_BUTTONS).map(({ key }) => key));
}
