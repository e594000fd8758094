import { extname } from 'node:path';
import { EXPORT_FORMATS, exportTree } from '../engine/export.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { emptyWork } from '../engine/work.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { unfolded } from '../scene/scene.ts';
import { type Display, ORIENTATIONS } from '../scene/style.ts';
import { GENERAL_TYPE, TREE_TYPES, treeType } from '../wrappers/registry.ts';
import { readInput, refuseToOverwrite, tell, writeOutput } from './files.ts';
import { oneOf, readArguments, UsageError } from './usage.ts';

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
  const type = oneOf('type', values.type ?? (values.from === undefined ? typeIds[0] : GENERAL_TYPE), typeIds);
  if (values.text === undefined) refuseToOverwrite(positionals[0], values.output);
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
  const input = await readInput(positionals[0], values.text);

  const operations = values.ops ? [values.ops.join('\n')] : [];
  const tree = await LoadedTree.load({ ...emptyWork(type), input, settings, operations }, display);
  const { notices, operationNotices, results } = tree.notices;
  for (const notice of [...notices, ...operationNotices, ...results]) tell(notice);
  const isData = TEXT_FORMATS.some(({ id, isData }) => id === format && isData);
  if (isData && display.depth !== undefined)
    tell(`--depth shapes a drawing, so the ${format} output is the whole tree.`);
  const excerpt = isData || display.depth === undefined ? undefined : unfolded(tree.flattened.tree, display);
  await writeOutput(values.output, exportTree(tree, format, excerpt).text);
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
  const choices = settings?.find(({ name }) => name === 'from')?.choices;
  if (!choices) throw new UsageError(`--from does not apply to --type ${type}`);
  return choices.map(({ value }) => value);
}
