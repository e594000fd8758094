import { InputError } from '../../../core/errors.ts';
import { fieldName } from '../../../core/field-roles.ts';
import { Journal } from '../../../core/journal.ts';
import { writeJson } from '../../../formats/json/write.ts';
import type { SideTree } from '../../../protocol/reading.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { TreeType } from '../../../protocol/tree-type.ts';
import { resolveSettings } from '../../shared/resolve-settings.ts';
import type { Tree } from '../shapes/shape.ts';
import type { TracedRun } from '../shapes/structure.ts';
import { argumentsOf, type Call } from '../trace/history.ts';
import { isThing, type Value } from '../trace/thing.ts';

/** What a call plainly is, in the words of the Operation box. */
export interface Intent {
  readonly verb: 'insert' | 'delete' | 'extract';
  readonly key: string;
}

const INSERTS = /insert|^(?:heap)?(?:add|push|put|enqueue|offer)(?:node|key|value|item)?$/;
const DELETES = /delete|remove|erase/;
const EXTRACTS = /extract|pop|poll|dequeue|del|remove/;

export function intentOf(call: Call, { wording, settings }: TracedRun): Intent | undefined {
  const name = fieldName(call.name);
  const given = argumentsOf(call).filter((value) => value !== null);
  // A key may come as a pair, or in a node that the caller has made.
  const keyOf = (value: Value | undefined): string | undefined => {
    if (!isThing(value)) return value === undefined ? undefined : wording.label(value, call.start);
    return value.kind === 'tuple' ? keyOf(value.at(call.start).get(0)) : wording.nodeName(value, call.start);
  };
  const key = keyOf(given.find((value) => !isThing(value)) ?? given.at(-1));
  if (INSERTS.test(name)) return key === undefined ? undefined : { verb: 'insert', key };
  if (settings.check === 'heap')
    return EXTRACTS.test(name) && key === undefined ? { verb: 'extract', key: '' } : undefined;
  return DELETES.test(name) && !/min|max|all/.test(name) && key !== undefined ? { verb: 'delete', key } : undefined;
}

/** What the type's own algorithm makes of a tree, if it can hold that tree. */
export async function textbookResult(
  type: TreeType<unknown>,
  convention: Settings,
  before: Tree | undefined,
  { verb, key }: Intent,
): Promise<SideTree | undefined> {
  const { duplicates, ...rest } = convention;
  const given = {
    ...rest,
    ...(duplicates && duplicates !== 'either' && { duplicates }),
    from: before ? 'tree-json' : 'keys',
  };
  try {
    const context = { settings: resolveSettings(type, given), variables: new Map() };
    const reading = await type.read(before ? writeJson([before.root]) : '', context);
    await reading.operate?.(verb, /^[-+.\w]*$/.test(key) ? key : JSON.stringify(key), new Journal(1));
    const title = `The textbook's ${verb}${key && ` of ${key}`}`;
    return { title, roots: reading.roots(), wrapper: { ...type, ...reading.wrapper } };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
