import * as v from 'valibot';
import { shallow } from 'zustand/shallow';
import { InputError } from '../../core/errors.ts';
import { sameWork, type Work } from '../../engine/work.ts';
import { TREE_TYPES } from '../../wrappers/registry.ts';
import { deskOf, dismiss, type PageState, say, updateDesk, usePage } from '../state/store.ts';
import { keyOf, type Part, readPart, writePart } from './parts.ts';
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
    give: (fields: object) => updateDesk(id, { draft: undefined, own: undefined, folded: [], ...fields }),
  })),
];

/** What each part held when last read or written. A part that could not be read is absent, and is never written. */
const stored = new Map<Binding, object>();
/** Parts that another tab has written since. */
const changedElsewhere = new Set<Binding>();
let warned = false;

function warnUnavailable(): void {
  if (warned) return;
  warned = true;
  const text = 'Autosave is not working: the browser’s storage is full or blocked. Keep your work as a link or a file.';
  say({ topic: 'storage', text });
}

export async function restore(): Promise<void> {
  for (const binding of BINDINGS) await load(binding);
}

async function load(binding: Binding): Promise<void> {
  try {
    const fields = await readPart(binding);
    if (fields) binding.give(fields);
    stored.set(binding, binding.take(usePage.getState()));
  } catch (error) {
    stored.delete(binding);
    if (error instanceof InputError) offerToReplace(binding, error.message);
    else warnUnavailable();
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

/** Another tab's work is about to be written over, so it goes to the shelf. The read starts before that write. */
async function shelveStored(binding: Binding, mine: { work?: Work }): Promise<void> {
  const { work }: { work?: Work } = (await readPart(binding)) ?? {};
  if (!work || (mine.work && sameWork(work, mine.work))) return;
  usePage.setState(({ shelf }) => ({ shelf: [...shelf.filter((other) => !sameWork(other, work)), work] }));
}

/** Takes over what another tab saved, except for the type and the view that this tab is showing. */
async function followOtherTab({ key }: StorageEvent): Promise<void> {
  const binding = [...stored.keys()].find((each) => keyOf(each) === key);
  if (!binding || binding.key === 'page') return;
  if (binding.key !== `work:${usePage.getState().type}`) return load(binding);
  changedElsewhere.add(binding);
  // What a newer release wrote must not be written over.
  await readPart(binding).catch(() => load(binding));
}

/** Writes only the parts that changed here, so that two tabs can work on different types. */
function save(): void {
  for (const [binding, before] of stored) {
    const fields = binding.take(usePage.getState());
    if (shallow(fields, before)) continue;
    stored.set(binding, fields);
    if (changedElsewhere.delete(binding)) shelveStored(binding, fields).catch(() => undefined);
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
  addEventListener('storage', followOtherTab);
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
}
