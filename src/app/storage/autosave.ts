import * as v from 'valibot';
import { shallow } from 'zustand/shallow';
import { InputError } from '../../core/errors.ts';
import { TREE_TYPES } from '../../wrappers/registry.ts';
import { deskOf, dismiss, type PageState, say, updateDesk, usePage } from '../state/store.ts';
import { type Part, readPart, writePart } from './parts.ts';
import { DisplaySchema, TypeSchema, WorkSchema } from './schema.ts';

const PAUSE = 200;

/** A part, with the way from the page's state to its fields and back. */
interface Binding<Fields extends object = object> extends Part<Fields> {
  take(state: PageState): Fields;
  give(fields: Fields): void;
}

function stateBinding(
  key: string,
  title: string,
  schema: Part<Partial<PageState>>['schema'],
  take: (state: PageState) => Partial<PageState>,
): Binding<Partial<PageState>> {
  return { key, title: `The autosave of ${title}`, schema, take, give: (fields) => usePage.setState(fields) };
}

const BINDINGS: readonly Binding[] = [
  stateBinding(
    'page',
    'the view',
    v.object({ type: TypeSchema, display: DisplaySchema, tab: v.string() }),
    ({ type, display, tab }) => ({ type, display, tab }),
  ),
  stateBinding(
    'panels',
    'the side panels',
    v.object({ panels: v.record(v.string(), v.record(v.string(), v.string())) }),
    ({ panels }) => ({ panels }),
  ),
  stateBinding('shelf', 'work set aside', v.object({ shelf: v.array(WorkSchema) }), ({ shelf }) => ({ shelf })),
  ...TREE_TYPES.map(({ id, title }) => ({
    key: `work:${id}`,
    title: `The autosave of "${title}"`,
    schema: v.object({ work: v.optional(WorkSchema), draft: v.optional(v.string()) }),
    take(state: PageState): object {
      const { work, draft, own } = deskOf(state, id);
      return own ? { work: own.work, draft: own.work ? own.draft : draft } : { work, draft };
    },
    give: (fields: object) => updateDesk(id, fields),
  })),
];

/** What each part held when last read or written. A part that could not be read is absent, and is never written. */
const stored = new Map<Binding, object>();
let warned = false;

function warnUnavailable(): void {
  if (warned) return;
  warned = true;
  const text = 'Autosave is not working: the browser’s storage is full or blocked. Keep your work as a link or a file.';
  say({ topic: 'storage', text });
}

export async function restore(): Promise<void> {
  for (const binding of BINDINGS) {
    try {
      const fields = await readPart(binding);
      if (fields) binding.give(fields);
      stored.set(binding, binding.take(usePage.getState()));
    } catch (error) {
      if (error instanceof InputError) offerToReplace(binding, error.message);
      else warnUnavailable();
    }
  }
}

function offerToReplace(binding: Binding, cause: string): void {
  const run = (): void => {
    stored.set(binding, {});
    dismiss(binding.key);
    save();
  };
  const text = `${cause} It is left untouched, and nothing is saved over it.`;
  say({ topic: binding.key, text, isError: true, action: { title: 'Replace it', run } });
}

/** Writes only the parts that changed here, so that two tabs can work on different types. */
function save(): void {
  for (const [binding, before] of stored) {
    const fields = binding.take(usePage.getState());
    if (shallow(fields, before)) continue;
    stored.set(binding, fields);
    writePart(binding, fields).catch(warnUnavailable);
  }
}

export function keepSaving(): void {
  let due = false;
  usePage.subscribe(() => {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      save();
    }, PAUSE);
  });
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
}
