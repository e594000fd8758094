import { InputError, messageOf, type Offer, type Place } from '../../core/errors.ts';
import type { History } from '../../core/history.ts';
import type { TypeDescription } from '../../engine/engine.ts';
import { sameWork, type Work } from '../../engine/work.ts';
import { FORMAT_SETTING } from '../../protocol/settings.ts';
import type { DrawOptions } from '../../scene/style.ts';
import { NOTHING_VIEWED, type Viewing } from '../../view/viewing.ts';

/** What a document holds at one moment. */
export interface Content {
  /** The last work that was drawn without fault. */
  readonly work?: Work;
  /** Text in the input box that is not drawn. */
  readonly draft?: string;
  /** Settings and named inputs that were chosen, but are not drawn. */
  readonly draftSettings?: Work['settings'];
}

/** A document as the page shows it, which is what Undo returns to. */
export interface Snapshot extends Content {
  /** A document has none until it enters the recent work. Taking it away begins a new document. */
  readonly id?: string;
  /** The name of the file that it is from. */
  readonly name?: string;
  /** A file's contents are in its text, or, since that was typed over, only in its tree. */
  readonly fromFile?: 'text' | 'tree';
  /** Where it is from, as "a link", until the user changes it. */
  readonly origin?: string;
  /** How it is drawn, if it came with a way of its own. */
  readonly display?: DrawOptions;
  /** While it holds only this, it is not worth keeping: it is a sample, or the user has deleted it. */
  readonly unkept?: Content;
}

/** What goes with the text in the box, and is worth keeping over a reload. */
interface Pending {
  /** The draft is on its way to the canvas, so a reload draws it. */
  readonly submitted?: boolean;
  /** The extension of the file that the text in the box is from. */
  readonly extension?: string;
  /** Operations that were made on the input before it was typed over. */
  readonly displaced?: Work['operations'];
}

/** One entry of the recent work. */
export interface RecentDocument extends Omit<Snapshot, 'unkept'>, Pending {
  readonly id: string;
  readonly type: string;
  /** The name that the user gave it, which Undo leaves alone. */
  readonly title?: string;
  /** When it was last changed or opened. */
  readonly time: number;
  /** The storage's keys of texts that are too long to keep at hand. The document then has only their beginnings. */
  readonly longTexts?: { readonly input?: string; readonly draft?: string };
}

/** All that this tab holds for one tree type: the document that it shows there, and its history. */
export interface TypeState extends Snapshot, Pending, History<Snapshot> {
  readonly description?: TypeDescription;
  /** Why the draft is not drawn. */
  readonly fault?: Problem;
  /** When the last key was pressed, while a burst of typing lasts. */
  readonly typedAt?: number;
  /** The document as it was before the deleting that is going on. It is `null` if nothing has been added to it yet. */
  readonly beforeDeleting?: Snapshot | null;
  /** How many milliseconds the last drawing took. */
  readonly cost?: number;
  readonly toggled?: readonly number[];
}

export interface Problem {
  readonly message: string;
  readonly remedy?: Offer;
  /** The settings that were tried, to which the remedy adds. */
  readonly settings?: Work['settings'];
  /** With the text that the place is in. */
  readonly source?: { readonly text: string; readonly place: Place };
}

/** What the button of a message does. */
export type Intent =
  | { readonly kind: 'open'; readonly id: string }
  | { readonly kind: 'restore'; readonly document: RecentDocument }
  | ({ readonly kind: 'draw'; readonly type: string; readonly input: string; readonly file?: string } & Pick<
      Snapshot,
      'fromFile'
    >)
  | { readonly kind: 'discard'; readonly key: string };

/** What the type's button, the input box and the fields of the settings hold. */
export type Boxes = Pick<Work, 'type' | 'input' | 'settings'>;

/** Stays until it is dismissed, or replaced by another of its topic. */
export interface Message {
  /** The work that it speaks of, with which it goes. One about the page itself, such as its storage, has none. */
  readonly about?: Boxes;
  readonly topic: string;
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly title: string; readonly intent: Intent };
}

/** In pixels, each once its divider has been dragged. */
export type Widths = Readonly<Partial<Record<`${'editor' | 'side' | 'tables' | 'other'}Width`, number>>>;

/** How the user has arranged the page. */
export interface Arrangement extends Widths {
  readonly tab: string;
  /** Whether the side panel is open: with a short input, and beside an editor, which has more need of the room. */
  readonly sideOpen: Readonly<Record<'field' | 'editor', boolean>>;
  readonly editorClosed: boolean;
  /** The user last paused, so the next steps open paused too. */
  readonly staysPaused?: boolean;
  /** The tree and its steps have the whole screen. */
  readonly isPresenting?: boolean;
  /** The tree is being drawn by hand. */
  readonly isSketching?: boolean;
}

/** Which question is wanted. Without a seed, practice chooses one for the work's type and settings. */
export interface Posing {
  readonly work: Work;
  /** As a link has it: a number, or `own` if the work itself is the question. */
  readonly seed?: string;
  readonly topic?: string;
}

export interface PageState extends Viewing, Arrangement {
  /** While it is present, practice has the whole page, and the rest of this state waits. */
  readonly practice?: Posing;
  readonly embedded: boolean;
  /** The radio button. The canvas follows it, and if that fails it goes back. */
  readonly type: string;
  readonly types: Readonly<Record<string, TypeState>>;
  /** How the tree on the canvas is drawn. */
  readonly display: DrawOptions;
  /** What the user has chosen of that, which holds for each document that has no display of its own. */
  readonly preferred: DrawOptions;
  /** Every document that the user made or opened, in any tab, by id. */
  readonly documents: Readonly<Record<string, RecentDocument>>;
  /** The fields of each side panel. */
  readonly panels: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The format that the user last picked from the list. */
  readonly pickedFormat?: string;
  /** What the engine is doing, once it has been at it for a noticeable time. */
  readonly busy?: string;
  readonly problem?: Problem & { readonly about: Boxes };
  readonly messages: readonly Message[];
}

/** The only way in which the state changes. */
type Transition<Given extends unknown[] = []> = (state: PageState, ...given: Given) => PageState;

export interface Store {
  get(): PageState;
  apply<Given extends unknown[]>(transition: Transition<Given>, ...given: Given): void;
  subscribe(listener: (state: PageState, before: PageState) => void): () => void;
}

export const TREE_TAB = 'tree';
/** A plain field that holds more than this makes the whole page slow. */
export const LONGEST_IN_FIELD = 100_000;
/** The editor takes up to this many characters. */
export const LONGEST_EDITABLE = 10_000_000;
const ALWAYS_QUICK = 2_000;
/** A drawing that takes more milliseconds than this is not made again at each pause in typing. */
const QUICK = 400;

export const FIRST_STATE: Omit<PageState, 'type'> = {
  ...NOTHING_VIEWED,
  embedded: false,
  types: {},
  display: {},
  preferred: {},
  documents: {},
  tab: TREE_TAB,
  sideOpen: { field: true, editor: false },
  editorClosed: false,
  panels: {},
  messages: [],
};

const BARE: TypeState = { past: [], future: [] };

export function typeStateOf(state: PageState, type: string = state.type): TypeState {
  return state.types[type] ?? BARE;
}

export function withTypeState(state: PageState, type: string, change: Partial<TypeState>): PageState {
  return { ...state, types: { ...state.types, [type]: { ...typeStateOf(state, type), ...change } } };
}

/** The operations of the type that apply to the tree that is shown. */
export function offeredOf(state: PageState): TypeDescription['operations'] | undefined {
  return state.shown?.work.type === state.type
    ? state.shown.view.operations
    : typeStateOf(state).description?.operations;
}

/** What the input box holds. */
export function textOf({ work, draft }: Content): string {
  return draft ?? work?.input ?? '';
}

/** What the fields of the settings and of the named inputs hold. */
export function settingsOf({ work, draftSettings }: Content): Work['settings'] {
  return draftSettings ?? work?.settings ?? {};
}

export function boxesOf(state: PageState, type: string = state.type): Boxes {
  const typeState = typeStateOf(state, type);
  return { type, input: textOf(typeState), settings: settingsOf(typeState) };
}

export function isInBoxes(state: PageState, { type, input, settings }: Boxes): boolean {
  const held = boxesOf(state);
  const isAsGiven = (name: string): boolean => held.settings[name] === settings[name];
  return held.type === type && held.input === input && Object.keys({ ...held.settings, ...settings }).every(isAsGiven);
}

/** Whether the tree on the canvas is of other work than the boxes hold. */
export function isOutdated(state: PageState): boolean {
  return state.shown !== undefined && !isInBoxes(state, state.shown.work);
}

/** The step that is shown does not count. */
export function sameContent(a: Content, b: Content): boolean {
  const isSameWork = a.work && b.work ? sameWork(a.work, b.work) : a.work === b.work;
  return isSameWork && textOf(a) === textOf(b) && JSON.stringify(settingsOf(a)) === JSON.stringify(settingsOf(b));
}

/** Whether the text is drawn at each pause. Short text is quick whatever the clock said, which may have timed a download. */
export function followsTyping(typeState: TypeState): boolean {
  return textOf(typeState).length <= ((typeState.cost ?? 0) > QUICK ? ALWAYS_QUICK : LONGEST_IN_FIELD);
}

/** `text` and `settings` are those that were being read. */
export function problemOf(error: unknown, text?: string, settings?: Work['settings']): Problem {
  const { place, remedy } = error instanceof InputError ? error : {};
  const faulty = place?.input === undefined ? text : settings?.[place.input];
  const source = place && faulty !== undefined ? { text: faulty, place } : undefined;
  return { message: messageOf(error), remedy, source, settings };
}

/** Whether the type tells the format of a text by itself, unless one is chosen. */
export function detectsFormat({ description }: TypeState): boolean {
  return (
    description?.settings.some((setting) => setting.name === FORMAT_SETTING && setting.default === 'auto') === true
  );
}
