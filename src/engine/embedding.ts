import type { TypeRegistry } from '../protocol/registry.ts';
import { TREE_NUMBER } from '../protocol/settings.ts';
import { type Embedding, type LooseWork, readFields } from './link-fields.ts';
import type { Work } from './work.ts';

/** The tree of a player, an element or a fence. Unlike a link's, all its `ops` are stepped through together. */
export function embeddingOf(fields: URLSearchParams): Embedding {
  const { work, display } = readFields(fields);
  const operations = work.operations.join('\n');
  return { work: { ...work, operations: /\S/.test(operations) ? [operations] : [] }, display };
}

/** With no type named, a list of keys is a search tree, and text that is plainly something else is read as that. */
export async function withType(registry: TypeRegistry, work: LooseWork): Promise<Work> {
  if (work.type !== undefined) return { ...work, type: work.type };
  const [usual] = registry.ids;
  const likelier = await registry.likelierType(usual, work.input, work.extension);
  if (!likelier) return { ...work, type: usual };
  // Settings that the other type lacks show that keys are meant. So do operations, unless the text is in a language that has some.
  const { settings = [], inputs = [], operations } = await registry.get(likelier).load();
  const known = [TREE_NUMBER, ...[...settings, ...inputs].map(({ name }) => name)];
  const isOperated = work.operations.length > 0 && !(registry.get(likelier).hasLanguage && operations);
  return {
    ...work,
    type: !isOperated && Object.keys(work.settings).every((name) => known.includes(name)) ? likelier : usual,
  };
}
