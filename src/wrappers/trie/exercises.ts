import type { Asking, Exercises, Topic } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { keyAskings, traversalAskings, typing } from '../shared/exercises/common.ts';

const FAMILIES = [
  'an and ant any art as at ate',
  'be bed bee been beg bet bit',
  'car card care cart cat cub cut',
  'sea seat see seed set she so',
  'tea team ten tent to toe top',
].map((family) => family.split(' '));

/** `operate` is given the words of the trie, and others like them. */
function topic(
  name: string,
  cases: string[],
  operate: (held: string[], spare: string[], count: number) => string[],
): Topic {
  return {
    name,
    cases,
    draft(random, _, level) {
      const spare = random.some(random.some(FAMILIES, level === 1 ? 1 : 2).flat(), 2 * level + 3);
      const held = spare.splice(0, level + 3);
      return { input: held.join(' '), operations: operate(held, spare, level === 3 ? 2 : 1) };
    },
  };
}

const inserting = (name: string, cases: string): Topic =>
  topic(name, [cases], (_, spare, count) => spare.slice(0, count).map((word) => `insert ${word}`));
const deleting = (name: string, cases: string): Topic =>
  topic(name, [cases], (held, _, count) => held.slice(0, count).map((word) => `delete ${word}`));

/** The words are in quotes, or "delete and" would not read as a sentence. */
const onWords = (verb: string): Asking => ({
  kind: 'tree',
  relies: ['compress'],
  say: (words) => `${verb} “${words}”`,
});

export function trieExercises({ compress }: Settings): Exercises {
  return {
    askings: {
      ...keyAskings(['compress'], ['compress']),
      ...traversalAskings('order', 'Leave out the root, which has no letter'),
      insert: onWords('insert'),
      delete: onWords('delete'),
      inorder: typing(() => 'the words, in alphabetical order'),
      prefix: typing((prefix) => `the words that start with “${prefix}”, in alphabetical order`),
    },
    topics: [
      inserting('Insert a new branch', 'branch'),
      topic('Words with a prefix', [], ([word]) => [`prefix ${word.slice(0, 2)}`]),
      deleting('Delete and prune', 'prune'),
      topic('Pre-order', [], () => ['preorder']),
      ...(compress === 'yes' ? [inserting('Split a run of letters', 'split'), deleting('Join two runs', 'join')] : []),
    ],
  };
}
