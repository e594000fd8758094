import { existsSync } from 'node:fs';
import { register } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../core/errors.ts';
import { typesOfPlugin } from '../engine/plugins.ts';
import type { Registration } from '../protocol/registry.ts';

/** The build keeps each module a file, so this one is in `lib/markdown`. */
const HERE = import.meta.url;
const inLibrary = (file: string): string => new URL(`../${file}`, HERE).href;

/** What a plug-in gets when it imports this package, which need not be installed beside it. It has no use for React. */
export const OWN_MODULES: Readonly<Record<string, string>> = {
  espalier: inLibrary('view.js'),
  'espalier/view': inLibrary('view.js'),
  'espalier/core': inLibrary('core.js'),
};

let isResolving = false;

/** Runs a plug-in in Node, and gives its types. */
export async function loadPluginFile(path: string): Promise<Registration[]> {
  if (!existsSync(path)) throw new InputError(`Cannot read the plug-in ${path}: no such file`);
  if (!isResolving) register(inLibrary('resolve-plugin.js'), { data: OWN_MODULES });
  isResolving = true;
  const module = await import(/* @vite-ignore */ pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw new InputError(`The plug-in ${path} failed to load: ${messageOf(error)}`);
  });
  return typesOfPlugin(module.default, path);
}
