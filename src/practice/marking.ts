import { framesOf } from '../engine/filmstrip.ts';
import { conventionThatGives } from '../engine/judge.ts';
import type { Answer, Objection } from './kinds/kind.ts';
import { outputSentences } from './kinds/order.ts';
import { KINDS } from './kinds/registry.ts';
import type { Question } from './question.ts';
import { sketchOf } from './sketch.ts';

export interface Mark extends Objection {
  readonly isRight: boolean;
}

export function blankAnswer({ start, kit }: Question): Answer {
  return { sketch: sketchOf(start, kit), picks: [], text: '' };
}

export async function marked(question: Question, answer: Answer): Promise<Mark> {
  const kind = KINDS[question.asking.kind];
  const objection = kind.objection(question, answer);
  if (!objection) return { isRight: true, sentences: [] };
  // An answer that is not begun follows no convention, though under some the operation changes nothing.
  const isBegun = JSON.stringify(answer) !== JSON.stringify(blankAnswer(question));
  const other = isBegun
    ? await conventionThatGives(question.solution.tree, (variant) => kind.matches(question, answer, variant))
    : undefined;
  return { ...objection, isRight: false, sentences: [...objection.sentences, ...(other ? [other.sentence] : [])] };
}

/** Sentences of the real steps, each giving away a little more. For an order, one for each click. */
export async function hintsFor(question: Question): Promise<string[]> {
  const { asking, solution, origin, task } = question;
  const { tree, result } = solution;
  if (task) return [...task.hints];
  const last = tree.journals.at(-1)?.steps ?? [];
  if (asking.kind === 'order') return outputSentences(question);
  if (asking.kind === 'text') {
    const method = last[0].code
      ?.map((line) => line.trim())
      .join('; ')
      .replaceAll(':;', ':');
    const sentences = tree.journals.flatMap(({ steps }) => steps.slice(1).map(({ sentence }) => sentence));
    // The last step before the conclusion has the answer in it, too.
    return [
      ...(method ? [`The method is “${method}”`] : []),
      ...sentences.filter((sentence) => !sentence.endsWith(`: ${result}`)).slice(0, -1),
    ];
  }
  const changes = (await framesOf(tree.registry, tree.work, 'changes')).slice(1).map(({ sentence }) => sentence);
  return origin ? [`The case is “${origin.topic}”`, ...changes] : changes;
}
