import { InputError } from '../core/errors.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { builtUp } from '../core/trees/walk.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import type { Settings } from '../protocol/settings.ts';
import { settingsInForce } from '../wrappers/shared/settings.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { emptyWork, type Work } from './work.ts';

/** The tree as the start of work of another type. */
export interface Use {
  readonly title: string;
  readonly work: Work;
}

/** Whether the text is a tree that the type can start from. */
export async function isAtHome(
  registry: TypeRegistry,
  type: string,
  input: string,
  extension?: string,
): Promise<boolean> {
  if (type === registry.general || !(await registry.get(type).load()).rules) return false;
  return (await tried(registry, { ...emptyWork(type), input, extension }))?.isAtHome === true;
}

/**
 * The type to offer a file to, once it has been `opened` as another: one that takes its extension, or else the one
 * that was `chosen`, if that reads it. A type of keys would only chop it into words.
 */
export async function secondTypeFor(
  registry: TypeRegistry,
  chosen: string,
  opened: string,
  input: string,
  extension: string = '',
): Promise<string | undefined> {
  const taker = registry.types.find(({ id, extensions }) => id !== opened && extensions?.includes(extension));
  const { extensions, hasLanguage } = registry.get(chosen);
  const isOfKeys = !hasLanguage && chosen !== registry.general;
  if (taker || chosen === opened || extensions || isOfKeys) return taker?.id;
  const tree = await tried(registry, { ...emptyWork(chosen), input, extension });
  return tree?.flattened.tree.nodeCount ? chosen : undefined;
}

/** The types whose every rule the tree keeps. */
export async function usesOf({ registry, flattened, wrapper, work }: LoadedTree): Promise<Use[]> {
  const { tree } = flattened;
  if (tree.nodeCount < 2 || tree.picture !== 'hierarchy') return [];
  const { roots } = plainCopy(flattened, wrapper);
  const uses: Use[] = [];
  for (const { id, title, load } of registry.types) {
    const { rules: rulesOf, settings: offered = [] } = await load();
    const rules = id === work.type ? undefined : await rulesOf?.();
    if (!rules?.candidates) continue;
    const copy = builtUp<PlainNode>(roots, (node, children) => ({ ...node, key: undefined, children }));
    if (rules.isMeant?.(copy) === false) continue;
    const decoded = rules.decode?.(copy) ?? copy;
    const input = writeCalls(decoded, rules.spell);
    for (const candidate of rules.candidates(decoded)) {
      const defaults = settingsInForce(offered, {});
      const settings: Settings = Object.fromEntries(
        Object.entries(candidate).filter(([name, value]) => defaults[name] !== value),
      );
      // Read back from its text, as it will be when the offer is taken.
      const used = await tried(registry, { ...emptyWork(id), input, settings });
      if (!used?.isAtHome || !used.keepsRules) continue;
      uses.push({ title, work: used.work });
      break;
    }
  }
  return uses;
}

function tried(registry: TypeRegistry, work: Work): Promise<LoadedTree | undefined> {
  return LoadedTree.load(registry, work).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}
