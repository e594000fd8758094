import { compareKeys } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { readKeys } from '../../formats/keys/key-list.ts';
import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { building, inserting, LEVELS, making, onKeys, PATH, someKeys } from '../shared/exercises/common.ts';
import { SEARCH_TREE_ASKINGS } from '../shared/exercises/search-tree.ts';
import { entryOf } from '../shared/rules/labels.ts';

/** Gives every key that is put in a priority of its own. */
function withPriorities(topic: Topic): Topic {
  return {
    ...topic,
    draft(random, size, level) {
      const { input, operations } = topic.draft(random, size, level);
      const priorities = someKeys(random, 99);
      const ranked = (keys: string): string => keys.replace(/\d+/g, (key) => `${key}=${priorities.pop()}`);
      return {
        input: ranked(input),
        operations: operations.map((text) => (text.startsWith('insert') ? ranked(text) : text)),
      };
    },
  };
}

/** States the priorities that were drawn for keys that came without one, and what happens where two are equal. */
function prioritiesOf(list: string, result: readonly PlainNode[]): string[] {
  const { keys, values } = readKeys(list);
  const bare = keys.filter((_, at) => values[at] === undefined);
  const nodes = nodesOf(result);
  const drawn = nodes.filter((node) => bare.some((key) => compareKeys(key, entryOf(node).key) === 0));
  const hasTie = new Set(nodes.map(({ value }) => Number(value))).size < nodes.length;
  return [
    ...(drawn.length > 0
      ? [`Priorities: ${drawn.map((node) => `${named(entryOf(node).key)}=${node.value}`).join(' ')}`]
      : []),
    ...(hasTie ? ['A node does not rise past an equal priority, and of two equal children the right one rises'] : []),
  ];
}

export function treapExercises(): Exercises {
  const note = 'A node is key=priority, and the smallest priority is on top';
  return {
    askings: {
      ...SEARCH_TREE_ASKINGS,
      insert: { ...making('insert'), note: (keys, { result }) => [note, ...prioritiesOf(keys, result)] },
      replay: { ...building(), note: (_, { input, result }) => [note, ...prioritiesOf(input, result)] },
      delete: { ...making('delete'), note: (_, { result }) => [note, ...prioritiesOf('', result)] },
    },
    topics: [
      inserting('Insert and rotate up', 'rotate up'),
      PATH,
      onKeys('delete', 'Rotate down and delete', 'rotate down'),
      LEVELS,
    ].map(withPriorities),
  };
}
