import type { Range } from '../errors.ts';
import { BRACKETED, notARule, PLAIN_ARROW, QUOTED, type Statement, type Statements } from './statements.ts';

// The second stage of reading a grammar cuts each body into pieces. Books agree on little here: `;` may end a rule or
// be a terminal, and `ab` may be one symbol or two. Each such question is settled once, by looking at all the rules.

export interface Piece extends Range {
  /** A `word` is letters and digits, and a `sign` is other characters. Either is a terminal unless it is some rule's head. A `range` is such as `[0-9]`. */
  readonly kind: 'name' | 'quoted' | 'word' | 'sign' | 'bar' | 'range';
  readonly text: string;
}

const SIGN = String.raw`\.{2,3}|(?<=\s)\|\|(?=[ \t]+[^\s|])|[()[\]{},;|]|(?:(?!${BRACKETED})[-+*/<>=!&:%^~?@#$\\])+|\S`;
const PIECE = new RegExp(
  String.raw`(?<quoted>${QUOTED})|(?<range>\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)+_?\])|(?<name>${BRACKETED})|(?<word>[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)|%empty|\\[a-z]+|${SIGN}`,
  'gu',
);
const LEADING_ARROW = new RegExp(`^(?:${PLAIN_ARROW})$`);
const INNER_ARROW = new RegExp(PLAIN_ARROW);
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };
/** A name as theory books write it: one letter, perhaps with an index or a prime. */
const SHORT_NAME = /^\p{L}(?:_?\p{N}+|_\p{L})?'*$/u;
/** These stay whole even where every other character is a symbol of its own. */
const KNOWN_WORD =
  /(?<!\p{Ll})(?:id|num|number|digit|int|float|real|char|if|then|else|while|begin|end|true|false|and|or|not)(?!\p{Ll})|:=|[=!<>]=|&&/uy;

/** The pieces of each statement's body, without the mark that ends it. */
export function piecesOf(source: string, { text, statements }: Statements, bodies: readonly Statement[]): Piece[][] {
  const heads = statements.map(({ head }) => head);
  const context = {
    source,
    text,
    heads: new Set(heads),
    hasPrimes: heads.some((head) => head.endsWith("'")),
    hasBrackets: statements.some(({ isBracketed }) => isBracketed),
    phrases: heads.filter((head) => head.includes(' ')).sort((a, b) => b.length - a.length),
  };
  const rows = bodies.map((statement) => cut(statement, context));
  const hasEndMarks = dropEndMarks(rows, bodies);
  return rows.map((row, at) => withLinesJoined(row, bodies[at], hasEndMarks, context));
}

interface Context {
  readonly source: string;
  readonly text: string;
  readonly heads: ReadonlySet<string>;
  readonly hasPrimes: boolean;
  readonly hasBrackets: boolean;
  /** The heads that are several words, the longest first. */
  readonly phrases: readonly string[];
}

function cut({ body }: Statement, { text, heads, hasPrimes, hasBrackets, phrases }: Context): Piece[] {
  const pieces: Piece[] = [];
  const part = text.slice(body.start, body.end);
  const finder = new RegExp(PIECE);
  for (let found = finder.exec(part); found; found = finder.exec(part)) {
    const { quoted, range, name, word } = found.groups as Record<string, string | undefined>;
    const { index } = found;
    let [written] = found;
    let kind: Piece['kind'] = written === '|' ? 'bar' : 'sign';
    let inner: string | undefined;
    if (quoted) {
      kind = 'quoted';
      inner = quoted.slice(1, -1).replace(/\\(.)/g, (_, escaped) => ESCAPES[escaped] ?? escaped);
    } else if (range) kind = 'range';
    else if (name && (hasBrackets || name.length > 4)) {
      kind = hasBrackets || heads.has(name.slice(1, -1)) ? 'name' : 'quoted';
      inner = name.slice(1, -1).trim();
    } else if (name) written = name[0];
    else if (word) {
      kind = 'word';
      const rest = part.slice(index);
      const primed = hasPrimes || !/^'[^'\s]+'/.test(rest.slice(word.length));
      const whole = word + (primed ? (/^(?:'[\p{L}\p{N}_]*)*/u.exec(rest.slice(word.length))?.[0] ?? '') : '');
      // `if-stmt` is one name, but `E-T` and `expr-term` are differences.
      const parts = whole.split('-');
      const isWhole = heads.has(whole) || parts.every((each) => each.length > 1 && !heads.has(each));
      const phrase = hasBrackets ? undefined : phrases.find((each) => rest.startsWith(each));
      written = phrase ?? (isWhole ? whole : parts[0]);
    }
    finder.lastIndex = index + written.length;
    pieces.push({ kind, text: inner ?? written, start: body.start + index, end: body.start + finder.lastIndex });
  }
  return pieces;
}

export function isSign(piece: Piece | undefined, signs: string): boolean {
  return piece?.kind === 'sign' && piece.text.length === 1 && signs.includes(piece.text);
}

/** A quoted bar or an empty string shows nothing, since a grammar that quotes nothing else needs the quotes for those. */
export function quotesTerminals(rows: readonly Piece[][]): boolean {
  return rows.some((row) => row.some(({ kind, text }) => kind === 'quoted' && text !== '' && text !== '|'));
}

/** Drops the `;`, `.` or `,` after each rule, unless it is a terminal, as in `D -> T id ;`. Returns whether all had one. */
function dropEndMarks(rows: Piece[][], statements: readonly Statement[]): boolean {
  const isMarked = rows.map((row) => isSign(row.at(-1), ';.,'));
  const isGlued = rows.map((row) => row.at(-1)?.start === row.at(-2)?.end);
  const isUsedInside = (mark: string): boolean =>
    rows.some((row) => row.slice(0, -1).some((piece) => isSign(piece, mark)));
  const last = rows.length - 1;
  const allButLast =
    last > 0 && isMarked.slice(0, -1).every(Boolean) && (last > 1 || isGlued[0] || statements[0].sharesLine);
  const all = isMarked.every(Boolean) && (last > 0 || !isUsedInside(rows[0]?.at(-1)?.text ?? ''));
  const isQuoting = quotesTerminals(rows);
  const endsProse = isSign(rows[last]?.at(-1), '.') && isGlued[last] && !isUsedInside('.');
  for (const [at, row] of rows.entries()) {
    const isEnd = all || allButLast || isQuoting || statements[at].sharesLine || (at === last && endsProse);
    if (isMarked[at] && isEnd) row.pop();
  }
  return all || allButLast;
}

/** A further line of a rule goes on with its body, or is another alternative, or is a mistake. */
function withLinesJoined(row: Piece[], statement: Statement, hasEndMarks: boolean, { source, text }: Context): Piece[] {
  const before = (at: number): string => text.slice(row[at - 1]?.end ?? statement.body.start, row[at].start);
  // The manuals of C and Java put each alternative on a line of its own.
  const isListed =
    statement.arrow === ':' &&
    !hasEndMarks &&
    row.length > 0 &&
    before(0).includes('\n') &&
    row.every(({ kind }) => kind !== 'bar');
  const indent = statement.start - text.lastIndexOf('\n', statement.start) - 1;
  return row.flatMap((piece, at): Piece[] => {
    const gap = before(at);
    if (!gap.includes('\n') || piece.kind === 'bar') return [piece];
    const bar: Piece = { ...piece, kind: 'bar', end: piece.start };
    if (piece.kind === 'sign' && LEADING_ARROW.test(piece.text)) return at === 0 ? [] : [{ ...bar, end: piece.end }];
    if (isListed) return at === 0 ? [piece] : [bar, piece];
    const isIndented = gap.length - gap.lastIndexOf('\n') - 1 > indent;
    const line = /[^"'\n]*/.exec(text.slice(piece.start, statement.body.end))?.[0] ?? '';
    if ((at === 0 || row[at - 1].kind === 'bar' || isIndented || hasEndMarks) && !INNER_ARROW.test(line))
      return [piece];
    throw notARule(source, text, piece.start);
  });
}

/** Whether no body has a space between two symbols, and nothing else shows that symbols are words. */
export function isCompact(rows: readonly Piece[][], statements: readonly Statement[]): boolean {
  const isSpaced = (row: Piece[]): boolean =>
    row.some(
      (piece, at) => at > 0 && piece.kind !== 'bar' && row[at - 1].kind !== 'bar' && row[at - 1].end < piece.start,
    );
  if (rows.some(isSpaced) || quotesTerminals(rows)) return false;
  if (statements.every(({ head }) => SHORT_NAME.test(head))) return true;
  const isEnglish = ({ kind, text }: Piece): boolean =>
    kind === 'word' && /^(?=.*[aeiouy])(?=.*[g-w])\p{L}{3,}$/iu.test(text);
  const isCapitals = ({ head, isBracketed }: Statement): boolean => isBracketed || /^\p{Lu}{1,2}\p{N}*'*$/u.test(head);
  return statements.every(isCapitals) && !rows.some((row) => row.some(isEnglish));
}

/** Cuts a word or a run of signs into heads, known words and single characters. */
export function characters(piece: Piece, heads: readonly string[], keepsKnownWords = true): Piece[] {
  if (piece.kind !== 'word' && piece.kind !== 'sign') return [piece];
  const pieces: Piece[] = [];
  for (let at = 0; at < piece.text.length; ) {
    KNOWN_WORD.lastIndex = at;
    const rest = piece.text.slice(at);
    const text =
      heads.find((head) => rest.startsWith(head) && rest[head.length] !== "'") ??
      (keepsKnownWords ? KNOWN_WORD.exec(piece.text)?.[0] : undefined) ??
      (/^.(?:[₀-₉]+|_\p{N}+)?'*/su.exec(rest) as RegExpExecArray)[0];
    pieces.push({ kind: piece.kind, text, start: piece.start + at, end: piece.start + at + text.length });
    at += text.length;
  }
  return pieces;
}

/** Among spaced bodies, `aSb` or `TE'` is still several symbols if all names are single letters. */
export function withRunsCut(rows: readonly Piece[][], heads: readonly string[]): Piece[][] {
  if (!heads.every((head) => SHORT_NAME.test(head))) return [...rows];
  const isRun = (piece: Piece): boolean => {
    if (piece.kind !== 'word' || heads.includes(piece.text)) return false;
    const parts = characters(piece, heads).map(({ text }) => text);
    const others = parts.map((part) => (heads.includes(part) || part.length > 1 ? ' ' : part)).join('');
    const hasCapitalHead = parts.some((part) => heads.includes(part) && /\p{Lu}/u.test(part));
    return hasCapitalHead && !/\p{Lu}|_|(?=\p{Ll}*[g-w])\p{Ll}{2}/u.test(others);
  };
  if (!rows.some((row) => row.some(isRun))) return [...rows];
  const cutRows = rows.map((row) => row.flatMap((piece) => (isRun(piece) ? characters(piece, heads) : piece)));
  const singles = new Set(cutRows.flat().map(({ text }) => text));
  const isOfSingles = ({ kind, text }: Piece): boolean =>
    kind === 'word' && [...text].every((each) => singles.has(each));
  return cutRows.map((row) => row.flatMap((piece) => (isOfSingles(piece) ? characters(piece, heads) : piece)));
}
