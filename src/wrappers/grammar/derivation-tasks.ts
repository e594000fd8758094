import { EMPTY, type GrammarSymbol, ruleText, spelled } from '../../core/grammar/grammar.ts';
import { derives } from '../../core/grammar/parse.ts';
import { symbolsIn } from '../../core/grammar/words.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { cannotTell, no, type Verdict } from '../../core/verdict.ts';
import type { Task } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { NOTHING_TYPED, RIGHT } from '../shared/exercises/verdicts.ts';
import { derivation, expansionsOf, type Side } from './derivation.ts';
import { type PosedSentence, posedSentence } from './posed.ts';
import { formsIn } from './written-forms.ts';

// Neither task compares an answer with a solution. A step is right if it uses a rule and the sentence can still be
// derived after it, so every derivation and every tree of an ambiguous sentence is accepted.

type Form = readonly GrammarSymbol[];

function hintsOf({ tree }: PosedSentence, side: Side): string[] {
  return expansionsOf(tree, side).map((rule, at) => `${at === 0 ? 'Begin with' : 'Then use'} ${rule}`);
}

const writtenDerivation = ({ tree, words }: PosedSentence, side: Side): string =>
  derivation(tree, words, side).result.replace(/^\w+: /, '');

export function treeTask(input: string, settings: Settings): Task {
  const posed = posedSentence(input, settings);
  const { grammar, given, sentence } = posed;
  const rows = grammar.names.map(
    ({ label, rules }) =>
      [label, rules.map(({ body }) => (body.length > 0 ? body.map((symbol) => symbol.label) : [EMPTY]))] as const,
  );
  return {
    kind: 'grow',
    prompt: `Make the parse tree of “${spelled(sentence)}”`,
    given,
    answer: writtenDerivation(posed, 'leftmost'),
    hints: hintsOf(posed, 'leftmost'),
    instead: 'leftmost',
    showsTree: true,
    growth: { root: grammar.start.label, rows: new Map(rows) },
    mark: ({ root }) => markTree(posed, root as PlainNode),
  };
}

/** Goes through the tree as its leftmost derivation does. */
function markTree({ grammar, sentence }: PosedSentence, root: PlainNode): Verdict<PlainNode> {
  let form = [{ symbol: grammar.start, node: root }];
  for (;;) {
    const at = form.findIndex(({ symbol, node }) => !symbol.isTerminal && node.children.length > 0);
    if (at < 0) break;
    const { symbol, node } = form[at];
    const children = node.children as PlainNode[];
    const rule = symbol.rules.find(({ body }) => spelled(body) === spelled(children));
    if (!rule) return no(`${symbol.label} → ${spelled(children)} is no rule.`, node);
    form = form.toSpliced(at, 1, ...rule.body.map((part, place) => ({ symbol: part, node: children[place] })));
    if (
      !derives(
        grammar,
        form.map((each) => each.symbol),
        sentence,
      )
    )
      return no(`With ${ruleText(rule)} at the marked node, the tree can no longer spell the sentence.`, node);
  }
  const bare = form.find(({ symbol }) => !symbol.isTerminal);
  return bare ? no(`Nothing is wrong so far, but ${bare.symbol.label} has no rule yet.`, bare.node) : RIGHT;
}

export function derivationTask(input: string, settings: Settings, side: Side): Task {
  const posed = posedSentence(input, settings);
  return {
    kind: 'open',
    prompt: `Type a ${side} derivation of “${spelled(posed.sentence)}”`,
    given: posed.given,
    note: 'Put => between the forms, or each on a line of its own',
    answer: writtenDerivation(posed, side),
    hints: hintsOf(posed, side),
    showsTree: true,
    mark({ text }) {
      const followed = formsIn(posed.grammar, text).map((forms) => follow(posed, side, forms));
      // The reading that goes furthest is the one that was meant.
      return followed.sort((a, b) => b.reach - a.reach)[0]?.verdict ?? NOTHING_TYPED;
    },
  };
}

/** `reach` is how far the forms are right. A step that is read and wrong goes half a step further than one that is not read. */
function follow(
  { grammar, sentence }: PosedSentence,
  side: Side,
  forms: readonly string[],
): { verdict: Verdict; reach: number } {
  let before: Form = [grammar.start];
  let step = 0;
  for (const written of forms) {
    const { symbols: form, stray } = symbolsIn(grammar, written);
    // A form that is said again is no step: the start symbol, the start of a new line, or the last form without its ε.
    if (!stray && spelled(form) === spelled(before)) continue;
    const named = `Step ${step + 1}, to ${shortened(written)},`;
    if (stray)
      return {
        verdict: cannotTell(`${named} has "${shortened(stray)}", which is no symbol of the grammar.`),
        reach: step,
      };
    const fault =
      stepFault(before, form, side) ??
      (!derives(grammar, form, sentence) && 'uses a rule, but the sentence cannot be derived from there');
    if (fault) return { verdict: no(`${named} ${fault}.`), reach: step + 0.5 };
    [before, step] = [form, step + 1];
  }
  if (before.every(({ isTerminal }) => isTerminal)) return { verdict: RIGHT, reach: Number.MAX_VALUE };
  const verdict =
    step > 0 ? no('Every step so far is right, and more must follow.') : cannotTell('No step is made yet.');
  return { verdict, reach: step + 0.25 };
}

function stepFault(before: Form, after: Form, side: Side): string | undefined {
  const places = [...before.keys()].filter((at) => !before[at].isTerminal);
  const due = places.at(side === 'leftmost' ? 0 : -1);
  if (due === undefined) return 'comes after the sentence is already derived';
  const expands = (at: number): boolean =>
    before[at].rules.some(({ body }) => spelled(before.toSpliced(at, 1, ...body)) === spelled(after));
  if (expands(due)) return undefined;
  return places.some(expands)
    ? `expands a name that is not the ${side}`
    : `does not follow from ${spelled(before)} by one rule`;
}
