import type { Sources } from '../sources/sources.ts';

/** What the sites' node classes are like differs from problem to problem, so it is told from the code's use of them. */
export function nodeFields(sources: Sources): { value: string; links: string[] } {
  const code = sources.map(({ text }) => text).join('\n');
  const uses = (field: string): boolean => new RegExp(`\\.${field}\\b`).test(code);
  const links =
    uses('children') && !uses('left') ? ['children'] : uses('left') || !uses('next') ? ['left', 'right'] : [];
  return {
    value: ['val', 'data', 'info', 'key'].find(uses) ?? 'val',
    links: [...links, ...['next', 'parent', 'random'].filter(uses)],
  };
}
