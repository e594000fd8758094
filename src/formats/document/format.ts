import type { InputFormat } from '../../protocol/format.ts';
import { cluesOf } from '../shared/clues.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { structureOf } from '../shared/documents/structure.ts';
import { checkValues } from '../shared/measures.ts';
import type { Parsed } from '../shared/nodes.ts';
import { yamlFormat } from '../yaml/format.ts';

export const documentFormat: InputFormat = {
  id: 'document',
  title: 'Document structure',
  rate: () => false,
  read: readStructure,
};

/** JSON, YAML or XML as it is written, even where it describes a tree. */
async function readStructure(text: string): Promise<Parsed> {
  const clues = cluesOf(text);
  if (clues.head[0] === '<') return (await import('../xml/read.ts')).readXmlStructure(text);
  const isJson = !yamlFormat.rate(clues) && /^(?:[\w$. ]{1,80}= *)?(?:[\w.]+ ?)?[[{(]/.test(clues.head);
  if (isJson) checkValues(text);
  return {
    roots: structureOf(isJson ? parseJson(text) : (await import('../yaml/read.ts')).parseYaml(text)),
    notices: [],
  };
}
