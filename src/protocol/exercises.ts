import type { Step } from '../core/recorder.ts';
import type { SeededRandom } from '../core/seeded-random.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import type { Verdict } from '../core/verdict.ts';
import type { Settings } from './settings.ts';

export type Level = 1 | 2 | 3;

/** How a type is practised, under one set of settings. */
export interface Exercises {
  /** A seed with no topic beside it picks one of these by place, so a released list never changes. */
  readonly topics: readonly Topic[];
  /** The topics that came after the type's first release. Links reach them by name alone, so this list may grow. */
  readonly addedTopics?: readonly Topic[];
  /** How each operation is asked for, by its name. One that is absent cannot be asked for. */
  readonly askings: Readonly<Record<string, Asking>>;
  /** The operations whose questions the type poses and marks itself, by name. */
  readonly tasks?: Readonly<Record<string, (input: string, settings: Settings, argument: string) => Task>>;
  /** Settings that would give an answer away. */
  readonly spoilers?: readonly string[];
}

/** One case to learn. */
export interface Topic {
  /** Tallies are kept under it, and links spell it in lower case with hyphens, so a released name never changes. */
  readonly name: string;
  /** Drafts are made until the real algorithm meets one of these cases. */
  readonly cases?: readonly string[];
  /** Another case that always ends in this one. A question that meets this one only so is named after the other. */
  readonly endsCase?: string;
  /** `size` is about how many nodes the tree should have. */
  draft(random: SeededRandom, size: number, level: Level): Draft;
}

export interface Draft {
  readonly input: string;
  /** The named inputs that go with it. They take the place of all the user's settings. */
  readonly settings?: Settings;
  /** How the input becomes the tree to start from, where that is not simply by reading it. */
  readonly building?: { readonly type?: string; readonly settings?: Settings; readonly operations?: readonly string[] };
  readonly operations: readonly string[];
}

/** How an operation is put to a student. */
export interface Asking {
  readonly kind: 'tree' | 'order' | 'text' | Task['kind'];
  /** For a tree, a clause: "insert 5". Else a sentence. Neither has a full stop. */
  say(argument: string, input: string): string;
  /** The settings that its questions always state. Any other convention is stated where it changes the answer. */
  readonly relies?: readonly string[];
  /** Rules on which books differ, and that no setting states whole; or the sentences for one question. */
  readonly note?: string | readonly string[] | ((argument: string, facts: Facts) => readonly string[]);
  /** What a student begins with who builds the input's tree. Default: that tree, to make the operation on. */
  start?(roots: readonly PlainNode[]): PlainNode[];
  /** The operation that answers it, where that is another. */
  readonly instead?: string;
  /** Whether a node's label would not name it among all `nodes`. The written answer then has each step's sentence. */
  isAmbiguous?(node: PlainNode, nodes: readonly PlainNode[]): boolean;
  /** The answer in the operation's result. Default: what follows its title and colon. */
  answerIn?(result: string): string;
  /** The pieces in which an answer is compared, given its words and those of the right one. Default: the words. */
  pieces?(words: readonly string[], right: readonly string[]): string[];
  /** Marks a typed answer that is no list of items. `readings` are its text, with and without the words round it. */
  mark?(readings: readonly string[], right: string): Verdict;
  /** The steps that hints tell, where the operation's own do not follow the tree that is shown. */
  steps?(start: readonly PlainNode[]): Step<PlainNode>[];
}

/** What one question is made of. Its tree is shown as `start`, and ends as `result`. */
export interface Facts {
  readonly input: string;
  readonly variables: ReadonlyMap<string, string>;
  readonly start: readonly PlainNode[];
  readonly result: readonly PlainNode[];
}

/** A question that its type marks, since it has several right answers, or one that is no operation's result. */
export interface Task {
  /** The student types an `open` answer, makes a `choice`, or makes a tree `grow` by choosing each node's children. */
  readonly kind: 'open' | 'choice' | 'grow';
  /** It has no full stop. */
  readonly prompt: string;
  /** The lines that are shown with the question, such as a grammar. */
  readonly given: string;
  /** How the answer is to be written, or a rule on which books differ. */
  readonly note?: string;
  /** One right answer. Of a choice, it is one of the options. */
  readonly answer: string;
  /** Sentences that each give away a little more. A sheet prints them as the working. */
  readonly hints: readonly string[];
  /** The operation whose steps show the solution, where that is another. */
  readonly instead?: string;
  /** The tree that the operation leaves is part of the solution. */
  readonly showsTree?: boolean;
  readonly options?: readonly string[];
  /** The label that a tree grows from, and the rows of children that a node with each label can be given. */
  readonly growth?: { readonly root: string; readonly rows: ReadonlyMap<string, readonly (readonly string[])[]> };
  /** The reason for a no does not give the right answer away. A choice is one of the options, and a tree is begun. */
  mark(answer: { readonly text: string; readonly root?: PlainNode }): Verdict<PlainNode>;
}
