import * as v from 'valibot';
import { sameWork, type Work } from '../../engine/work.ts';
import { TREE_TYPES } from '../../wrappers/registry.ts';
import { DisplaySchema, TypeSchema, WorkSchema } from '../storage/schema.ts';
import { deskOf, type PageState, type Snapshot, withDesk } from './model.ts';
import { NOT_TYPING, pushed, sameSnapshot } from './transitions/history.ts';
import { shelved, worksOf } from './transitions/shelf.ts';

/** One independently saved piece of the state. A fault in one leaves the others working. */
export interface Part<Fields extends object = object> {
  readonly key: string;
  /** For messages: "The autosave of …". */
  readonly title: string;
  readonly schema: v.GenericSchema<unknown, Fields>;
  /** A tab takes over what others save in it as they do. */
  readonly isShared?: boolean;
  take(state: PageState): Fields;
  /** Default: the same JSON. */
  same?(a: Fields, b: Fields): boolean;
  /** Takes over what is stored, when nothing has changed here. */
  adopt(state: PageState, stored: Fields): PageState;
  /** Keeps what another tab stored, when both have changed `base`. */
  merge(state: PageState, stored: Fields, base: Fields): PageState;
}

const VIEW: Part<Pick<PageState, 'type' | 'display' | 'tab'> & Partial<Pick<PageState, 'editorWidth'>>> = {
  key: 'page',
  title: 'The autosave of the view',
  schema: v.object({ type: TypeSchema, display: DisplaySchema, tab: v.string(), editorWidth: v.optional(v.number()) }),
  take: ({ type, display, tab, editorWidth }) => ({ type, display, tab, editorWidth }),
  adopt: (state, stored) => ({ ...state, ...stored }),
  merge: (state) => state,
};

const PANELS: Part<Pick<PageState, 'panels'>> = {
  key: 'panels',
  title: 'The autosave of the side panels',
  schema: v.object({ panels: v.record(v.string(), v.record(v.string(), v.string())) }),
  isShared: true,
  take: ({ panels }) => ({ panels }),
  same: (a, b) => a.panels === b.panels,
  adopt: (state, stored) => ({ ...state, ...stored }),
  merge(state, stored, base) {
    const mine = Object.entries(state.panels).filter(([panel, fields]) => fields !== base.panels[panel]);
    return { ...state, panels: { ...stored.panels, ...Object.fromEntries(mine) } };
  },
};

export const SHELF: Part<Pick<PageState, 'shelf'>> = {
  key: 'shelf',
  title: 'The autosave of work set aside',
  schema: v.object({ shelf: v.array(WorkSchema) }),
  isShared: true,
  take: ({ shelf }) => ({ shelf }),
  same: (a, b) => a.shelf === b.shelf,
  adopt: (state, stored) => ({ ...state, ...stored }),
  merge(state, stored, base) {
    const isIn = (list: readonly Work[], work: Work): boolean => list.some((other) => sameWork(other, work));
    const kept = stored.shelf.filter((work) => isIn(state.shelf, work) || !isIn(base.shelf, work));
    return shelved(
      { ...state, shelf: kept },
      // By identity: work that was shelved anew stays, though the other tab has just taken it off.
      state.shelf.filter((work) => !base.shelf.includes(work)),
    );
  },
};

export interface SavedDesk extends Snapshot {
  readonly submitted?: boolean;
}

function deskPart({ id, title }: (typeof TREE_TYPES)[number]): Part<SavedDesk> {
  const take = (state: PageState): SavedDesk => {
    const desk = deskOf(state, id);
    const { work, draft, submitted }: SavedDesk = desk.loan ? (desk.loan.own ?? {}) : desk;
    return { work, draft, submitted: (draft !== undefined && submitted) || undefined };
  };
  return {
    key: `work:${id}`,
    title: `The autosave of "${title}"`,
    schema: v.object({
      work: v.optional(WorkSchema),
      draft: v.optional(v.string()),
      submitted: v.optional(v.boolean()),
    }),
    take,
    same: (a, b) => sameSnapshot(a, b) && a.work?.step === b.work?.step && a.submitted === b.submitted,
    adopt(state, { work, draft, submitted }) {
      const { loan, ...desk } = deskOf(state, id);
      const mine = loan ? loan.own : desk;
      // What this tab had is one Undo away.
      const own = { work, draft, past: mine ? pushed(mine.past, mine) : [], future: mine?.future ?? [] };
      if (loan?.source) return withDesk(state, id, { loan: { ...loan, own } });
      return withDesk(state, id, { ...own, ...NOT_TYPING, submitted, loan: undefined, toggled: undefined });
    },
    merge(state, stored, base) {
      const known = [take(state), base].flatMap((snapshot) => worksOf(id, snapshot));
      const isSample = ({ input, operations, variables }: Work): boolean =>
        operations.length + variables.length === 0 &&
        deskOf(state, id).description?.samples.some((sample) => sample.input === input) === true;
      const isNew = (work: Work): boolean => !isSample(work) && !known.some((other) => sameWork(other, work));
      return shelved(state, worksOf(id, stored).filter(isNew));
    },
  };
}

export const DESK_PARTS: ReadonlyMap<string, Part<SavedDesk>> = new Map(
  TREE_TYPES.map((type) => [type.id, deskPart(type)]),
);

export const PARTS: readonly Part[] = [VIEW, PANELS, SHELF, ...DESK_PARTS.values()];
