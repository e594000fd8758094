import { EMPTY, type GrammarSymbol, ruleText, spelled } from '../../core/grammar/grammar.ts';
import { derives } from '../../core/grammar/parse.ts';
import { symbolsIn } from '../../core/grammar/words.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Task } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { derivation, expansionsOf, type Side } from './derivation.ts';
import { type PosedSentence, posedSentence } from './posed.ts';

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
    fault: ({ root }) => treeFault(posed, root as PlainNode),
  };
}

/** Goes through the tree as its leftmost derivation does. */
function treeFault({ grammar, sentence }: PosedSentence, root: PlainNode): ReturnType<Task['fault']> {
  let form = [{ symbol: grammar.start, node: root }];
  for (;;) {
    const at = form.findIndex(({ symbol, node }) => !symbol.isTerminal && node.children.length > 0);
    if (at < 0) break;
    const { symbol, node } = form[at];
    const children = node.children as PlainNode[];
    const rule = symbol.rules.find(({ body }) => spelled(body) === spelled(children));
    if (!rule) return { sentence: `${symbol.label} → ${spelled(children)} is no rule`, node };
    form = form.toSpliced(at, 1, ...rule.body.map((part, place) => ({ symbol: part, node: children[place] })));
    if (
      !derives(
        grammar,
        form.map((each) => each.symbol),
        sentence,
      )
    )
      return { sentence: `With ${ruleText(rule)} at the marked node, the tree can no longer spell the sentence`, node };
  }
  const bare = form.find(({ symbol }) => !symbol.isTerminal);
  return bare && { sentence: `Nothing is wrong so far, but ${bare.symbol.label} has no rule yet`, node: bare.node };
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
    fault({ text }) {
      const sentence = derivationFault(posed, side, text);
      return sentence ? { sentence } : undefined;
    },
  };
}

function derivationFault({ grammar, sentence }: PosedSentence, side: Side, text: string): string | undefined {
  const hasArrows = grammar.terminals.some(({ label }) => /->|→/.test(label));
  const arrow = hasArrows ? /\n|[⇒⟹]|=+>/ : /\n|[⇒⟹→⟶]|[=-]+>/;
  const forms = text
    .split(arrow)
    .map((form) => form.trim())
    .filter(Boolean);
  let before: Form = [grammar.start];
  let step = 0;
  for (const [at, written] of forms.entries()) {
    const { symbols: form, stray } = symbolsIn(grammar, written);
    // The start symbol may be written or left out, and a new line may begin by repeating the last form.
    if (!stray && spelled(form) === spelled(before) && (at === 0 || text.includes('\n'))) continue;
    const named = `Step ${++step}, to ${shortened(written)},`;
    if (stray) return `${named} has "${stray}", which is no symbol of the grammar`;
    const fault = stepFault(before, form, side);
    if (fault) return `${named} ${fault}`;
    if (!derives(grammar, form, sentence)) return `${named} uses a rule, but the sentence cannot be derived from there`;
    before = form;
  }
  if (before.every(({ isTerminal }) => isTerminal)) return undefined;
  return `${step === 0 ? 'No step is made yet' : 'Every step so far is right'}, and more must follow`;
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
