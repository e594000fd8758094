import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { nodesOf } from '../core/trees/walk.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { plainCopy } from '../engine/plain-copy.ts';
import type { Work } from '../engine/work.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import type { Kit, Rules } from '../protocol/rules.ts';
import { PLAIN_KIT, plainOf, type Sketch, sketchOf } from './sketch.ts';

/** Tried in turn, so that a format is named only for text that would be taken for something else. */
const FORMATS = [undefined, 'tree', 'brackets', 'constructors'];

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
  return { sketch: sketchOf(roots), kit: (await rulesOf(registry, work)).kit?.(roots, context.settings) ?? PLAIN_KIT };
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
  const plain: Work = {
    ...base,
    input: writeCalls(decoded, rules.spell),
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
  for (const from of FORMATS) {
    const work = from ? { ...plain, settings: { ...settings, from } } : plain;
    const read = await LoadedTree.load(registry, work).catch(() => undefined);
    const copy = read && plainCopy(read.flattened, read.wrapper).roots;
    if (copy?.length !== decoded.length || nodesOf(copy).length !== labels.length) continue;
    if (labelsOf(copy).join() === labels.join()) return work;
    if (read?.format) respelled ??= work;
  }
  return respelled ?? plain;
}
