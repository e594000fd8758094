export interface Mutant {
  readonly code: string;
  /** The line's number, and what it became. */
  readonly change: string;
}

const PAIRS = [
  ['left', 'right'],
  ['RED', 'BLACK'],
  ['near', 'far'],
  ['and', 'or'],
  ['&&', '||'],
  ['==', '!='],
  ['===', '!=='],
  ['is', 'is not'],
  ['<', '>'],
  ['<=', '>='],
  ['<', '<='],
  ['>', '>='],
  ['+', '-'],
  ['true', 'false'],
];
/** An operator has a space on each side, which tells it from a sign and from a part of a longer one. */
const TOKEN = /\b(?:is not|[A-Za-z_]+|\d+)\b|(?<= )[-+<>=!&|]+(?= )/g;
/** A line with an assignment or a call, which opens no block and is no branch of an `if`. */
const STATEMENT = /^\s+(?!\s|(?:if|else)\b)[^:]*[=(][^{]*[^:{]$/;
/** A change in these would only rename something, or change a type. */
const DECLARATION = /^\s*(?:def|function|class) |^\s*\w+: .*;$|^\S.*BLACK/;

function swapsFor(token: string): string[] {
  if (/^\d/.test(token)) return [Number(token) + 1, Number(token) - 1].filter((each) => each >= 0).map(String);
  return PAIRS.flatMap((pair) => (pair.includes(token) ? pair.filter((other) => other !== token) : []));
}

/** Every program that differs from this one by one token, or by one statement less. */
export function mutantsOf(code: string, isPython: boolean): Mutant[] {
  const lines = code.split('\n');
  return lines.flatMap((line, at) => {
    if (DECLARATION.test(line)) return [];
    const changed = [...line.matchAll(TOKEN)].flatMap(({ 0: token, index }) =>
      swapsFor(token).map((swap) => line.slice(0, index) + swap + line.slice(index + token.length)),
    );
    if (STATEMENT.test(line)) changed.push(line.replace(/\S.*/, isPython ? 'pass # $&' : '// $&'));
    return changed.map((text) => ({ code: lines.with(at, text).join('\n'), change: `${at + 1}: ${text.trim()}` }));
  });
}
