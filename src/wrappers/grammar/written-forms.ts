import { EMPTY, type Grammar } from '../../core/grammar/grammar.ts';
import { readingsOf } from '../shared/exercises/written.ts';

const NAME = /^(?:(?:left|right)-?most\s*)?(?:derivation)?\s*:/i;
/** The rule that a line says it uses: `(S → a S b)`, or `by rule 2`. */
const REMARK = / +(?:[([] *(?:by |using |rule |\S+ *(?:->|→))[^\n⇒]*[)\]]|(?:by|using|\/\/) .*) *$/gim;
const OTHER_EMPTY = /[λΛɛ]|\\?(?:var)?eps(?:ilon)?|\\?lambda/gi;

/** The ways to cut a typed derivation into forms. There are several, since a sign of an arrow may be a terminal too. */
export function formsIn({ symbols }: Grammar, text: string): string[][] {
  const uses = (pattern: RegExp): boolean => symbols.some(({ label }) => label.search(pattern) >= 0);
  const [double, single] = [uses(/=/) ? '=>' : '=+>', uses(/-/) ? '->' : '-+>'];
  const side = uses(/m/) ? '' : String.raw`(?:_?\{?[lr]m\}?)?`;
  const arrows = [double, `[→⟶]|${double}|${single}`, '==+>|--+>'].map(
    (arrow) => new RegExp(String.raw`\n|(?:[⇒⟹]|\\Rightarrow|${arrow})${side}`),
  );
  return readingsOf(text, NAME)
    .map((reading) => (uses(OTHER_EMPTY) ? reading : reading.replace(OTHER_EMPTY, EMPTY)))
    .flatMap((reading) => [reading, reading.replace(REMARK, '').replace(/[,;.] *$/gm, '')])
    .flatMap((reading) => arrows.map((arrow) => reading.split(arrow).flatMap((form) => form.trim() || [])));
}
