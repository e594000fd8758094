import type { TypeRegistry } from '../protocol/registry.ts';
import { PROGRAM_OPTIONS, runErrand } from './run.ts';
import { readArguments, UsageError } from './usage.ts';

const OPTIONS = { ...PROGRAM_OPTIONS, seed: { type: 'string' } } as const;

export async function run(args: string[], registry: TypeRegistry): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.seed !== undefined && !/^\d{1,9}$/.test(values.seed))
    throw new UsageError('--seed takes a whole number of up to 9 digits');
  await runErrand(registry, 'test', values, positionals[0]);
}
