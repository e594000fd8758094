import { InputError } from '../errors.ts';
import { runScript } from './script.ts';

/** What a script prints, as one text. */
export function run(script: string): string {
  const lines: string[] = [];
  runScript(script, (line) => lines.push(line));
  return lines.join('\n');
}

/** The message of the `InputError` that a script ends with. */
export function faultOf(script: string): string {
  try {
    return `No fault: ${run(script).slice(0, 80)}`;
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown.message;
    throw thrown;
  }
}

/** Lines of `input → result`. A `⏎` in either stands for a line break. */
export function examples(table: TemplateStringsArray): [string, string][] {
  const lines = table.raw[0].trim().split('\n');
  return lines.map((line) => line.split('→').map((part) => part.trim().replaceAll('⏎', '\n')) as [string, string]);
}
