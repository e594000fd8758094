import type { Parsed } from '../../protocol/format.ts';
import { syntaxTreeOf } from '../shared/code/estree.ts';
import { parseJavaScript } from './syntax.ts';

export function readJavaScript(text: string): Parsed {
  return syntaxTreeOf(parseJavaScript(text), text);
}
