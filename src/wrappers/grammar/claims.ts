import { InputError } from '../../core/errors.ts';
import type { Grammar, GrammarSymbol } from '../../core/grammar/grammar.ts';
import { readGrammar } from '../../core/grammar/read.ts';

/**
 * Whether a text is plainly a grammar. Lists of edges, Mermaid and YAML have arrows and colons too, so it takes
 * something that they lack: a bar, an empty body, a name that derives itself, or quoted terminals in ended rules.
 */
export function isGrammar(text: string): boolean {
  if (/^\s*(?:\(?\d+[.)]\s*)?[<⟨]?[\p{L}][\p{L}\p{N} _'-]*[>⟩]?\s*::=/mu.test(text.slice(0, 2_000))) return true;
  if (/-->\s*\||^\s*(?:graph|flowchart|digraph|strict)\b/m.test(text)) return false;
  try {
    const grammar = readGrammar(text);
    if (!grammar) return false;
    const hasBars = /\||\\mid/.test(text);
    const hasLongBody = grammar.rules.some(({ body }) => body.length > 1);
    if (/^(?::|=|:=)$/.test(grammar.arrow)) {
      const isEnded = (grammar.arrow === ':' ? /;\s*$/ : /[;.]\s*$/).test(text) || /^%%/m.test(text);
      return (
        isEnded &&
        /["']/.test(text) &&
        hasLongBody &&
        (grammar.arrow === '=' && text.includes(';') ? hasBars : hasBars || grammar.isEbnf)
      );
    }
    const hasEmptyBody = grammar.rules.some(({ body, range }) => body.length === 0 && range.end > range.start);
    const hasChains = grammar.terminals.some(({ label }) => label === grammar.arrow);
    return hasBars || hasEmptyBody || (!hasChains && hasLongBody && (isRecursive(grammar) || isOfLetters(grammar)));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Takes away the names that use no name that is left. What stays is on a cycle, or leads to one. */
function isRecursive({ names }: Grammar): boolean {
  const left = new Set<GrammarSymbol>(names.filter(({ isGroup }) => !isGroup));
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const name of [...left].reverse())
      if (!name.rules.some(({ body }) => body.some((symbol) => left.has(symbol)))) left.delete(name);
  }
  return left.size > 0;
}

/** Capitals for names and small letters for terminals, as in `S -> AB`, `A -> a`, `B -> b`. */
function isOfLetters({ names, terminals }: Grammar): boolean {
  return (
    names[0].label === 'S' &&
    names.every(({ label }) => /^[A-Z]$/.test(label)) &&
    terminals.every(({ label }) => /^[a-z01]$/.test(label))
  );
}
