import type { Range } from '../../core/errors.ts';
import { gap } from '../../core/gaps.ts';
import type { Step } from '../../core/recorder.ts';
import { counted, shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { readSeries, SERIES, type Snapshot } from '../../formats/series.ts';
import type { Reading } from '../../protocol/reading.ts';
import type { Settings } from '../../protocol/settings.ts';
import { operateOnPlain } from '../shared/plain-operations.ts';

/** A sentence names so many of the nodes that have changed in one way, and counts the rest. */
const MOST_NAMED = 4;

/** A node of one tree of a series. It is known from tree to tree by its label, and by its rank among equal labels. */
interface Placed {
  readonly node: PlainNode;
  /** The name of its parent. */
  readonly parent?: string;
  /** Which slot it is in, if the tree tells left from right. */
  readonly side?: number;
}

/** Shows the last tree of a series. Its operation steps through them all, and marks what each has changed. */
export async function seriesReading(text: string, settings: Settings): Promise<Reading<PlainNode>> {
  const snapshots = await readSeries(text);
  const last = snapshots.length - 1;
  const names = new WeakMap<PlainNode, string>();
  const placed = snapshots.map((snapshot) => placesIn(snapshot, names));
  // One picture serves every step. A program that prints its tree as an outline still thinks of it as top-down.
  const { picture: written = 'listing' } = snapshots.findLast(({ roots }) => roots.length > 0)?.roots[0] ?? {};
  const picture = written === 'listing' ? 'hierarchy' : written;
  let shown = last;
  const seek = (index: number): Step<PlainNode> => {
    shown = index;
    const heading = snapshots[index].caption || `Tree ${index + 1}`;
    if (index === 0) return { sentence: heading };
    const { sentence, nodes } = changesBetween(placed[index - 1], placed[index]);
    return { sentence: `${heading}: ${sentence}`, nodes };
  };
  const shifted = ({ range }: PlainNode): Range | undefined =>
    range && { start: range.start + snapshots[shown].start, end: range.end + snapshots[shown].start };
  return {
    roots: () => snapshots[shown].roots,
    wrapper: { id: (node) => names.get(node) ?? node.label, range: shifted, picture: () => picture },
    format: `Series of ${counted(snapshots.length, 'tree')}`,
    notices: [...new Set(snapshots.flatMap(({ notices }) => notices))],
    gaps: [gap('missing', 'Only one tree of the series is shown.')],
    operate: (name, argument, recorder) =>
      name === SERIES.operation
        ? { trace: { length: snapshots.length, seek, rewind: () => void seek(last) } }
        : operateOnPlain(snapshots[shown].roots, name, argument, recorder, settings),
  };
}

function placesIn({ roots }: Snapshot, names: WeakMap<PlainNode, string>): Map<string, Placed> {
  const placed = new Map<string, Placed>();
  const counts = new Map<string, number>();
  const add = (node: PlainNode, parent?: string, side?: number): void => {
    const count = (counts.get(node.label) ?? 0) + 1;
    const name = `${count} ${node.label}`;
    counts.set(node.label, count);
    names.set(node, name);
    placed.set(name, { node, parent, side });
  };
  const all = nodesOf(roots);
  const hasSides = all.every(({ children }) => children.length === 0 || children.length === 2);
  for (const root of roots) add(root);
  for (const parent of all) {
    for (const [slot, child] of parent.children.entries())
      if (child) add(child, names.get(parent), hasSides ? slot : undefined);
  }
  return placed;
}

function changesBetween(
  before: Map<string, Placed>,
  after: Map<string, Placed>,
): { sentence: string; nodes: PlainNode[] } {
  const changes: Record<string, PlainNode[]> = { added: [], moved: [], recoloured: [], changed: [] };
  for (const [name, { node, parent, side }] of after) {
    const old = before.get(name);
    if (!old) changes.added.push(node);
    else if (old.parent !== parent || (old.side ?? side) !== (side ?? old.side)) changes.moved.push(node);
    else if (old.node.color !== node.color) changes.recoloured.push(node);
    else if (old.node.value !== node.value) changes.changed.push(node);
  }
  const removed = [...before].flatMap(([name, { node }]) => (after.has(name) ? [] : node));
  const parts = Object.entries({ removed, ...changes }).flatMap(([verb, nodes]) => {
    const named = nodes.slice(0, MOST_NAMED).map(({ label }) => shortened(label || '·'));
    const rest = nodes.length > MOST_NAMED ? ` and ${nodes.length - MOST_NAMED} more` : '';
    return nodes.length > 0 ? `${verb} ${named.join(', ')}${rest}` : [];
  });
  return { sentence: parts.join('; ') || 'no change', nodes: Object.values(changes).flat() };
}
