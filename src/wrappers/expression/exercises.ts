import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { typing } from '../shared/exercises/common.ts';

function topic(name: string, operation: string, operands: string): Topic {
  return {
    name,
    draft(random, _, level) {
      const terms = random.some([...operands], level + 3);
      while (terms.length > 1) {
        const at = random.between(0, terms.length - 2);
        terms.splice(at, 2, `(${terms[at]} ${random.pick([...'+-*'])} ${terms[at + 1]})`);
      }
      return { input: terms[0].slice(1, -1), operations: [operation] };
    },
  };
}

export function expressionExercises(): Exercises {
  return {
    spoilers: ['values', 'subexpressions'],
    askings: {
      evaluate: { ...typing(() => 'the value of this expression'), answerIn: (result) => result },
      order: {
        kind: 'order',
        isAmbiguous: (node, nodes) => nodes.some((other) => other !== node && other.label === node.label),
        say: () => 'Click the operators in the order in which they are applied',
        note: 'The left operand is evaluated first',
      },
      postfix: typing(() => 'this expression in postfix'),
      prefix: typing(() => 'this expression in prefix'),
    },
    topics: [
      topic('Value', 'evaluate', '23456789'),
      topic('Postfix', 'postfix', 'abcdefgh'),
      topic('Order of evaluation', 'order', '23456789'),
      topic('Prefix', 'prefix', 'abcdefgh'),
    ],
  };
}
