import type { Sources } from '../sources/sources.ts';

/** Whether code reads a field, with a dot or by destructuring. */
export const usesField = (code: string, field: string): boolean =>
  new RegExp(`\\.${field}\\b|\\{[\\w\\s,]*\\b${field}\\s*[,}]`).test(code);

/** What the sites' node classes are like differs from problem to problem, so it is told from the code's use of them. */
export function nodeFields(sources: Sources): { value: string; links: string[] } {
  const code = sources.map(({ text }) => text).join('\n');
  const uses = (field: string): boolean => usesField(code, field);
  const links = uses('children') ? ['children'] : uses('left') || !uses('next') ? ['left', 'right'] : [];
  return {
    value: ['val', 'data', 'info', 'key'].find(uses) ?? 'val',
    links: [...links, ...['next', 'parent', 'random'].filter(uses)],
  };
}
