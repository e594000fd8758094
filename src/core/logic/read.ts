import type { InputError } from '../errors.ts';
import { checkNodeCount, checkParsedSize } from '../limits.ts';
import { errorAt } from '../places.ts';
import { shortened } from '../text.ts';
import { CONNECTIVES, type Formula, NOT, THEREFORE } from './formula.ts';
import { type Token, tokensOf } from './tokens.ts';

export interface Formulas {
  /** One for each formula, or the one root of an argument. */
  readonly roots: readonly Formula[];
  /** What was taken for granted, where books differ. */
  readonly assumptions: readonly string[];
}

const LONGEST_TEXT = 1_000_000;
const ASSOCIATIVE = '∧∨⊕↔';

/** Reads formulas, parted by commas or lines, and perhaps `∴` and a conclusion. It is the shunting-yard algorithm. */
export function readFormulas(source: string): Formulas {
  checkParsedSize(source, 'formulas', LONGEST_TEXT);
  const assumptions = new Set<string>();
  const tokens = withConstants(tokensOf(source), assumptions);
  checkNodeCount(tokens.length);
  const fail = (cause: string, { start, end }: Token): InputError =>
    errorAt(cause, source, start, Math.max(end, start + 1));
  const quoted = ({ start, end }: Token): string => `"${shortened(source.slice(start, end))}"`;

  // Finished formulas stay at the bottom of the operands.
  const operands: Formula[] = [];
  const waiting: Token[] = [];
  let depth = 0;
  let hasOperand = false;
  let therefore: { token: Token; premises: number } | undefined;
  const apply = (token: Token): void => {
    const node = nodeOf(token, operands.splice(token.text === NOT ? -1 : -2));
    for (const child of node.children) noteAssumption(node, child, assumptions);
    operands.push(node);
  };
  const reduceAbove = (precedence: number): void => {
    for (
      let top = waiting.at(-1);
      top?.kind === 'connective' && CONNECTIVES[top.text].precedence > precedence;
      top = waiting.at(-1)
    )
      apply(waiting.pop() as Token);
  };
  const finish = (): void => {
    const last = waiting.at(-1);
    if (last && !hasOperand) throw fail(`A formula must follow ${quoted(last)}`, last);
    reduceAbove(0);
    const open = waiting.at(-1);
    if (open) throw fail(`The bracket ${quoted(open)} is never closed`, open);
    hasOperand = false;
  };

  for (const [index, token] of tokens.entries()) {
    const { kind, text } = token;
    if (kind === 'newline') {
      const next = tokens[index + 1];
      const goesOn = depth > 0 || !hasOperand || (next?.kind === 'connective' && next.text !== NOT);
      if (!goesOn) finish();
    } else if (kind === 'break' || kind === 'therefore') {
      finish();
      if (kind === 'break') continue;
      // Hurley parts premises with `/` and the conclusion with `//`, and a rule may be followed by `∴`. The last counts.
      const isSpare = !therefore || therefore.premises === operands.length || source[therefore.token.start] === '/';
      if (!isSpare) throw fail('An argument has one conclusion', token);
      therefore = { token, premises: operands.length };
    } else if (kind === 'close' || kind === 'prime' || (kind === 'connective' && text !== NOT)) {
      if (!hasOperand) throw fail(`A formula must come before ${quoted(token)}`, token);
      if (kind === 'prime') apply(token);
      else if (kind === 'connective') {
        // Conditionals group from the right, so one does not end the one before it.
        reduceAbove(CONNECTIVES[text].precedence - (text === '→' ? 0 : 1));
        waiting.push(token);
        hasOperand = false;
      } else {
        reduceAbove(0);
        const open = waiting.pop();
        if (open?.text !== text)
          throw fail(
            open
              ? `Expected "${open.text}", but found ${quoted(token)}`
              : `The bracket ${quoted(token)} closes nothing`,
            token,
          );
        Object.assign(operands[operands.length - 1], { start: open.start, end: token.end, isBracketed: true });
        depth -= 1;
      }
    } else if (hasOperand) throw fail(`A connective must come before ${quoted(token)}`, token);
    else if (kind === 'letter' || kind === 'constant') {
      operands.push(nodeOf(token, []));
      hasOperand = true;
    } else {
      waiting.push(token);
      if (kind === 'open') depth += 1;
    }
  }
  finish();
  if (!therefore) return { roots: operands, assumptions: [...assumptions] };
  if (operands.length !== therefore.premises + 1)
    throw fail(`One conclusion must follow ${THEREFORE}`, therefore.token);
  return { roots: [nodeOf(therefore.token, operands)], assumptions: [...assumptions] };
}

function nodeOf({ kind, text, start, end }: Token, children: readonly Formula[]): Formula {
  return {
    kind: kind === 'letter' || kind === 'constant' ? kind : 'connective',
    label: text,
    // A product that has no sign begins where its second factor does, and must not share that one's place.
    at: start === end ? start - 0.5 : start,
    children,
    start: Math.min(start, children[0]?.start ?? start),
    end: Math.max(end, children.at(-1)?.end ?? end),
  };
}

/** Books with small letters write the constants as T and F. Books with capitals use those as letters. */
function withConstants(tokens: Token[], assumptions: Set<string>): Token[] {
  const isConstant = ({ kind, text }: Token): boolean => kind === 'letter' && (text === 'T' || text === 'F');
  const others = tokens.filter((token) => token.kind === 'letter' && !isConstant(token));
  if (!tokens.some(isConstant) || others.some(({ text }) => !/^\p{Ll}/u.test(text))) return tokens;
  assumptions.add('T is true and F is false');
  return tokens.map((token) => (isConstant(token) ? { ...token, kind: 'constant' } : token));
}

/** All books agree on `¬`, and that `∧` and `∨` bind more tightly than the arrows. On the rest they differ. */
function noteAssumption({ label: outer, children }: Formula, inner: Formula, assumptions: Set<string>): void {
  if (children.length < 2 || inner.children.length < 2 || inner.isBracketed) return;
  if (outer === inner.label && ASSOCIATIVE.includes(outer)) return;
  if ('∧∨'.includes(inner.label) && '→↔'.includes(outer)) return;
  if (CONNECTIVES[inner.label].precedence > CONNECTIVES[outer].precedence)
    assumptions.add(`${inner.label} binds more tightly than ${outer}`);
  else if (outer === inner.label) assumptions.add(`${outer} groups from the ${outer === '→' ? 'right' : 'left'}`);
  else assumptions.add(`${inner.label} and ${outer} group from the left`);
}
