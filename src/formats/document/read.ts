import type { Parsed } from '../../protocol/format.ts';
import { cluesOf } from '../shared/clues.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { structureOf } from '../shared/documents/structure.ts';
import { checkValues } from '../shared/measures.ts';
import { yamlFormat } from '../yaml/format.ts';

/** JSON, YAML or XML as it is written, even where it describes a tree. */
export async function readStructure(text: string): Promise<Parsed> {
  const clues = cluesOf(text);
  if (clues.head[0] === '<') return (await import('../xml/read.ts')).readXmlStructure(text);
  const isJson =
    !yamlFormat.rate(clues, () => undefined) && /^(?:[\w$. ]{1,80}= *)?(?:[\w.]+ ?)?[[{(]/.test(clues.head);
  if (isJson) checkValues(text);
  return {
    roots: structureOf(isJson ? parseJson(text) : (await import('../yaml/read.ts')).parseYaml(text)),
    notices: [],
  };
}
