import { checkValueCount } from '../documents/datum.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt } from '../scan.ts';
import { BEFORE_VALUE, DEBUG_PREFIX } from './patterns.ts';

/** A value as a program prints it. */
export interface Term {
  /** A `call` has a name before its fields; a `tuple` and a `list` have none. */
  readonly kind: 'atom' | 'string' | 'call' | 'tuple' | 'list';
  readonly text: string;
  /** The name of the field that holds it. */
  key?: string;
  readonly start: number;
  end: number;
  readonly fields: Term[];
}

interface Open {
  readonly term: Term;
  readonly bracket: number;
  /** The terms since the last comma. */
  pending: Term[];
  key?: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const KEY = /([A-Za-z_]\w*'?|\d+)[^\S\n]*(?:=(?!=)|:(?=\s))\s*/y;
const NOISE = new RegExp(String.raw`(?:${DEBUG_PREFIX.source})?(?:new[^\S\n]+|&(?=[A-Z]))?`, 'y');
const CALL = /([A-Za-z_][\w.$]*(?:::\w+)*)(?:<[\w\s,<>?]{0,80}>)?(?:@[\da-f]+)?[^\S\n]?(?=[([{])/y;
const RECORD = /([A-Z][\w.']*)\s*(?=\{)/y;
const ATOM = /[^,;()[\]{}\n]+/y;
const WORD = /[^\s,;()[\]{}]+/y;

/** Constructor calls, records, tuples and lists. With `juxtaposed`, as in Haskell, arguments follow after spaces. */
export function parseTerms(text: string, juxtaposed: boolean): Term[] {
  const termAt = (kind: Term['kind'], name: string, start: number, end: number): Term => ({
    kind,
    text: name,
    start,
    end,
    fields: [],
  });
  const top: Open = { term: termAt('list', '', 0, 0), bracket: -1, pending: [] };
  const open = [top];
  let count = 0;
  let at = skip(BEFORE_VALUE, text, 0);

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found?.[1] ?? found?.[0];
  }

  function endField(frame: Open): void {
    const [first, second] = frame.pending;
    if (!first) return;
    const isInfix = frame.pending.length === 3 && second.kind === 'atom' && /^:\W*$/.test(second.text);
    const head = isInfix ? second : first;
    if (second && head.kind !== 'atom') throw expected('a comma', text, second.start);
    const fields = frame.pending.filter((each) => each !== head);
    const field = second
      ? { ...termAt('call', head.text, first.start, frame.pending[fields.length].end), fields }
      : first;
    field.key = frame.key;
    frame.term.fields.push(field);
    Object.assign(frame, { pending: [], key: undefined });
  }

  for (at = skipSpace(text, at); at < text.length; at = skipSpace(text, at)) {
    const frame = open[open.length - 1];
    if (text[at] === ',' || text[at] === ';') {
      endField(frame);
      at += 1;
    } else if (')]}'.includes(text[at])) {
      if (text[at] !== CLOSERS[text[frame.bracket]])
        throw expected(CLOSERS[text[frame.bracket]] ?? 'a value', text, at);
      endField(frame);
      frame.term.end = ++at;
      open.pop();
    } else {
      if (!juxtaposed && frame.pending.length > 0) {
        if (frame !== top) throw expected('a comma', text, at);
        endField(frame);
      }
      if (frame.pending.length === 0 && frame !== top) frame.key ??= match(KEY);
      const start = at;
      match(NOISE);
      const name = match(juxtaposed ? RECORD : CALL);
      checkValueCount(++count);
      if (CLOSERS[text[at]]) {
        const term = termAt(name ? 'call' : text[at] === '(' ? 'tuple' : 'list', name ?? '', start, at);
        frame.pending.push(term);
        open.push({ term, bracket: at++, pending: [] });
      } else if (isQuote(text[at])) {
        const end = quoteEnd(text, at);
        frame.pending.push(termAt('string', stringAt(text, at, end), at, end));
        at = end;
      } else {
        // Java prints an empty string as nothing at all.
        const word = (match(juxtaposed ? WORD : ATOM) ?? '').trimEnd();
        frame.pending.push(termAt('atom', word, start, start + word.length));
      }
    }
  }
  if (open.length > 1) throw neverClosed(text, open[open.length - 1].bracket);
  endField(top);
  return top.term.fields;
}
