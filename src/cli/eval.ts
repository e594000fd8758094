import { runScript } from '../core/expression/script.ts';
import { readInput } from './files.ts';
import { print } from './terminal.ts';
import { readArguments } from './usage.ts';

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, { text: { type: 'string' } }, 1);
  runScript(await readInput(positionals[0], values.text), (line) => print(`${line}\n`));
}
