import { InputError } from '../../core/errors.ts';
import { errorAt } from '../../core/places.ts';
import { counted, withCommas } from '../../core/text.ts';
import { type Key, keyFromText } from '../../core/trees/key.ts';
import { readKeys } from '../../formats/keys/key-list.ts';
import { asNumber } from '../shared/keyed/numbers.ts';
import type { Argument } from '../shared/keyed/operations.ts';

interface Weights {
  readonly keys: Key[];
  readonly values: (string | undefined)[];
}

/** This much of the start of a text shows whether it lists weights. */
const HEAD = 2_000;
const WEIGHT = String.raw`-?(?:\d+ ?/ ?\d+|(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?(?: ?%)?)`;
const IS_WEIGHT = new RegExp(`^${WEIGHT}$`, 'i');
/** `a:45`, `a -> 45`, `a (45)` or `a 45`. The groups are the symbol, the sign and the weight. */
const PAIR = new RegExp(
  String.raw`(?<![^\s,;{[])("[^"]+"|'[^']+'|[^\s,;{[]+?)( *(?::|->|→|=>?| [-–] |\() *| +)(${WEIGHT})\)?(?=[\s,;}\]]|\.?\s*$)`,
  'gi',
);
const RULE = /^[-+=:|\s]+$/;

/** Symbols with their weights, in any of the ways that books print them. Any other text is counted. */
export function readSymbols(input: string): Argument & { notice?: string } {
  const head = readKeys(input.slice(0, HEAD));
  const isList =
    2 * head.values.filter((value) => IS_WEIGHT.test(value ?? '') || asNumber(value) !== undefined).length >
    head.keys.length;
  const weights =
    isList && !/\d [%/]/.test(input.slice(0, HEAD)) ? readKeys(input) : (tableIn(input) ?? pairsIn(input));
  if (weights) return { ...weights, ...asDecimals(weights.values), text: '' };

  // The line end that closes a file is no part of its text.
  const text = input.replace(/^\ufeff|\r?\n$/g, '');
  const counts = new Map<string, number>();
  for (const symbol of text) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const notice = text ? `Read as a text with ${counted(counts.size, 'different symbol')}` : undefined;
  return { text, keys: [...counts.keys()], values: Array.from(counts.values(), String), notice };
}

function weightsOf(pairs: readonly (readonly string[])[]): Weights {
  return {
    keys: pairs.map(([symbol]) => keyFromText(symbol.replace(/^(["'])(.+)\1$/, '$2'))),
    values: pairs.map(([, weight]) => weight),
  };
}

/** Two columns or two rows, perhaps with headings. The weights may come first, as `uniq -c` prints them. */
function tableIn(input: string): Weights | undefined {
  const isWeight = (cell: string): boolean => IS_WEIGHT.test(cell);
  const rowsOf = (text: string): string[][] =>
    text
      .split(/\r?\n/)
      .filter((line) => line.trim() && !RULE.test(line))
      .map(cellsOf);
  const sample = rowsOf(input.slice(0, HEAD)).slice(1, -1);
  if (!/\d/.test(input.slice(0, HEAD)) || !sample.every((cells) => cells.length === 2)) return undefined;

  const rows = rowsOf(input);
  const isAcross =
    rows.length === 2 &&
    rows[0].length > 1 &&
    rows[0].length === rows[1].length &&
    !rows[0].some(isWeight) &&
    rows[1].slice(1).every(isWeight) &&
    (rows[0].length > 2 || isWeight(rows[1][0]));
  const all = isAcross ? rows[0].map((symbol, at) => [symbol, rows[1][at]]) : rows;
  const pairs = all[0]?.some(isWeight) ? all : all.slice(1);
  if (pairs.length < 2 || pairs.some((cells) => cells.length !== 2)) return undefined;
  if (pairs.every(([, weight]) => isWeight(weight)))
    return weightsOf(pairs.map(([symbol, weight]) => [symbol.replace(/(?<=.)[:=]$/, ''), weight]));
  return pairs.every(([weight]) => isWeight(weight)) ? weightsOf(pairs.map((cells) => cells.toReversed())) : undefined;
}

/** Beside a tab or a semicolon, a comma in a number is a decimal point. */
function cellsOf(line: string): string[] {
  const bare = line
    .trim()
    .replace(/^\|(.+)\|$/, '$1')
    .replace(/(?<=\d) %/g, '%');
  const sign = ['\t', '|', ';'].find((each) => bare.slice(1).includes(each));
  if (sign)
    return bare
      .split(sign)
      .map((cell) => cell.trim().replace(/^(\d+),(\d+%?)$/, '$1.$2'))
      .filter(Boolean);
  return bare.match(/"[^"]+"|'[^']+'|^,|[^\s,]+/g) ?? [];
}

function pairsIn(input: string): Weights | undefined {
  const wordsLeft = (text: string): number => text.replace(PAIR, ' ').match(/[\p{L}\d]+/gu)?.length ?? 0;
  const head = input.slice(0, HEAD).replace(/^\s*[\p{L} ]{2,30}[:=]\s*(?=[\p{L}{"'])/u, '');
  const first = Array.from(head.matchAll(PAIR));
  // Numbers with only spaces between them are a text of digits.
  const isSigned = first.every(([, , sign]) => sign.trim());
  if (first.length < 2 || (!isSigned && first.some(([, symbol]) => IS_WEIGHT.test(symbol)))) return undefined;
  if (wordsLeft(head) > (isSigned ? first.length : Number(input.length > HEAD))) return undefined;

  const start = input.slice(0, HEAD).length - head.length;
  const list = ' '.repeat(start) + input.slice(start);
  const stray = list
    .replace(PAIR, (pair) => ' '.repeat(pair.length))
    .replace(/\band\b/g, '   ')
    .search(/[\p{L}\d]/u);
  if (stray >= 0) throw errorAt('Expected a symbol and its weight, such as a=5', input, stray);
  return weightsOf(Array.from(list.matchAll(PAIR), ([, symbol, , weight]) => [symbol, weight]));
}

/** Weights are exact decimals. Thirds are none, so then all weights are counted in units of their common denominator. */
function asDecimals(written: Weights['values']): { values: Weights['values']; notice?: string } {
  if (!written.some((value) => value?.includes('/') || value?.endsWith('%'))) return { values: written };
  const areAllPercent = written.every((value) => !value || value.endsWith('%') || Number(value) > 1);
  const fractions = written.map((value) =>
    value && IS_WEIGHT.test(value) ? fractionOf(value, areAllPercent) : undefined,
  );
  const common = fractions.reduce((all, [, below] = [0n, 1n]) => (all * below) / divisorOf(all, below), 1n);
  const places = [...Array(64).keys()].find((power) => 10n ** BigInt(power) % common === 0n);
  const values = fractions.map((fraction, at) => {
    if (!fraction) return written[at];
    const units = (fraction[0] * (places === undefined ? common : 10n ** BigInt(places))) / fraction[1];
    const digits = String(units).padStart((places ?? 0) + 1, '0');
    return places
      ? `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, '')
      : digits;
  });
  return {
    values,
    notice: places === undefined ? `The weights are shown in units of 1/${withCommas(common)}` : undefined,
  };
}

/** A percentage keeps its figure, unless it stands among probabilities. */
function fractionOf(weight: string, keepsPercent: boolean): [above: bigint, below: bigint] {
  const [, whole, decimals = '', below = '1', percent] = /^(\d*)(?:\.(\d*))? ?(?:\/ ?(\d+)|(%))?$/.exec(weight) ?? [];
  if (whole === undefined || BigInt(below) === 0n) throw new InputError(`"${weight}" is no weight of 0 or more`);
  return [
    BigInt(whole + decimals),
    BigInt(below) * 10n ** BigInt(decimals.length + (percent && !keepsPercent ? 2 : 0)),
  ];
}

function divisorOf(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}
