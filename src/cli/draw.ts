import { extname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { EXPORT_FORMATS, exportTree } from '../engine/export.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { emptyWork, endingOf } from '../engine/work.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { unfolded } from '../scene/scene.ts';
import { type Display, ORIENTATIONS } from '../scene/style.ts';
import { GENERAL_TYPE, likelierType, TREE_TYPES, treeType } from '../wrappers/registry.ts';
import { readInput, refuseToOverwrite, tell, writeOutput } from './files.ts';
import { isFolder, listFolder } from './folder.ts';
import { offerText, oneOf, readArguments, UsageError } from './usage.ts';

const OPTIONS = {
  text: { type: 'string' },
  type: { type: 'string' },
  from: { type: 'string' },
  ops: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  orientation: { type: 'string' },
  layout: { type: 'string', default: 'auto' },
  depth: { type: 'string' },
  'show-empty': { type: 'boolean' },
} as const;

/** Where two formats share an ending, the first has it. */
const ENDINGS = [{ id: 'svg', extension: 'svg' }, ...TEXT_FORMATS, { id: 'dot', extension: 'gv' }];

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const typeIds = TREE_TYPES.map(({ id }) => id);
  const [path] = positionals;
  const isListing = path !== undefined && values.text === undefined && isFolder(path);
  const named =
    values.type ??
    (values.from === 'keys' ? typeIds[0] : values.from === undefined && !isListing ? undefined : GENERAL_TYPE);
  let type = oneOf('type', named ?? typeIds[0], typeIds);
  if (isListing && type !== GENERAL_TYPE)
    throw new InputError(`${path} is a folder, which only --type ${GENERAL_TYPE} draws`);
  if (values.text === undefined) refuseToOverwrite(path, values.output);
  const formatIds = EXPORT_FORMATS.map(({ id }) => id);
  const format = oneOf('format', values.format ?? formatFor(values.output), formatIds);
  const display: Display = {
    orientation: values.orientation === undefined ? undefined : oneOf('orientation', values.orientation, ORIENTATIONS),
    layout: oneOf('layout', values.layout, LAYOUT_IDS),
    depth: readDepth(values.depth),
    showEmpty: values['show-empty'],
  };
  const settings = Object.fromEntries((values.set ?? []).map(readSetting));
  if (values.from !== undefined) settings.from = oneOf('from', values.from, await formatsReadBy(type));
  if (isListing) settings.from = 'tree-json';
  const input = isListing ? listFolder(path) : await readInput(path, values.text);
  const ending = path && endingOf(path);
  // Operations, and settings that the other type lacks, show that keys are meant.
  const likelier = named || values.ops ? undefined : await likelierType(type, input, ending);
  if (likelier && (await hasSettings(likelier, settings))) {
    tell(
      `This is no list of keys, so it was read as ${treeType(likelier).title}. For a search tree, give --type ${type}.`,
    );
    type = likelier;
  }

  const operations = values.ops ? [values.ops.join('\n')] : [];
  const tree = await LoadedTree.load({ ...emptyWork(type), input, ending, settings, operations }, display);
  const { notices, alternatives, operationNotices, results } = tree.notices;
  for (const notice of [...notices, ...alternatives.map(offerText), ...operationNotices, ...results]) tell(notice);
  const isData = TEXT_FORMATS.some(({ id, isData }) => id === format && isData);
  if (isData && display.depth !== undefined)
    tell(`--depth shapes a drawing, so the ${format} output is the whole tree.`);
  const excerpt = isData || display.depth === undefined ? undefined : unfolded(tree.flattened.tree, display);
  await writeOutput(values.output, exportTree(tree, format, excerpt).text);
}

async function hasSettings(type: string, given: Readonly<Record<string, string>>): Promise<boolean> {
  const { settings = [] } = await treeType(type).load();
  return Object.keys(given).every((name) => settings.some((setting) => setting.name === name));
}

function readDepth(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,9}$/.test(text)) throw new UsageError(`--depth takes a whole number from 0, not "${text}"`);
  return Number(text);
}

/** A file goes by its extension, and is SVG if it has none. Standard output gets text. */
function formatFor(output: string | undefined): string {
  if (output === undefined || output === '-') return 'text';
  const ending = extname(output).slice(1).toLowerCase() || 'svg';
  const format = ENDINGS.find(({ extension }) => extension === ending);
  if (format) return format.id;
  const known = [...new Set(ENDINGS.map(({ extension }) => `.${extension}`))].join(', ');
  throw new UsageError(
    `The command writes no .${ending} file${ending === 'png' ? ', though the page exports one' : ''}. ` +
      `End the name in ${known}, or give --format: ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}`,
  );
}

function readSetting(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  if (equals < 1) throw new UsageError(`--set takes NAME=VALUE, not "${pair}"`);
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

async function formatsReadBy(type: string): Promise<string[]> {
  const { settings } = await treeType(type).load();
  const { choices, isOpen } = settings?.find(({ name }) => name === 'from') ?? {};
  if (!choices) throw new UsageError(`--from does not apply to --type ${type}`);
  return [...new Set([...choices.map(({ value }) => value), ...(isOpen ? await formatsReadBy(GENERAL_TYPE) : [])])];
}
