import type { TypeRegistry } from '../protocol/registry.ts';
import type { Plugin } from './plugins.ts';
import { SERVER_OPTIONS, servePage } from './server.ts';
import { readArguments } from './usage.ts';

/** Autosave belongs to an origin, so the port is the same each time when it can be. */
const USUAL_PORT = 4817;

export async function run(args: string[], _: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  await servePage({ values: readArguments(args, SERVER_OPTIONS, 0).values, usualPort: USUAL_PORT, plugins });
}
