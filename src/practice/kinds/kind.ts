import type { Verdict } from '../../core/verdict.ts';
import type { LoadedTree } from '../../engine/loaded-tree.ts';
import type { Question } from '../question.ts';
import type { Sketch } from '../sketch.ts';

/** What a student has entered, as plain data that can be stored. Each kind of question looks at one field. */
export interface Answer {
  readonly sketch: Sketch;
  /** Nodes of the question's tree, by their place in preorder. */
  readonly picks: readonly number[];
  readonly text: string;
}

/** Where an answer first goes wrong. */
interface Place {
  /** The node to mark is named by its id in the sketch. */
  readonly node?: number;
  /** How many of the picks or typed items are right. */
  readonly progress?: number;
}

/** The reason for a no does not give the right answer away. An answer that is empty or cannot be read is neither. */
export type Mark = Verdict<Place>;

export interface Kind {
  /** The right answer, as text. */
  written(question: Question): string;
  mark(question: Question, answer: Answer): Mark;
  /** Whether the answer is that of the same work under other settings. */
  matches(question: Question, answer: Answer, variant: LoadedTree): boolean;
}
