import type * as v from 'valibot';
import type { TypeRegistry } from '../../../protocol/registry.ts';
import type { PartStorage } from '../../storage/browser-storage.ts';
import { toJson } from '../../storage/format.ts';
import type { PageState, Store, Widths } from '../model.ts';
import { loadSchemas, type Schemas } from './schemas.ts';

/** A piece of the state, other than a document, that is saved under one key. */
interface Part<Fields extends object> {
  readonly key: string;
  /** It begins a message: "The autosave of …". */
  readonly title: string;
  schema(all: Schemas): v.GenericSchema<unknown, Fields>;
  /** A tab takes over what others save in it. Otherwise it is read only at the start. */
  readonly isShared?: boolean;
  take(state: PageState): Fields;
  /** Takes over what is stored, but for what has changed here since `base`. */
  adopt(state: PageState, stored: Fields, base: Fields): PageState;
}

type Arranged = Pick<PageState, 'type' | 'display' | 'tab' | keyof Widths | 'staysPaused'>;

export function arrangementPart(registry: TypeRegistry): Part<Arranged> {
  return {
    key: 'page',
    title: 'The autosave of the view',
    schema: ({ ArrangementSchema }) => ArrangementSchema,
    take: ({ type, preferred, tab, editorWidth, sideWidth, tablesWidth, otherWidth, staysPaused }) => ({
      type,
      display: preferred,
      tab,
      ...{ editorWidth, sideWidth, tablesWidth, otherWidth },
      staysPaused,
    }),
    adopt: (state, { type, display: { depth: _, view: __, ...preferred }, ...rest }) => ({
      ...state,
      ...rest,
      preferred,
      type: registry.find(type)?.id ?? state.type,
    }),
  };
}

export const PANELS_PART: Part<Pick<PageState, 'panels'>> = {
  key: 'panels',
  title: 'The autosave of the side panels',
  schema: ({ PanelsSchema }) => PanelsSchema,
  isShared: true,
  take: ({ panels }) => ({ panels }),
  adopt(state, stored, base) {
    const mine = Object.entries(state.panels).filter(([panel, fields]) => fields !== base.panels[panel]);
    return { ...state, panels: mine.length > 0 ? { ...stored.panels, ...Object.fromEntries(mine) } : stored.panels };
  },
};

/** Keeps one part and its key in step. */
export class SavedPart<Fields extends object> {
  readonly key: string;
  readonly #part: Part<Fields>;
  readonly #store: Store;
  readonly #storage: PartStorage;
  /** What was last read or written. */
  #saved: Fields;
  #stamp: string | null | undefined;

  constructor(part: Part<Fields>, store: Store, storage: PartStorage) {
    this.key = part.key;
    this.#part = part;
    this.#store = store;
    this.#storage = storage;
    this.#saved = part.take(store.get());
  }

  /** Reads what is new, and then writes what has changed. It throws `InputError` for a part that cannot be read. */
  async exchange(): Promise<void> {
    const { key, title, schema, isShared, take, adopt } = this.#part;
    const stamp = this.#storage.stamp(key);
    if (stamp !== null && stamp !== this.#stamp && (isShared || this.#stamp === undefined)) {
      const [schemas, text = ''] = await Promise.all([loadSchemas(), this.#storage.read(key)]);
      const stored = schemas.fromJson(title, schema(schemas), text);
      this.#store.apply(adopt, stored, this.#saved);
      this.#saved = isShared ? stored : take(this.#store.get());
    }
    this.#stamp = stamp;
    const fields = take(this.#store.get());
    if (Object.entries(fields).every(([name, value]) => value === this.#saved[name as keyof Fields])) return;
    this.#stamp = await this.#storage.write(key, toJson(fields));
    this.#saved = fields;
  }
}
