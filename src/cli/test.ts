import type { TypeRegistry } from '../protocol/registry.ts';
import { testAgainst } from './against.ts';
import { PROGRAM_OPTIONS, runErrand } from './run.ts';
import { readArguments, UsageError } from './usage.ts';

const OPTIONS = { ...PROGRAM_OPTIONS, seed: { type: 'string' }, against: { type: 'string' } } as const;

export async function run(args: string[], registry: TypeRegistry): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.seed !== undefined && !/^\d{1,9}$/.test(values.seed))
    throw new UsageError('--seed takes a whole number of up to 9 digits');
  if (values.against !== undefined) return testAgainst(registry, values, positionals[0], values.against);
  await runErrand(registry, 'test', values, positionals[0]);
}
