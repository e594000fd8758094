import { create } from 'zustand';
import type { Place, Range } from '../../core/errors.ts';
import type { TypeDescription } from '../../engine/engine.ts';
import type { Comparison } from '../../engine/judge.ts';
import type { Clicked } from '../../engine/loaded-tree.ts';
import type { Drawing, View } from '../../engine/view.ts';
import type { Work } from '../../engine/work.ts';
import type { Marks } from '../../scene/marks.ts';
import type { DrawOptions } from '../../scene/style.ts';
import type { Reveal } from '../../viewer/use-showing.ts';
import { TREE_TYPES } from '../../wrappers/registry.ts';

/** All that the page holds for one tree type. Autosave keeps `work` and `draft`. */
export interface Desk {
  /** The last work that was drawn without fault. */
  readonly work?: Work;
  /** Text in the input box that is not drawn yet. */
  readonly draft?: string;
  readonly description?: TypeDescription;
  /** Settings that were chosen, but that the input could not be drawn with. */
  readonly draftSettings?: Work['settings'];
  readonly past?: readonly Work[];
  readonly future?: readonly Work[];
  readonly folded?: readonly number[];
  /** Set while `work` is a sample, a link's or a panel's that the user has not changed: what autosave keeps meanwhile. */
  readonly own?: Pick<Desk, 'work' | 'draft' | 'past' | 'future'>;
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
  /** With the text that the place is in. */
  readonly source?: { readonly text: string; readonly place: Place };
}

/** Stays until it is dismissed, or replaced by another of its topic. */
export interface Message {
  readonly topic: string;
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly title: string; run(): void };
}

export interface PageState {
  readonly embedded: boolean;
  readonly type: string;
  readonly desks: Readonly<Record<string, Desk>>;
  readonly display: DrawOptions;
  /** The user's own work that a changed link, a panel's tree or another tab took the place of. */
  readonly shelf: readonly Work[];
  readonly tab: string;
  readonly sideClosed: boolean;
  /** The fields of each side panel. */
  readonly panels: Readonly<Record<string, Readonly<Record<string, string>>>>;

  readonly shown?: Shown;
  readonly selected: number;
  readonly cursor: number;
  readonly reveal?: Reveal;
  readonly clicked?: Clicked;
  readonly marks?: Marks;
  /** The part of the input that the selected node stands for. */
  readonly range?: Range;
  readonly comparison?: Comparison;

  readonly playing: boolean;
  readonly speed: number;
  /** What the engine is doing, once it has been at it for a noticeable time. */
  readonly busy?: string;
  readonly problem?: Problem;
  readonly messages: readonly Message[];
}

export const TREE_TAB = 'tree';

export const usePage = create<PageState>(() => ({
  embedded: false,
  type: TREE_TYPES[0].id,
  desks: {},
  display: {},
  shelf: [],
  tab: TREE_TAB,
  sideClosed: false,
  panels: {},
  selected: -1,
  cursor: -1,
  playing: false,
  speed: 1,
  messages: [],
}));

const BARE_DESK: Desk = {};

export function deskOf(state: PageState, type: string = state.type): Desk {
  return state.desks[type] ?? BARE_DESK;
}

export function updateDesk(type: string, change: Partial<Desk>): void {
  usePage.setState((state) => ({ desks: { ...state.desks, [type]: { ...deskOf(state, type), ...change } } }));
}

export function dismiss(...topics: string[]): void {
  usePage.setState(({ messages }) => ({ messages: messages.filter(({ topic }) => !topics.includes(topic)) }));
}

export function say(message: Message): void {
  dismiss(message.topic);
  usePage.setState(({ messages }) => ({ messages: [...messages, message] }));
}
