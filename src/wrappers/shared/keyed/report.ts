import { counted, shortened, withCommas } from '../../../core/text.ts';
import type { Key } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import { type ChildrenOf, levels } from '../../../core/trees/traverse.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { ClickContext } from '../../../protocol/wrapper.ts';
import { type Elision, pathText } from '../path-text.ts';
import { chosen, HEIGHT_IN } from './settings.ts';

export type Row = readonly [name: string, text: string];

const LONG_PATH: Elision = { ends: 8, gap: (count) => `… ${count} more …` };

export function entryRows({ key, value, count }: Entry<Key, string>): Row[] {
  const copies: Row[] = count > 1 ? [['Copies', withCommas(count)]] : [];
  return [['Key', String(key)], ['Value', value ?? 'none'], ...copies];
}

export function keyRow(name: string, entry: Entry<Key, string> | null | undefined): Row {
  return [name, entry ? String(entry.key) : 'none'];
}

export function heightOf(levelCount: number, settings: Settings): { count: number; unit: string } {
  return chosen(HEIGHT_IN, settings) === 'nodes'
    ? { count: levelCount, unit: 'node' }
    : { count: levelCount - 1, unit: 'edge' };
}

/** Where the node stands, and what hangs below it. */
export function placeRows<Node>(
  node: Node,
  { path, settings }: ClickContext<Node>,
  children: ChildrenOf<Node>,
  label: (node: Node) => string,
): Row[] {
  let size = 0;
  let levelCount = 0;
  for (const level of levels(node, children)) {
    size += level.length;
    levelCount += 1;
  }
  const height = heightOf(levelCount, settings);
  return [
    ['Depth', withCommas(path.length - 1)],
    ['Height', counted(height.count, height.unit)],
    ['Subtree size', counted(size, 'node')],
    ['Path', pathText(path, (each) => shortened(label(each)), LONG_PATH)],
  ];
}
