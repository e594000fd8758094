import type { ListedType, TypeRegistry } from '../protocol/registry.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { UsageError } from './usage.ts';

/** A file that `--plugin` names, with its types, as plain data. */
export interface Plugin {
  readonly path: string;
  readonly types: readonly ListedType[];
}

/** Every command takes `--plugin`, so it is read before the command's own options. */
export function takePlugins(args: readonly string[]): { paths: string[]; rest: string[] } {
  const paths: string[] = [];
  const rest: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const word = args[at];
    if (word === '--') return { paths, rest: [...rest, ...args.slice(at)] };
    if (word === '--text') rest.push(...args.slice(at, ++at + 1));
    else if (word.startsWith('--plugin=')) paths.push(word.slice('--plugin='.length));
    else if (word !== '--plugin') rest.push(word);
    else if (++at < args.length) paths.push(args[at]);
    else throw new UsageError('--plugin takes a file');
  }
  return { paths, rest };
}

export async function loadPlugins(paths: readonly string[]): Promise<{ registry: TypeRegistry; plugins: Plugin[] }> {
  let registry = BUILT_IN;
  const plugins: Plugin[] = [];
  for (const path of paths) {
    const types = await (await import('../markdown/plugin-file.ts')).loadPluginFile(path);
    registry = registry.with(types);
    plugins.push({ path, types: types.map(({ wrapper: _, claims, ...type }) => ({ ...type, hasClaims: !!claims })) });
  }
  return { registry, plugins };
}
