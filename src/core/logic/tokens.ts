import type { Range } from '../errors.ts';
import { errorAt } from '../places.ts';
import { NOT, THEREFORE } from './formula.ts';

export interface Token extends Range {
  /** A `prime` negates what stands before it, and a `break` parts two formulas. */
  readonly kind: 'letter' | 'constant' | 'connective' | 'prime' | 'open' | 'close' | 'break' | 'newline' | 'therefore';
  readonly text: string;
}

const SPELLINGS: readonly (readonly [Token['kind'], string, string])[] = [
  ['connective', NOT, String.raw`¬ ￢ ~ ∼ ˜ ! - − not \neg \lnot \sim`],
  ['connective', '∧', String.raw`∧ ⋀ & && · ⋅ • ∙ * . ^ /\ and \land \wedge \cdot \&`],
  ['connective', '∨', String.raw`∨ ⋁ | || + \/ or \lor \vee`],
  [
    'connective',
    '→',
    String.raw`→ ⟶ ⇒ ⟹ ⊃ -> --> => ==> > implies \to \rightarrow \Rightarrow \longrightarrow \implies \supset \imp`,
  ],
  [
    'connective',
    '↔',
    String.raw`↔ ⟷ ⇔ ⟺ ≡ <-> <--> <=> <==> == = iff xnor \leftrightarrow \Leftrightarrow \longleftrightarrow \iff \equiv`,
  ],
  ['connective', '⊕', String.raw`⊕ ⊻ != xor \oplus \veebar`],
  ['connective', '↑', String.raw`↑ ⊼ nand \uparrow`],
  ['connective', '↓', String.raw`↓ ⊽ nor \downarrow`],
  ['constant', '⊤', String.raw`⊤ 1 true \top`],
  ['constant', '⊥', String.raw`⊥ 0 false \bot \perp`],
  ['therefore', THEREFORE, String.raw`∴ /∴ ⊢ ⊨ ⊧ |- |= :. .: .'. / // therefore \therefore \vdash \models \vDash`],
  ['prime', NOT, "' ′ ’"],
  ['open', ')', '('],
  ['open', ']', '['],
  ['open', '}', String.raw`{ \{`],
  ['close', ')', ')'],
  ['close', ']', ']'],
  ['close', '}', String.raw`} \}`],
  ['break', ',', ', ;'],
];
const MEANINGS = new Map(
  SPELLINGS.flatMap(([kind, text, spellings]) => spellings.split(' ').map((each) => [each, { kind, text }])),
);
const SIGNS = [...MEANINGS.keys()]
  .filter((spelling) => !/\w/.test(spelling))
  .sort((a, b) => b.length - a.length)
  .map((sign) => sign.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`))
  .join('|');
/** Spaces, comments, the numbers of premises, a full stop at the end, and the parts of LaTeX that only set the type. */
const SKIPPED = String.raw`^[ \t]*\d+[.)][ \t]+(?=\S)|[^\S\n]+|#.*|\.[ \t]*$|\$|\\(?:left|right|[bB]igg?[lr]?|q?quad)(?![a-z])|\\[ ,;!()[\]]`;
const TOKEN = new RegExp(
  String.raw`(?<rule>^[ \t]*(?:[-_─—=]{3,}|\\hline)[ \t\r]*$)|(?<skipped>${SKIPPED})|(?<newline>\n|\\\\)|\\[a-zA-Z]+|${SIGNS}|(?<word>\p{L}[\p{L}\p{N}]*(?:_\{\w+\}|_[\p{L}\p{N}]+)*)|\d+|.`,
  'gmu',
);
const GREEK = new Map(
  Object.entries({ alpha: 'α', beta: 'β', gamma: 'γ', phi: 'φ', varphi: 'φ', psi: 'ψ', chi: 'χ', theta: 'θ' }),
);

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  // Boolean algebra writes `xy + x'z`, where letters side by side are a product.
  const isAlgebra = /[+'′’]/.test(source.replace(/#.*|\.'\./g, ''));
  for (const found of source.matchAll(TOKEN)) {
    const { rule, skipped, newline, word } = found.groups as Record<string, string | undefined>;
    const [written] = found;
    const range = { start: found.index, end: found.index + written.length };
    const meaning = MEANINGS.get(word ? written.toLowerCase() : written);
    const greek = written[0] === '\\' && GREEK.get(written.slice(1));
    if (skipped) continue;
    if (rule) tokens.push({ kind: 'therefore', text: THEREFORE, ...range });
    else if (newline) tokens.push({ kind: 'newline', text: '\n', ...range });
    else if (meaning) tokens.push({ ...meaning, ...range });
    else if (greek) tokens.push({ kind: 'letter', text: greek, ...range });
    else if (word) tokens.push(...lettersIn(word, range.start, isAlgebra, endsOperand(tokens.at(-1))));
    else {
      const cause = /[∀∃]|forall|exists/.test(written)
        ? 'Propositional logic has no quantifiers'
        : `"${written}" is no letter or connective`;
      throw errorAt(cause, source, range.start, range.end);
    }
  }
  return isAlgebra ? withProducts(tokens) : tokens;
}

function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && ['letter', 'constant', 'close', 'prime'].includes(token.kind);
}

/** A word is one letter, unless a `v` in it stands for ∨, as in `PvQ`, or it is a product. */
function lettersIn(word: string, start: number, isAlgebra: boolean, followsOperand: boolean): Token[] {
  const hasVee =
    (followsOperand ? /^(?:v[\p{Lu}p-s]?)+$|^V$/u : /^(?:[\p{Lu}p-s]v)+[\p{Lu}p-s]?$/u).test(word) && !isAlgebra;
  const parts = hasVee ? [...word] : isAlgebra ? (word.match(/\p{L}(?:_\{\w+\}|_?\p{N}+)?/gu) as string[]) : [word];
  let end = start;
  return parts.map((part) => {
    const range = { start: end, end: end + part.length };
    end = range.end;
    if (hasVee && (part === 'v' || word === 'V')) return { kind: 'connective', text: '∨', ...range };
    return { kind: 'letter', text: part.replace(/[{}]/g, ''), ...range };
  });
}

function withProducts(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, at): Token[] => {
    const startsOperand =
      token.kind === 'letter' || token.kind === 'open' || (token.kind === 'connective' && token.text === NOT);
    const between = { start: token.start, end: token.start };
    return startsOperand && endsOperand(tokens[at - 1])
      ? [{ kind: 'connective', text: '∧', ...between }, token]
      : [token];
  });
}
