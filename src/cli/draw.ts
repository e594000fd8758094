import { extname } from 'node:path';
import { EXPORT_FORMATS } from '../engine/export.ts';
import { FILMSTRIP_FORMATS, STEP_CHOICES } from '../engine/filmstrip.ts';
import { TABLE_FORMATS } from '../engine/table-formats.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { refuseToOverwrite } from './files.ts';
import { withinHeap } from './heap.ts';
import { displayOf, TREE_OPTIONS, workOf } from './loading.ts';
import { oneOf, readArguments, UsageError } from './usage.ts';

const OPTIONS = {
  ...TREE_OPTIONS,
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  steps: { type: 'string' },
} as const;

/** Where two formats share an extension, the first has it. */
const EXTENSIONS = [{ id: 'svg', extension: 'svg' }, ...TEXT_FORMATS, ...TABLE_FORMATS, { id: 'dot', extension: 'gv' }];

export async function run(args: string[], registry: TypeRegistry): Promise<void> {
  const {
    values,
    positionals: [path],
  } = readArguments(args, OPTIONS, 1);
  if (values.text === undefined) refuseToOverwrite(path, values.output);
  const format = oneOf(
    'format',
    values.format ?? formatFor(values.output),
    EXPORT_FORMATS.map(({ id }) => id),
  );
  const display = displayOf(values);
  const steps = values.steps === undefined ? undefined : oneOf('steps', values.steps, STEP_CHOICES);
  if (steps && !values.ops)
    throw new UsageError('--steps shows operations, so give --ops too. "--ops replay" builds the input');
  if (steps && !FILMSTRIP_FORMATS.includes(format))
    throw new UsageError(`--steps writes ${FILMSTRIP_FORMATS.join(', ')}, but not ${format}`);
  if (steps && display.depth !== undefined) throw new UsageError('--steps draws whole trees, so it takes no --depth');

  await withinHeap(registry, {
    work: await workOf(registry, values, path),
    display,
    format,
    steps,
    output: values.output,
  });
}

/** A file goes by its extension, and is SVG if it has none. Standard output gets text. */
function formatFor(output: string | undefined): string {
  if (output === undefined || output === '-') return 'text';
  const extension = extname(output).slice(1).toLowerCase() || 'svg';
  const format = EXTENSIONS.find((each) => each.extension === extension);
  if (format) return format.id;
  const known = [...new Set(EXTENSIONS.map(({ extension }) => `.${extension}`))].join(', ');
  throw new UsageError(
    `The command writes no .${extension} file${extension === 'png' ? ', though the page exports one' : ''}. ` +
      `End the name in ${known}, or give --format: ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}`,
  );
}
