import { InputError, messageOf, type Offer, type Place, type Range } from '../../core/errors.ts';
import type { TypeDescription } from '../../engine/engine.ts';
import type { Comparison } from '../../engine/judge.ts';
import type { Clicked } from '../../engine/loaded-tree.ts';
import type { Drawing, View } from '../../engine/view.ts';
import type { Work } from '../../engine/work.ts';
import type { Marks } from '../../scene/marks.ts';
import type { DrawOptions } from '../../scene/style.ts';
import type { Reveal } from '../../view/scene-chooser.ts';
import { TREE_TYPES } from '../../wrappers/registry.ts';

/** One type's tree and text at one moment: what Undo returns to, and what autosave keeps. */
export interface Snapshot {
  /** The last work that was drawn without fault. */
  readonly work?: Work;
  /** Text in the input box that is not drawn. */
  readonly draft?: string;
}

export interface History extends Snapshot {
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
}

/** Work that the user did not make and has not changed: a first sample, a link's, a panel's. */
interface Loan {
  /** Where it is from, as "a link". */
  readonly source?: string;
  /** The user's own, which autosave keeps meanwhile. */
  readonly own?: History;
  readonly display?: DrawOptions;
}

/** All that the page holds for one tree type. */
export interface Desk extends History {
  readonly description?: TypeDescription;
  readonly loan?: Loan;
  /** The draft is on its way to the canvas, so a reload draws it. */
  readonly submitted?: boolean;
  /** Settings that were chosen, but that the input could not be drawn with. */
  readonly draftSettings?: Work['settings'];
  /** Of the file that the text in the box is from. */
  readonly extension?: string;
  /** Why the draft is not drawn. */
  readonly fault?: Problem;
  /** When the last key was pressed, while a burst of typing lasts. */
  readonly typedAt?: number;
  /** The last drawing took too long to be made again at each pause. */
  readonly isSlow?: boolean;
  /** Operations that were made on the input before it was typed over. */
  readonly displaced?: Work['operations'];
  readonly toggled?: readonly number[];
}

/** The tree on the canvas. */
export interface Shown extends Drawing {
  readonly work: Work;
  readonly view: View;
  /** Changes when another tree is drawn, and not when this one changes. */
  readonly treeKey: number;
}

export interface Problem {
  readonly message: string;
  readonly remedy?: Offer;
  /** With the text that the place is in. */
  readonly source?: { readonly text: string; readonly place: Place };
}

/** What the button of a message does. */
export type Intent =
  | { readonly kind: 'undo'; readonly type: string }
  | { readonly kind: 'draw'; readonly type: string; readonly input: string; readonly extension?: string }
  | { readonly kind: 'overwrite'; readonly part: string };

/** Stays until it is dismissed, or replaced by another of its topic. */
export interface Message {
  readonly topic: string;
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly title: string; readonly intent: Intent };
}

/** What is picked out on the canvas and in the text. Boxes are -1 where there is none. */
interface Pointing {
  readonly selected: number;
  readonly cursor: number;
  readonly reveal?: Reveal;
  readonly clicked?: Clicked;
  readonly marks?: Marks;
  /** The part of the input that the selected node stands for. */
  readonly range?: Range;
  readonly comparison?: Comparison;
}

/** How the user has arranged the page. */
export interface Arrangement {
  readonly tab: string;
  readonly sideClosed: boolean;
  readonly editorClosed: boolean;
  /** In pixels, once the divider has been dragged. */
  readonly editorWidth?: number;
  readonly playing: boolean;
  readonly speed: number;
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

export interface PageState extends Pointing, Arrangement {
  /** While it is present, practice has the whole page, and the rest of this state waits. */
  readonly practice?: Posing;
  readonly embedded: boolean;
  /** The radio button. The canvas follows it, and if that fails it goes back. */
  readonly type: string;
  readonly desks: Readonly<Record<string, Desk>>;
  readonly display: DrawOptions;
  /** The user's work that neither the desks nor Undo hold any longer, the newest last. */
  readonly shelf: readonly Work[];
  /** The fields of each side panel. */
  readonly panels: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly shown?: Shown;
  /** What the engine is doing, once it has been at it for a noticeable time. */
  readonly busy?: string;
  readonly problem?: Problem;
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
/** A text box that holds more than this makes the whole page slow. */
export const LONGEST_EDITABLE = 100_000;
const ALWAYS_QUICK = 2_000;

export const FIRST_STATE: PageState = {
  embedded: false,
  type: TREE_TYPES[0].id,
  desks: {},
  display: {},
  shelf: [],
  tab: TREE_TAB,
  sideClosed: false,
  editorClosed: false,
  panels: {},
  selected: -1,
  cursor: -1,
  playing: false,
  speed: 1,
  messages: [],
};

const BARE_DESK: Desk = { past: [], future: [] };

export function deskOf(state: PageState, type: string = state.type): Desk {
  return state.desks[type] ?? BARE_DESK;
}

export function withDesk(state: PageState, type: string, change: Partial<Desk>): PageState {
  return { ...state, desks: { ...state.desks, [type]: { ...deskOf(state, type), ...change } } };
}

export function tablesOf({ clicked, shown }: PageState): View['tables'] | undefined {
  return (clicked ?? shown?.view)?.tables;
}

/** What the input box holds. */
export function textOf({ work, draft }: Snapshot): string {
  return draft ?? work?.input ?? '';
}

/** Whether the text is drawn at each pause. Short text is quick whatever the clock said, which may have timed a download. */
export function followsTyping(desk: Desk): boolean {
  return textOf(desk).length <= (desk.isSlow ? ALWAYS_QUICK : LONGEST_EDITABLE);
}

export function problemOf(error: unknown, text?: string): Problem {
  const { place, remedy } = error instanceof InputError ? error : {};
  return { message: messageOf(error), remedy, source: place && text !== undefined ? { text, place } : undefined };
}
