import { InputError, messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';

// A token's pattern is a regular expression, but JavaScript's own engine backtracks, and /(a+)+b/ would hang it. So a
// pattern becomes Thompson's automaton, which is in all its possible states at once and reads each character once.
// Only the test of a single character is left to JavaScript. The automaton also gives a shortest word that matches.

interface State {
  /** With a test, the state reads one character. Without one, it moves on for free. */
  readonly test?: RegExp;
  readonly next: State[];
}

/** Makes the states of a part of the pattern, given the state that follows it. A repeat calls it once for each copy. */
type Part = (after: State) => State;

/** All the states that the automaton can be in at one time, with the moves from there that have been worked out. */
interface Position {
  readonly readers: readonly State[];
  readonly accepts: boolean;
  readonly moves: Map<number, Position>;
}

const ATOM = /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./suy;
const REPEAT = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y;
const UNSUPPORTED = /\(\?<?[=!]|\\[1-9kB]/y;
const TRIED_FIRST = 'xa1b0cdefghijklmnopqrstuvwyzXABCDEFGHIJKLMNOPQRSTUVWYZ23456789';
const MOST_POSITIONS = 2_000;
const DEEPEST = 50;

export class Pattern {
  readonly #final: State = { next: [] };
  readonly #ids = new Map<State, number>();
  readonly #positions = new Map<string, Position>();
  readonly #entry: State;
  readonly #first: Position;
  /** A shortest word that matches. */
  readonly example: string;

  constructor(source: string, flags: string) {
    this.#entry = new PatternReader(source.replace(/^\^|(?<!\\)\$$/g, ''), flags).whole()(this.#final);
    this.#first = this.#positionOf([this.#entry]);
    this.example = this.#shortestWord();
  }

  /** The end of the longest match that begins at `start`, which is `start` if there is none, and how far it had to look. */
  match(text: string, start: number): { end: number; reach: number } {
    let [end, at] = [start, start];
    for (let position = this.#first; at < text.length && position.readers.length > 0; ) {
      const code = text.codePointAt(at) as number;
      position = position.moves.get(code) ?? this.#move(position, code);
      at += code > 0xffff ? 2 : 1;
      if (position.accepts) end = at;
    }
    return { end, reach: at };
  }

  #move(from: Position, code: number): Position {
    const character = String.fromCodePoint(code);
    const to = this.#positionOf(from.readers.flatMap(({ test, next }) => (test?.test(character) ? next : [])));
    if (this.#positions.size < MOST_POSITIONS) from.moves.set(code, to);
    return to;
  }

  #positionOf(states: readonly State[]): Position {
    const reached = new Set(states);
    for (const { test, next } of reached) if (!test) for (const state of next) reached.add(state);
    const readers = [...reached].filter(({ test }) => test);
    for (const state of readers) if (!this.#ids.has(state)) this.#ids.set(state, this.#ids.size);
    const accepts = reached.has(this.#final);
    const key = `${accepts} ${readers.map((state) => this.#ids.get(state))}`;
    const position = this.#positions.get(key) ?? { readers, accepts, moves: new Map() };
    if (this.#positions.size < MOST_POSITIONS) this.#positions.set(key, position);
    return position;
  }

  #shortestWord(): string {
    const words = new Map(this.#first.readers.map((state) => [state, '']));
    for (const [{ test, next }, before] of words) {
      const character = characterFor(test as RegExp);
      if (character === undefined) continue;
      const { readers, accepts } = this.#positionOf(next);
      if (accepts) return before + character;
      for (const state of readers) if (!words.has(state)) words.set(state, before + character);
    }
    throw new InputError('The pattern matches no word');
  }
}

function characterFor(test: RegExp): string | undefined {
  for (const character of TRIED_FIRST) if (test.test(character)) return character;
  for (let code = 33; code < 0x20000 + 33; code++) {
    const character = String.fromCodePoint(code % 0x20000);
    if (test.test(character)) return character;
  }
  return undefined;
}

class PatternReader {
  readonly #source: string;
  readonly #flags: string;
  #at = 0;
  #size = 0;

  constructor(source: string, flags: string) {
    this.#source = source;
    this.#flags = flags.replace(/[^is]/g, '');
  }

  whole(): Part {
    const part = this.#choice(0);
    if (this.#at < this.#source.length) throw new InputError('The pattern has a ")" that closes nothing');
    return part;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#source);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #state(next: State[], test?: RegExp): State {
    if (++this.#size <= LIMITS.patternStates) return { test, next };
    throw new InputError(`The pattern is too large: the limit is ${withCommas(LIMITS.patternStates)} states`);
  }

  #choice(depth: number): Part {
    if (depth > DEEPEST) throw new InputError(`The pattern is nested too deeply: the limit is ${DEEPEST} levels`);
    const rows: Part[][] = [[]];
    while (this.#at < this.#source.length && this.#source[this.#at] !== ')') {
      if (this.#take(/\|/y)) rows.push([]);
      else if (!this.#take(/\\b/y)) rows[rows.length - 1].push(this.#repeated(this.#atom(depth)));
    }
    return (after) => this.#state(rows.map((row) => row.reduceRight((next, part) => part(next), after)));
  }

  #atom(depth: number): Part {
    if (this.#take(UNSUPPORTED)) throw new InputError('A pattern cannot look ahead, look behind or refer back');
    if (this.#take(/\((?:\?:|\?<\w+>)?/y)) {
      const inner = this.#choice(depth + 1);
      if (!this.#take(/\)/y)) throw new InputError('The pattern has a "(" that is never closed');
      return inner;
    }
    const [atom] = this.#take(ATOM) as RegExpExecArray;
    try {
      const test = new RegExp(atom, this.#flags + (/\\[pPu]\{|[\u{10000}-\u{10ffff}]/u.test(atom) ? 'u' : ''));
      return (after) => this.#state([after], test);
    } catch (error) {
      throw new InputError(`The pattern cannot be read at "${atom}": ${messageOf(error).replace(/.*: /s, '')}`);
    }
  }

  #repeated(part: Part): Part {
    const found = this.#take(REPEAT);
    if (!found) return part;
    const [, sign, from, comma, to, lazy] = found;
    if (lazy) throw new InputError('A token is the longest match, so its pattern cannot have a lazy repeat');
    const least = sign ? Number(sign === '+') : Number(from);
    const most = sign ? (sign === '?' ? 1 : Infinity) : comma ? Number(to || Infinity) : least;
    return (after) => {
      let entry = this.#state([after]);
      if (most === Infinity) entry.next.push(part(entry));
      else for (let copy = least; copy < most; copy++) entry = this.#state([part(entry), after]);
      for (let copy = 0; copy < least; copy++) entry = part(entry);
      return entry;
    };
  }
}
