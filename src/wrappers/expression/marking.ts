import { InputError } from '../../core/errors.ts';
import { parseExpression } from '../../core/expression/parse.ts';
import { evaluate } from '../../core/expression/script.ts';
import { type Expression, isLiteral, postorder } from '../../core/expression/syntax.ts';
import type { Scope } from '../../core/expression/values.ts';
import { shortened } from '../../core/text.ts';
import { cannotTell, no, type Verdict } from '../../core/verdict.ts';
import { firstTold, RIGHT, rightIf } from '../shared/exercises/verdicts.ts';

// A typed value is read by the calculator itself, so `7/2` is 3.5 and a set has no order. It may hold no working, or the
// question would be its own answer.

const NUMBER = /^[\d.]+/;
const TRUTH = /^(?:(true|t|yes)|false|f|no)$/i;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}' };
/** A value that goes on for ever is right once this many places of it are. */
const ENOUGH_PLACES = 4;
/** A word among the items is a text whose quotes were left out. */
const WORDS: Scope = { get: (name) => name };

/** Cuts `ab+ cd- *` into the symbols of the `right` answer. Where a number has several digits, spaces must part them. */
export function symbolsOf(words: readonly string[], right: readonly string[]): string[] {
  const hasLongNumber = right.some((symbol) => NUMBER.test(symbol) && symbol.length > 1);
  const known = right.filter((symbol) => !NUMBER.test(symbol)).sort((a, b) => b.length - a.length);
  const symbols: string[] = [];
  for (let rest of words) {
    while (rest !== '') {
      const head = rest.toLowerCase();
      const length = known.find((symbol) => head.startsWith(symbol.toLowerCase()))?.length;
      const end = length ?? ((hasLongNumber && NUMBER.exec(rest)?.[0].length) || 1);
      symbols.push(rest.slice(0, end));
      rest = rest.slice(end);
    }
  }
  return symbols;
}

function isWrittenOut(node: Expression): boolean {
  const isNumber = (part: Expression): boolean => isLiteral(part.kind === 'unary' ? part.children[0] : part);
  if (node.kind === 'binary') return node.label === '/' && node.children.every(isNumber);
  if (node.kind === 'unary') return node.label !== 'not' && node.children[0].kind !== 'unary';
  return isLiteral(node) || ['name', 'list', 'tuple', 'set', 'dict', 'pair'].includes(node.kind);
}

/** The typed text as the calculator would write a value of the same sort as `wanted`. */
function asSource(typed: string, wanted: string): string {
  const closer = CLOSERS[wanted[0]];
  if (!closer)
    return typed
      .replace(/^(-?) *(\d+) +(\d+) *\/ *(\d+)$/, (_, sign, whole, over, under) => {
        return `${sign}${BigInt(whole) * BigInt(under) + BigInt(over)}/${under}`;
      })
      .replace(/^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/, (number) => number.replaceAll(',', ''))
      .replace(/^(-?\d+),(\d+)$/, '$1.$2');
  const inner = typed.replace(/^∅$/, '').replace(/^[[({⟨](.*)[\])}⟩]$/s, '$1');
  const items = inner.includes(',') ? inner : (inner.match(/"[^"]*"|'[^']*'|[^\s;]+/g) ?? []).join(', ');
  const isTupleOfOne = closer === ')' && items !== '' && !items.includes(',');
  return wanted[0] + items.replace(/\b(?:true|false)\b/gi, truthOf) + (isTupleOfOne ? ',' : '') + closer;
}

function truthOf(word: string): string {
  return TRUTH.exec(word)?.[1] ? 'True' : 'False';
}

/** `shown` is a value as the calculator prints it, such as `5/6 ≈ 0.8333333333`. */
function markOne(text: string, shown: string): Verdict {
  const [[typed, typedNear], [wanted, near = wanted]] = [text, shown].map((each) =>
    each.split(/ *≈ */).filter(Boolean),
  );
  const wrong = `It is not ${shortened(text)}.`;
  const unread = cannotTell(`${shortened(text)} cannot be read as a value of this kind. Type it fully worked out.`);
  if (!typed) return unread;
  if (text === shown || typed === wanted) return typedNear && !isRounding(typedNear, near) ? no(wrong) : RIGHT;
  if (/^(?:true|false)$/i.test(wanted))
    return TRUTH.test(typed) ? rightIf(truthOf(typed) === truthOf(wanted), wrong) : unread;
  if (/^["']/.test(wanted) && !/^["']/.test(typed)) return rightIf(typed === wanted.slice(1, -1), wrong);
  const source = asSource(typed, wanted);
  try {
    const nodes = postorder(parseExpression(source));
    const isNumber = !Number.isNaN(Number(near));
    if (!nodes.every(isWrittenOut) || (isNumber && /\p{L}/u.test(source.replace(/\de/i, '')))) return unread;
    if (evaluate(`(${source}) == (${wanted})`, WORDS) === true) return RIGHT;
  } catch (error) {
    if (error instanceof InputError) return unread;
    throw error;
  }
  if (placesOf(near) <= 2 * ENOUGH_PLACES || !isRounding(source, near)) return no(wrong);
  if (placesOf(source) >= ENOUGH_PLACES) return RIGHT;
  return cannotTell(`That is rounded. Type a fraction, or at least ${ENOUGH_PLACES} decimal places.`);
}

function placesOf(decimal: string): number {
  return /^-?\d*\.(\d+)$/.exec(decimal)?.[1].length ?? 0;
}

function isRounding(typed: string, exact: string): boolean {
  const places = placesOf(typed);
  return places > 0 && Math.abs(Number(typed) - Number(exact)) <= 0.5 * 10 ** -Math.min(places, placesOf(exact) - 1);
}

/** Several statements have a value each, with semicolons between. */
export function markValue(readings: readonly string[], result: string): Verdict {
  const valuesIn = (text: string): string[] =>
    (text.match(/(?:"[^"]*"|'[^']*'|[^;\n])+/g) ?? []).map((each) => each.trim());
  const wanted = valuesIn(result);
  const mark = (reading: string): Verdict => {
    const typed = wanted.length > 1 ? valuesIn(reading) : [reading];
    if (typed.length !== wanted.length)
      return cannotTell(`Type ${wanted.length} values, with semicolons between them.`);
    return typed.map((each, at) => markOne(each, wanted[at])).find(({ answer }) => answer !== 'yes') ?? RIGHT;
  };
  return readings.map(mark).find(({ answer }) => answer === 'yes') ?? firstTold(readings.toReversed(), mark);
}
