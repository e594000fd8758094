import { InputError } from '../core/errors.ts';
import { shortened } from '../core/text.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { TREE_NUMBER } from '../protocol/settings.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { type DrawOptions, ORIENTATIONS, VIEWS } from '../scene/style.ts';
import { LINK_FIELDS, type Work } from './work.ts';

// A player, an element and a fence in Markdown all describe their tree by the fields of a link.

/** Work that may leave its type open. */
export type LooseWork = Omit<Work, 'type'> & { readonly type?: string };

export interface Embedding {
  readonly work: LooseWork;
  readonly display: DrawOptions;
}

/** Any field that a link does not reserve is a setting of the type. All the `ops` are stepped through together. */
export function embeddingOf(fields: URLSearchParams): Embedding {
  const choice = <Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined => {
    const given = fields.get(name);
    if (given === null || choices.includes(given as Choice)) return (given as Choice | null) ?? undefined;
    throw new InputError(`The ${name} cannot be "${shortened(given)}". Use ${choices.join(', ')}`);
  };
  const count = (name: string): number | undefined => {
    const given = fields.get(name);
    if (given === null || /^\d{1,15}$/.test(given)) return given === null ? undefined : Number(given);
    throw new InputError(`The ${name} cannot be "${shortened(given)}". Use a whole number from 0`);
  };
  const operations = fields.getAll('ops').join('\n');
  return {
    work: {
      type: fields.get('type') || undefined,
      input: fields.get('input') ?? '',
      extension: fields.get('ending') ?? undefined,
      settings: Object.fromEntries([...fields].filter(([name]) => !LINK_FIELDS.includes(name))),
      variables: fields.getAll('var').map((pair) => [pair.split('=')[0], pair.slice(pair.indexOf('=') + 1)] as const),
      operations: /\S/.test(operations) ? [operations] : [],
      step: count('step') ?? null,
    },
    display: {
      orientation: choice('orientation', ORIENTATIONS),
      layout: choice('layout', LAYOUT_IDS),
      view: choice('view', VIEWS),
      depth: count('depth'),
      showEmpty: fields.get('empty') === '1' || undefined,
    },
  };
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
