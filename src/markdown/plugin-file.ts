import { existsSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../core/errors.ts';
import { typesOfPlugin } from '../engine/plugins.ts';
import type { Registration } from '../protocol/registry.ts';
import { inLibrary } from './library.ts';
import { resolve as resolveOwn } from './resolve-plugin.ts';

let isResolving = false;

/** Runs a plug-in in Node, and gives its types. */
export async function loadPluginFile(path: string): Promise<Registration[]> {
  if (!existsSync(path)) throw new InputError(`Cannot read the plug-in ${path}: no such file`);
  if (!isResolving) addResolveHook();
  isResolving = true;
  const module = await import(/* @vite-ignore */ pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw new InputError(`The plug-in ${path} failed to load: ${messageOf(error)}`);
  });
  return typesOfPlugin(module.default, path);
}

/** Node 26 deprecates `register`, and its successor came only with 22.15. */
function addResolveHook(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
  if (registerHooks) registerHooks({ resolve: resolveOwn });
  else Module.register(inLibrary('resolve-plugin.js'));
}
