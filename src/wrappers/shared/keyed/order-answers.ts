import { InputError } from '../../../core/errors.ts';
import type { Recorder } from '../../../core/recorder.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import { type Ordered, OrderedKeys } from '../../../core/trees/ordered.ts';
import { named } from '../../../core/trees/steps.ts';
import type { Outcome } from '../../../protocol/reading.ts';
import { answered, conclude, emptyTree, type TreeOfKeys } from './operations.ts';
import { entryName, entryWords, wordList } from './wording.ts';

export type Question = 'successor' | 'predecessor' | 'rank' | 'select' | 'range' | 'lca' | 'path';

export type RangeSearch<Tree, Node> = (
  tree: Tree,
  low: Key,
  high: Key,
  recorder: Recorder<Node>,
) => Iterable<Entry<Key, string>>;

interface Asking<Tree, Node> {
  readonly title: string;
  readonly tree: Tree;
  readonly ordered: Ordered<Key, string, Node>;
  readonly range?: RangeSearch<Tree, Node>;
  readonly recorder: Recorder<Node>;
}

/** An answer, or a notice that there is none. */
type Finding = string | { readonly none: string };

export function answer<Node, Tree extends TreeOfKeys<Node>>(
  question: Question,
  given: Key[],
  asking: Asking<Tree, Node>,
): Outcome {
  const { tree, ordered, recorder } = asking;
  if (!tree.root) return emptyTree(recorder);
  const finding = find(question, given, new OrderedKeys(tree.root, ordered, recorder), asking);
  if (typeof finding === 'string') return answered(recorder, 'go down from the root', finding);
  conclude(recorder, 'go down from the root', finding.none);
  return { notices: [finding.none] };
}

function find<Tree, Node>(
  question: Question,
  given: Key[],
  keys: OrderedKeys<Key, string, Node>,
  { title, tree, ordered, range, recorder }: Asking<Tree, Node>,
): Finding {
  const [key, other] = given;
  const nameOf = (node: Node): string =>
    ordered
      .entries(node)
      .map((entry) => named(entry.key))
      .join('|');
  switch (question) {
    case 'successor':
    case 'predecessor': {
      const entry = keys.neighbour(key, question);
      return entry ? `${title} of ${named(key)}: ${entryName(entry)}` : { none: `${named(key)} has no ${question}` };
    }
    case 'rank': {
      const rank = keys.countBelow(key) + 1;
      if (keys.path(key).isFound) return `Rank of ${named(key)}: ${rank}`;
      return { none: `${named(key)} is not in the tree. Its rank would be ${rank}` };
    }
    case 'select': {
      const rank = Number(key);
      if (!Number.isInteger(rank) || rank < 1)
        throw new InputError(`A rank is a whole number from 1, not ${named(key)}`);
      const entry = keys.select(rank);
      return entry ? `Key of rank ${rank}: ${entryName(entry)}` : { none: `The tree has fewer than ${rank} keys` };
    }
    case 'range': {
      const [low, high] = given.toSorted(compareKeys);
      const words = wordList([...(range?.(tree, low, high, recorder) ?? keys.range(low, high))].flatMap(entryWords));
      const span = `from ${named(low)} to ${named(high)}`;
      return words ? `Keys ${span}: ${words}` : { none: `There is no key ${span}` };
    }
    case 'lca': {
      const absent = given.find((each) => !keys.path(each).isFound);
      if (absent !== undefined) return { none: `${named(absent)} is not in the tree` };
      return `Lowest common ancestor of ${named(key)} and ${named(other)}: ${nameOf(keys.commonAncestor(key, other))}`;
    }
    case 'path': {
      const { nodes, isFound } = keys.path(key, nameOf);
      return `Search path for ${named(key)}${isFound ? '' : ', which is absent'}: ${wordList(nodes.map(nameOf))}`;
    }
  }
}
