import type { TypeRegistry } from '../protocol/registry.ts';
import type { Plugin } from './plugins.ts';
import { SERVER_OPTIONS, servePage } from './server.ts';
import { readArguments } from './usage.ts';

const USUAL_PORT = 4817;

export async function run(args: string[], _: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  const { values } = readArguments(args, SERVER_OPTIONS, 0);
  // A script reads the address that is printed, but a person expects to find their work.
  await servePage({ values, usualPort: USUAL_PORT, mayMove: !!values['no-open'], plugins });
}
