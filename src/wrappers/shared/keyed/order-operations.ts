import type { Key } from '../../../core/trees/key.ts';
import type { Ordered } from '../../../core/trees/ordered.ts';
import type { Operation, TreeOfKeys } from './operations.ts';
import type { Question, RangeSearch } from './order-answers.ts';

const QUESTIONS: readonly (readonly [name: Question, title: string, argument: string])[] = [
  ['successor', 'Successor', 'key'],
  ['predecessor', 'Predecessor', 'key'],
  ['rank', 'Rank', 'key'],
  ['select', 'Select', 'rank'],
  ['range', 'Range', 'two keys'],
  ['lca', 'Lowest common ancestor', 'two keys'],
  ['path', 'Search path', 'key'],
];

let answers: typeof import('./order-answers.ts') | undefined;

/**
 * The questions that any search tree answers. Their code is loaded when the first is asked. `range` stands in for the
 * search that passes through the inner nodes.
 */
export function orderOperations<Node, Tree extends TreeOfKeys<Node> = TreeOfKeys<Node>>(
  ordered: Ordered<Key, string, Node>,
  range?: RangeSearch<Tree, Node>,
): Operation<Tree, Node>[] {
  return QUESTIONS.map(([name, title, argument]) => ({
    name,
    title,
    argument,
    needs: 'order',
    ...(argument === 'two keys' ? { takes: 2, example: '2 7' } : { takes: 1 }),
    async run(tree, { keys }, recorder) {
      answers ??= await import('./order-answers.ts');
      return answers.answer(name, keys, { title, tree, ordered, range, recorder });
    },
  }));
}
