import { checkValueCount } from '../../../core/limits.ts';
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
  readonly pending: Term[];
  key?: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** Only a term with brackets ever gets a field, so all others share one empty list. */
const NO_FIELDS: Term[] = [];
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
    key: undefined,
    start,
    end,
    fields: kind === 'atom' || kind === 'string' ? NO_FIELDS : [],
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
    const field = frame.pending.length > 1 ? applied(frame.pending.splice(0)) : frame.pending.pop();
    if (!field) return;
    field.key = frame.key;
    frame.term.fields.push(field);
    frame.key = undefined;
  }

  /** Terms that stand side by side are a constructor and its arguments. */
  function applied(terms: readonly Term[]): Term {
    const [first, second] = terms;
    const isInfix = terms.length === 3 && second.kind === 'atom' && /^:\W*$/.test(second.text);
    const head = isInfix ? second : first;
    if (head.kind !== 'atom') throw expected('a comma', text, second.start);
    const fields = terms.filter((each) => each !== head);
    return { ...termAt('call', head.text, first.start, terms[fields.length].end), fields };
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
      at = skip(NOISE, text, at);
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
        const end = skip(juxtaposed ? WORD : ATOM, text, at);
        const word = text.slice(at, end).trimEnd();
        at = end;
        frame.pending.push(termAt('atom', word, start, start + word.length));
      }
    }
  }
  if (open.length > 1) throw neverClosed(text, open[open.length - 1].bracket);
  endField(top);
  return top.term.fields;
}
