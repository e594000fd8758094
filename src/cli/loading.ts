import { InputError } from '../core/errors.ts';
import { emptyWork, extensionOf, type Work } from '../engine/work.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { TREE_NUMBER } from '../protocol/settings.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { type Display, ORIENTATIONS } from '../scene/style.ts';
import { readInput, tell } from './files.ts';
import { isFolder, listFolder } from './folder.ts';
import { oneOf, type Parsed, readSettings, UsageError } from './usage.ts';

/** The options that say which tree is meant, and how it is drawn. */
export const TREE_OPTIONS = {
  text: { type: 'string' },
  type: { type: 'string' },
  from: { type: 'string' },
  ops: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  orientation: { type: 'string' },
  layout: { type: 'string', default: 'auto' },
  depth: { type: 'string' },
  'show-empty': { type: 'boolean' },
} as const;

type Values = Parsed<typeof TREE_OPTIONS>['values'];

export function displayOf(values: Values): Display {
  return {
    orientation: values.orientation === undefined ? undefined : oneOf('orientation', values.orientation, ORIENTATIONS),
    layout: oneOf('layout', values.layout, LAYOUT_IDS),
    depth: readDepth(values.depth),
    showEmpty: values['show-empty'],
  };
}

/** Reads the file, the folder, standard input or `--text`. */
export async function workOf(registry: TypeRegistry, values: Values, path: string | undefined): Promise<Work> {
  const typeIds = registry.ids;
  const isListing = path !== undefined && values.text === undefined && isFolder(path);
  const named =
    values.type ??
    (values.from === 'keys' ? typeIds[0] : values.from === undefined && !isListing ? undefined : registry.general);
  let type = oneOf('type', named ?? typeIds[0], typeIds);
  if (isListing && type !== registry.general)
    throw new InputError(`${path} is a folder, which only --type ${registry.general} draws`);
  const settings = readSettings(values.set);
  if (values.from !== undefined) settings.from = oneOf('from', values.from, await formatsReadBy(registry, type));
  if (isListing) settings.from = 'tree-json';
  const input = isListing ? listFolder(path) : await readInput(path, values.text);
  const extension = path && extensionOf(path);
  // Settings that the other type lacks show that keys are meant. So do operations, unless the text is in a language that has some.
  const likelier = named ? undefined : await registry.likelierType(type, input, extension);
  const isOperated =
    values.ops !== undefined &&
    !(likelier && registry.get(likelier).hasLanguage && (await registry.get(likelier).load()).operations);
  if (likelier && !isOperated && (await hasSettings(registry, likelier, settings))) {
    tell(
      `This is no list of keys, so it was read as ${registry.get(likelier).title}. For a search tree, give --type ${type}.`,
    );
    type = likelier;
  }

  const operations = values.ops ? [values.ops.join('\n')] : [];
  return { ...emptyWork(type), input, extension, settings, operations };
}

async function hasSettings(
  registry: TypeRegistry,
  type: string,
  given: Readonly<Record<string, string>>,
): Promise<boolean> {
  const { settings = [], inputs = [] } = await registry.get(type).load();
  const known = [TREE_NUMBER, ...[...settings, ...inputs].map(({ name }) => name)];
  return Object.keys(given).every((name) => known.includes(name));
}

function readDepth(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,9}$/.test(text)) throw new UsageError(`--depth takes a whole number from 0, not "${text}"`);
  return Number(text);
}

export async function formatsReadBy(registry: TypeRegistry, type: string): Promise<string[]> {
  const { settings } = await registry.get(type).load();
  const { choices, isOpen } = settings?.find(({ name }) => name === 'from') ?? {};
  if (!choices) throw new UsageError(`--from does not apply to --type ${type}`);
  return [
    ...new Set([
      ...choices.map(({ value }) => value),
      ...(isOpen ? await formatsReadBy(registry, registry.general) : []),
    ]),
  ];
}
