import type { LoadedTree } from '../../engine/loaded-tree.ts';
import type { Question } from '../question.ts';
import type { Sketch } from '../sketch.ts';

/** What a student has entered. Each kind of question looks at one field. */
export interface Answer {
  readonly sketch: Sketch;
  /** Nodes of the question's tree, by their place in preorder. */
  readonly picks: readonly number[];
  readonly text: string;
}

/** What is wrong with an answer, in words that do not give the right one away. */
export interface Objection {
  readonly sentences: readonly string[];
  /** The node to mark is named by its id in the sketch. */
  readonly node?: number;
  /** How many of the picks are right. */
  readonly progress?: number;
}

export interface Kind {
  /** The right answer, as text. */
  written(question: Question): string;
  objection(question: Question, answer: Answer): Objection | undefined;
  /** Whether the answer is that of the same work under other settings. */
  matches(question: Question, answer: Answer, variant: LoadedTree): boolean;
}
