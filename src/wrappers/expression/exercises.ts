import type { Step } from '../../core/recorder.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { traverse } from '../../core/trees/traverse.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import type { Exercises, Facts, Topic } from '../../protocol/exercises.ts';
import { typing } from '../shared/exercises/common.ts';
import { markValue, symbolsOf } from './marking.ts';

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

/** States the variables that the expression reads. One that it only sets might hold the answer. */
function variablesIn(_: string, { variables, start }: Facts): string[] {
  const targets = start.flatMap(({ label, children }) => (['set', '='].includes(label) ? children[0] : []));
  const read = new Set(nodesOf(start).flatMap((node) => (targets.includes(node) ? [] : node.label)));
  const stated = [...variables].flatMap(([name, value]) => (read.has(name) ? `${name} = ${value}` : []));
  return stated.length > 0 ? [`Variables: ${stated.join(', ')}`] : [];
}

function signsIn(_: string, { start }: Facts): string[] {
  const hasSign = nodesOf(start).some(({ label, children }) => label === '-' && children.length === 1);
  return hasSign ? ['A minus before one operand is written neg'] : [];
}

/** The operation shunts the typed text, which a question does not show. */
function postorderSteps(start: readonly PlainNode[]): Step<PlainNode>[] {
  const steps: Step<PlainNode>[] = [];
  const recorder = { write() {}, step: (step: Step<PlainNode>) => steps.push(step) };
  for (const root of start)
    Array.from(
      traverse(root, 'postorder', { children: (node) => node.children, items: ({ label }) => [[label]] }, recorder),
    );
  return steps;
}

export function expressionExercises(): Exercises {
  return {
    spoilers: ['values', 'subexpressions'],
    askings: {
      evaluate: {
        ...typing(() => 'the value of this expression'),
        answerIn: (result) => result,
        note: variablesIn,
        mark: markValue,
      },
      order: {
        kind: 'order',
        isAmbiguous: (node, nodes) => nodes.some((other) => other !== node && other.label === node.label),
        say: () => 'Click the operators in the order in which they are applied',
        note: (...given) => [...variablesIn(...given), 'The left operand is evaluated first'],
      },
      postfix: {
        ...typing(() => 'this expression in postfix'),
        note: signsIn,
        pieces: symbolsOf,
        steps: postorderSteps,
      },
      prefix: { ...typing(() => 'this expression in prefix'), note: signsIn, pieces: symbolsOf },
    },
    topics: [
      topic('Value', 'evaluate', '23456789'),
      topic('Postfix', 'postfix', 'abcdefgh'),
      topic('Order of evaluation', 'order', '23456789'),
      topic('Prefix', 'prefix', 'abcdefgh'),
    ],
  };
}
