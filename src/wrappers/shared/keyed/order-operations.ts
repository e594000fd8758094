import { InputError } from '../../../core/errors.ts';
import type { Recorder } from '../../../core/recorder.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import { type Ordered, OrderedKeys } from '../../../core/trees/ordered.ts';
import { named } from '../../../core/trees/steps.ts';
import type { Outcome } from '../../../protocol/reading.ts';
import { answered, conclude, emptyTree, type Operation, type TreeOfKeys } from './operations.ts';
import { entryName, entryWords, wordList } from './wording.ts';

type Entries = Iterable<Entry<Key, string>>;

/** An answer, or a notice that there is none. */
type Finding = string | { readonly none: string };

/** The questions that any search tree answers. `range` stands in for the search that passes through the inner nodes. */
export function orderOperations<Node, Tree extends TreeOfKeys<Node> = TreeOfKeys<Node>>(
  ordered: Ordered<Key, string, Node>,
  range?: (tree: Tree, low: Key, high: Key, recorder: Recorder<Node>) => Entries,
): Operation<Tree, Node>[] {
  const nameOf = (node: Node): string =>
    ordered
      .entries(node)
      .map(({ key }) => named(key))
      .join('|');
  const question = (
    name: string,
    title: string,
    argument: string,
    ask: (keys: OrderedKeys<Key, string, Node>, given: Key[], tree: Tree, recorder: Recorder<Node>) => Finding,
  ): Operation<Tree, Node> => ({
    name,
    title,
    argument,
    needs: 'order',
    ...(argument === 'two keys' ? { takes: 2, example: '2 7' } : { takes: 1 }),
    run(tree, { keys }, recorder): Outcome {
      if (!tree.root) return emptyTree(recorder);
      const finding = ask(new OrderedKeys(tree.root, ordered, recorder), keys, tree, recorder);
      if (typeof finding === 'string') return answered(recorder, 'go down from the root', finding);
      conclude(recorder, 'go down from the root', finding.none);
      return { notices: [finding.none] };
    },
  });
  const neighbour = (which: 'successor' | 'predecessor', title: string): Operation<Tree, Node> =>
    question(which, title, 'key', (keys, [key]) => {
      const entry = keys.neighbour(key, which);
      return entry ? `${title} of ${named(key)}: ${entryName(entry)}` : { none: `${named(key)} has no ${which}` };
    });
  return [
    neighbour('successor', 'Successor'),
    neighbour('predecessor', 'Predecessor'),
    question('rank', 'Rank', 'key', (keys, [key]) => {
      const rank = keys.countBelow(key) + 1;
      if (keys.path(key).isFound) return `Rank of ${named(key)}: ${rank}`;
      return { none: `${named(key)} is not in the tree. Its rank would be ${rank}` };
    }),
    question('select', 'Select', 'rank', (keys, [given]) => {
      const rank = Number(given);
      if (!Number.isInteger(rank) || rank < 1)
        throw new InputError(`A rank is a whole number from 1, not ${named(given)}`);
      const entry = keys.select(rank);
      return entry ? `Key of rank ${rank}: ${entryName(entry)}` : { none: `The tree has fewer than ${rank} keys` };
    }),
    question('range', 'Range', 'two keys', (keys, ends, tree, recorder) => {
      const [low, high] = ends.toSorted(compareKeys);
      const words = wordList([...(range?.(tree, low, high, recorder) ?? keys.range(low, high))].flatMap(entryWords));
      const span = `from ${named(low)} to ${named(high)}`;
      return words ? `Keys ${span}: ${words}` : { none: `There is no key ${span}` };
    }),
    question('lca', 'Lowest common ancestor', 'two keys', (keys, [a, b]) => {
      const absent = [a, b].find((key) => !keys.path(key).isFound);
      if (absent !== undefined) return { none: `${named(absent)} is not in the tree` };
      return `Lowest common ancestor of ${named(a)} and ${named(b)}: ${nameOf(keys.commonAncestor(a, b))}`;
    }),
    question('path', 'Search path', 'key', (keys, [key]) => {
      const { nodes, isFound } = keys.path(key, nameOf);
      return `Search path for ${named(key)}${isFound ? '' : ', which is absent'}: ${wordList(nodes.map(nameOf))}`;
    }),
  ];
}
