import type { Parsed } from '../parsed.ts';
import { syntaxTreeOf } from './estree.ts';
import { parseJavaScript } from './javascript-syntax.ts';

export function readJavaScript(text: string): Parsed {
  return syntaxTreeOf(parseJavaScript(text), text);
}
