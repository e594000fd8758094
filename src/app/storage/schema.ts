import * as v from 'valibot';
import { InputError } from '../../core/errors.ts';
import type { Work } from '../../engine/work.ts';
import { LAYOUT_IDS } from '../../scene/layouts/registry.ts';
import { type DrawOptions, FIGURE_STYLES, HIDEABLE, ORIENTATIONS, VIEWS } from '../../scene/style.ts';

/** Of links, saved files and autosave alike. docs/storage.md says how to raise it. */
export const FORMAT_VERSION = 1;

/** A piece of work as a link or a saved file holds it. */
export interface Shared {
  readonly work: Work;
  readonly display: DrawOptions;
}

const CountSchema = v.pipe(v.number(), v.integer(), v.minValue(0));

export const WorkSchema = v.pipe(
  v.object({
    type: v.string(),
    input: v.string(),
    ending: v.optional(v.string()),
    settings: v.record(v.string(), v.string()),
    variables: v.array(v.tuple([v.string(), v.string()])),
    operations: v.array(v.string()),
    step: v.nullable(CountSchema),
  }),
  v.transform(({ ending, ...work }): Work => upToDate(ending === undefined ? work : { ...work, extension: ending })),
);

/** Earlier releases stored the run of a program as an operation, `play`. A program has no other. */
export function upToDate(work: Work): Work {
  const isOfRun = work.type === 'program' && work.operations.includes('play');
  return isOfRun ? { ...work, operations: [], step: null } : work;
}

/** Stored work keeps its released spelling, in which a file's extension is its `ending`. It has no execution. */
function withStoredSpelling(key: string, value: unknown): unknown {
  if (key === 'execution' && typeof value === 'object') return undefined;
  if (typeof value !== 'object' || value === null || !('operations' in value && 'extension' in value)) return value;
  const { extension, ...work } = value;
  return { ...work, ending: extension };
}

export const DisplaySchema = v.object({
  orientation: v.optional(v.picklist(ORIENTATIONS)),
  layout: v.optional(v.picklist(LAYOUT_IDS)),
  showEmpty: v.optional(v.boolean()),
  depth: v.optional(CountSchema),
  view: v.optional(v.picklist(VIEWS)),
  figureStyle: v.optional(v.picklist(FIGURE_STYLES)),
  hide: v.optional(v.pipe(v.array(v.picklist(HIDEABLE)), v.readonly())),
  mark: v.optional(v.pipe(v.array(v.string()), v.readonly())),
});

export const SharedSchema = v.object({ work: WorkSchema, display: DisplaySchema });

const OptionalText = v.optional(v.string());

/** One document of the recent work. */
export const DocumentSchema = v.object({
  type: v.string(),
  time: v.number(),
  name: OptionalText,
  title: OptionalText,
  fromFile: v.optional(v.picklist(['text', 'tree'])),
  origin: OptionalText,
  display: v.optional(DisplaySchema),
  work: v.optional(WorkSchema),
  draft: OptionalText,
  draftSettings: v.optional(v.record(v.string(), v.string())),
  submitted: v.optional(v.boolean()),
  extension: OptionalText,
  displaced: v.optional(v.array(v.string())),
  longTexts: v.optional(v.object({ input: OptionalText, draft: OptionalText })),
});

export function damaged(what: string, cause: string): InputError {
  return new InputError(`${what} is damaged: ${cause}.`);
}

export function checkVersion(what: string, version: unknown): void {
  if (!Number.isInteger(version) || Number(version) < 1) throw damaged(what, 'it has no valid format version');
  if (Number(version) > FORMAT_VERSION) {
    throw new InputError(
      `${what} is from a newer Espalier: its format is ${version}, and this one reads up to ${FORMAT_VERSION}. Update to open it.`,
    );
  }
}

function validated<Output>(what: string, schema: v.GenericSchema<unknown, Output>, data: unknown): Output {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damaged(what, `"${issue.path?.at(-1)?.key ?? 'it'}" cannot be ${issue.received.slice(0, 60)}`);
}

/** Saved files and each part of the autosave are `{ "espalier": version, …fields }`. */
export function toJson(fields: object): string {
  return JSON.stringify({ espalier: FORMAT_VERSION, ...fields }, withStoredSpelling);
}

export function fromJson<Output>(what: string, schema: v.GenericSchema<unknown, Output>, text: string): Output {
  let data: { espalier?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    throw damaged(what, 'it is not whole JSON');
  }
  checkVersion(what, data?.espalier);
  return validated(what, schema, data);
}

export function isSavedFile(name: string, text: string): boolean {
  return name.endsWith('.espalier') || /^\s*\{\s*"espalier"\s*:\s*\d/.test(text.slice(0, 100));
}

/** Whether it is the saved file that holds all documents. Within a JSON string, these quotes would be escaped. */
export function isArchive(name: string, text: string): boolean {
  return isSavedFile(name, text) && /"documents"\s*:\s*\[/.test(text);
}
