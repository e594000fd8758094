#!/usr/bin/env node
import type { TypeRegistry } from '../protocol/registry.ts';
import { loadPlugins, type Plugin, takePlugins } from './plugins.ts';
import { print } from './terminal.ts';
import { endQuietlyOnClosedPipes, reportFailure, UsageError } from './usage.ts';

interface Command {
  run(args: string[], registry: TypeRegistry, plugins: readonly Plugin[]): Promise<void>;
}

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', () => import('./serve.ts')],
  ['draw', () => import('./draw.ts')],
  ['open', () => import('./open.ts')],
  ['check', () => import('./check.ts')],
  ['compare', () => import('./compare.ts')],
  ['run', () => import('./run.ts')],
  ['test', () => import('./test.ts')],
  ['sheet', () => import('./sheet.ts')],
  ['eval', () => import('./eval.ts')],
]);

async function main(given: string[]): Promise<void> {
  const { paths, rest: args } = takePlugins(given);
  const { registry, plugins } = await loadPlugins(paths);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (args[0] === 'help' || options.includes('--help') || options.includes('-h')) {
    return print(await (await import('./help.ts')).helpText(registry));
  }
  if (args[0] === '--version') return print(`${import.meta.env.VERSION}\n`);
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const load = COMMANDS.get(name);
  if (!load) throw new UsageError(`Unknown command "${name}". The commands are ${[...COMMANDS.keys()].join(', ')}`);
  await (await load()).run(rest, registry, plugins);
}

endQuietlyOnClosedPipes();
main(process.argv.slice(2)).catch(reportFailure);
