import { InputError } from '../../core/errors.ts';
import type { Parsed } from '../../protocol/format.ts';
import { syntaxTreeOf } from '../shared/code/estree.ts';
import { parseJavaScript } from './syntax.ts';

export async function readJavaScript(text: string): Promise<Parsed> {
  try {
    return syntaxTreeOf(parseJavaScript(text), text);
  } catch (error) {
    // Acorn knows no decorators, and Babel is loaded only for a text that has one.
    if (!(error instanceof InputError && text[error.place?.start ?? -1] === '@')) throw error;
    return (await import('../shared/code/dialects.ts')).readDialect(text, 'javascript');
  }
}
