import { placeAt } from '../places.ts';
import { anchorOf, type Expression, postorder } from './syntax.ts';

/** `15% - 20` is written as a percentage, but is Python's remainder of 15 by -20. */
export function percentNotices(statement: Expression, source: string): string[] {
  const looksLikePercent = (at: number): boolean => /^\S% *[-+−–] /.test(source.slice(at - 1, at + 12));
  if (!source.slice(statement.start, statement.end).includes('%')) return [];
  const found = postorder(statement).find(
    (node) => node.kind === 'binary' && node.label === '%' && looksLikePercent(anchorOf(node)),
  );
  if (!found) return [];
  const { line, column } = placeAt(source, anchorOf(found));
  return [
    `The % at line ${line}, column ${column} is a remainder, as in Python, since a signed number follows. For a percentage, put it in brackets: (15%).`,
  ];
}
