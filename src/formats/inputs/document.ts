import { parseJson } from '../read/json.ts';
import type { Parsed } from '../read/parsed.ts';
import { structureOf } from '../read/structure.ts';

import { cluesOf } from './clues.ts';
import type { InputFormat } from './format.ts';
import { checkValues } from './measures.ts';
import { yamlFormat } from './yaml.ts';

export const documentFormat: InputFormat = {
  id: 'document',
  title: 'Document structure',
  rate: () => false,
  read: readStructure,
};

/** JSON, YAML or XML as it is written, even where it describes a tree. */
async function readStructure(text: string): Promise<Parsed> {
  const clues = cluesOf(text);
  if (clues.head[0] === '<') return (await import('../read/xml.ts')).readXmlStructure(text);
  const isJson = !yamlFormat.rate(clues) && /^(?:[\w$. ]{1,80}= *)?(?:[\w.]+ ?)?[[{(]/.test(clues.head);
  if (isJson) checkValues(text);
  return {
    roots: structureOf(isJson ? parseJson(text) : (await import('../read/yaml.ts')).parseYaml(text)),
    notices: [],
  };
}
