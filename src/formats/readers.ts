import { InputError } from '../core/errors.ts';
import { checkInputText } from '../core/limits.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { readHeapArray, readLevelOrder } from './read/arrays.ts';
import { readBrackets } from './read/brackets.ts';
import { detectFormat } from './read/detect.ts';
import { readDocuments } from './read/documents.ts';
import { parseJson } from './read/json.ts';
import { readNewick } from './read/newick.ts';
import { readOutline } from './read/outline.ts';
import type { Parsed } from './read/parsed.ts';
import { readPasted } from './read/pasted.ts';
import { readPaths } from './read/paths.ts';
import { readPyTree } from './read/pytree.ts';
import { structureOf } from './read/structure.ts';
import { readTraversals } from './read/traversals.ts';

export interface InputFormat {
  readonly id: string;
  readonly title: string;
  read(text: string): Parsed | Promise<Parsed>;
}

export interface ReadTree {
  readonly roots: readonly PlainNode[];
  readonly notices: readonly string[];
  /** Absent for empty text. */
  readonly format?: InputFormat;
  /** A format that also reads the text, and gives another tree. */
  readonly alternative?: InputFormat;
}

/** A reader that needs a library is imported when it is first used. */
export const INPUT_FORMATS: readonly InputFormat[] = [
  { id: 'levelorder', title: 'Level-order array', read: readLevelOrder },
  { id: 'heap-array', title: 'Heap array', read: readHeapArray },
  { id: 'traversals', title: 'Traversals', read: readTraversals },
  { id: 'json', title: 'JSON', read: (text) => readDocuments(parseJson(text), text) },
  { id: 'yaml', title: 'YAML', read: async (text) => readDocuments(await parseYaml(text), text) },
  { id: 'xml', title: 'XML', read: async (text) => (await import('./read/xml.ts')).readXml(text) },
  { id: 'document', title: 'Document structure', read: readStructure },
  { id: 'table', title: 'Parent table', read: async (text) => (await import('./read/table.ts')).readTable(text) },
  { id: 'newick', title: 'Newick', read: readNewick },
  { id: 'brackets', title: 'Brackets', read: readBrackets },
  { id: 'outline', title: 'Outline', read: readOutline },
  { id: 'paths', title: 'File paths', read: readPaths },
  { id: 'pytree', title: 'PyTree text', read: readPyTree },
  {
    id: 'javascript',
    title: 'JavaScript',
    read: async (text) => (await import('./read/javascript.ts')).readJavaScript(text),
  },
];

/** Reads text in the format with the id `from`, or in the one that it appears to have. */
export async function readTree(text: string, from: string = 'auto'): Promise<ReadTree> {
  checkInputText(text);
  const chosen = from === 'auto' ? undefined : formatOf(from);
  return readPasted<ReadTree>(text, (clean) => {
    if (!/\S/.test(clean)) return { roots: [], notices: [] };
    return chosen ? readAs(chosen, clean) : readDetected(clean);
  });
}

function formatOf(id: string): InputFormat {
  const found = INPUT_FORMATS.find((format) => format.id === id);
  if (found) return found;
  throw new InputError(`Unknown format "${id}". The formats are ${INPUT_FORMATS.map((each) => each.id).join(', ')}`);
}

async function readAs(format: InputFormat, text: string): Promise<ReadTree> {
  try {
    const { roots, notices, alternative } = await format.read(text);
    return { roots, notices, format, alternative: alternative ? formatOf(alternative) : undefined };
  } catch (error) {
    // The format may have been a guess, so the message names it.
    throw error instanceof InputError ? new InputError(`${format.title}: ${error.message}`, error.place) : error;
  }
}

async function readDetected(text: string): Promise<ReadTree> {
  const format = formatOf(detectFormat(text));
  try {
    return await readAs(format, text);
  } catch (error) {
    if (format.id !== 'levelorder' || !(error instanceof InputError && error.place)) throw error;
    // The two kinds of array look alike, and some are valid only as a heap array.
    return readAs(formatOf('heap-array'), text).catch(() => Promise.reject(error));
  }
}

async function parseYaml(text: string): Promise<ReturnType<typeof parseJson>> {
  return (await import('./read/yaml.ts')).parseYaml(text);
}

/** JSON, YAML or XML as it is written, even where it describes a tree. */
async function readStructure(text: string): Promise<Parsed> {
  const id = detectFormat(text);
  if (id === 'xml') return (await import('./read/xml.ts')).readXmlStructure(text);
  const isJson = id === 'json' || id === 'levelorder' || id === 'javascript';
  return { roots: structureOf(isJson ? parseJson(text) : await parseYaml(text)), notices: [] };
}
