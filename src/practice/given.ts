import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { builtUp, nodesOf } from '../core/trees/walk.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { plainCopy } from '../engine/plain-copy.ts';
import type { Work } from '../engine/work.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import { writeDotWithDetails } from '../formats/dot/write.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import type { Kit, Rules } from '../protocol/rules.ts';
import { PLAIN_KIT, plainOf, type Sketch, sketchOf, TOP } from './sketch.ts';

/** The tree as text, and the formats that it is tried in. One is named only for text that would be taken for another. */
function textOf(roots: readonly PlainNode[], rules: Rules, isGeneral: boolean): [string, (string | undefined)[]] {
  // Brackets are the shortest, and hold all that a type with rules cannot work out again.
  const nodes = isGeneral ? nodesOf(roots) : [];
  if (nodes.some(({ edgeLabel, color, links }) => edgeLabel || color || links?.length))
    return [writeDotWithDetails(roots), [undefined, 'dot']];
  if (!nodes.some(({ details }) => details?.length))
    return [writeCalls(roots, rules.spell), [undefined, 'tree', 'brackets', 'constructors']];
  const records = builtUp<object>(roots, ({ label, details = [] }, children) => ({
    ...Object.fromEntries(details),
    label,
    children,
  }));
  return [JSON.stringify(records.length === 1 ? records[0] : records, undefined, 1), [undefined, 'tree-json']];
}

/** The sketch of a tree of no type, which has more than its labels and shape to keep. */
function withKept(sketch: Sketch, originals: readonly Partial<PlainNode>[], copies: readonly PlainNode[]): Sketch {
  return sketch.map((node, id) => {
    if (id === TOP) return node;
    const { edgeLabel, links } = copies[id - 1];
    const { details } = originals[id - 1];
    return { ...node, kept: { edgeLabel, details, links: links?.map((other) => copies.indexOf(other) + 1) } };
  });
}

async function rulesOf(registry: TypeRegistry, { type }: Work): Promise<Rules> {
  const { title, load } = registry.get(type);
  const rules = await (await load()).rules?.();
  if (!rules) throw new InputError(`${title} is entered as text, and cannot be drawn by hand`);
  return rules;
}

/** The work's finished tree, to go on with by hand. */
export async function sketchOfWork(registry: TypeRegistry, work: Work): Promise<{ sketch: Sketch; kit: Kit }> {
  const { flattened, wrapper, context } = await LoadedTree.load(registry, { ...work, step: null });
  const { roots } = plainCopy(flattened, wrapper);
  const originals = flattened.nodes.filter(Boolean) as Partial<PlainNode>[];
  const sketch =
    work.type === registry.general ? withKept(sketchOf(roots), originals, nodesOf(roots)) : sketchOf(roots);
  return { sketch, kit: (await rulesOf(registry, work)).kit?.(roots, context.settings) ?? PLAIN_KIT };
}

export function checkSketchSize(nodeCount: number): void {
  if (nodeCount > LIMITS.handNodes)
    throw new InputError(`A tree of up to ${LIMITS.handNodes} nodes can be drawn by hand`);
}

/** The work whose input is the sketch, as a given tree. */
export async function workOfSketch(registry: TypeRegistry, base: Work, sketch: Sketch): Promise<Work> {
  const rules = await rulesOf(registry, base);
  const { roots } = plainOf(sketch);
  const decoded = rules.decode?.(roots) ?? roots;
  const { from: _, ...settings } = base.settings;
  const [input, formats] = textOf(decoded, rules, base.type === registry.general);
  const plain: Work = {
    ...base,
    input,
    extension: undefined,
    settings,
    operations: [],
    step: null,
  };
  const labelsOf = (forest: readonly PlainNode[]): string[] =>
    nodesOf(forest)
      .map(({ label }) => label)
      .sort();
  const labels = labelsOf(decoded);
  /** Reading may respell a label, as when it sums a weight. */
  let respelled: Work | undefined;
  for (const from of formats) {
    const work = from ? { ...plain, settings: { ...settings, from } } : plain;
    const read = await LoadedTree.load(registry, work).catch(() => undefined);
    const copy = read && plainCopy(read.flattened, read.wrapper).roots;
    if (copy?.length !== decoded.length || nodesOf(copy).length !== labels.length) continue;
    if (labelsOf(copy).join() === labels.join()) return work;
    if (read?.format) respelled ??= work;
  }
  return respelled ?? plain;
}
