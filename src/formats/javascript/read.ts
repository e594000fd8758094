import { syntaxTreeOf } from '../shared/code/estree.ts';
import type { Parsed } from '../shared/nodes.ts';
import { parseJavaScript } from './syntax.ts';

export function readJavaScript(text: string): Parsed {
  return syntaxTreeOf(parseJavaScript(text), text);
}
