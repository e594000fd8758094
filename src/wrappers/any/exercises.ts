import type { PlainNode } from '../../core/trees/plain.ts';
import { writeCalls } from '../../formats/brackets/write.ts';
import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { COMMON_ANCESTOR, HEIGHT, pair, traversalAskings, typing } from '../shared/exercises/common.ts';

/** A tree of letters, each under an earlier one. In-order needs a binary one. */
function topic(name: string, operation: string, count: number = 0): Topic {
  return {
    name,
    draft(random, size) {
      const isBinary = operation === 'inorder';
      const letters = random.some([...'ABCDEFGHJKLMNPQRSTUVWXYZ'], size + 1);
      const nodes = letters.map((label): PlainNode => ({ label, children: isBinary ? [null, null] : [] }));
      for (const [at, node] of nodes.entries()) {
        const free = nodes
          .slice(0, at)
          .flatMap(({ children }) =>
            (isBinary ? [0, 1] : [children.length])
              .filter((slot) => slot < 3 && !children[slot])
              .map((slot) => ({ children, slot })),
          );
        if (at === 0) continue;
        const { children, slot } = random.pick(free);
        children[slot] = node;
      }
      return {
        input: writeCalls([nodes[0]]),
        operations: [[operation, ...random.some(letters.slice(2), count)].join(' ')],
      };
    },
  };
}

export function anyExercises(): Exercises {
  return {
    askings: {
      ...traversalAskings('order'),
      height: HEIGHT,
      lca: COMMON_ANCESTOR,
      path: typing((ends) => `the labels on the path from ${pair(ends, 'to')}, both included`),
    },
    topics: [
      topic('Pre-order', 'preorder'),
      topic('Lowest common ancestor', 'lca', 2),
      topic('Post-order', 'postorder'),
      topic('In-order', 'inorder'),
      topic('Path between two nodes', 'path', 2),
      topic('Level order', 'levelorder'),
    ],
    addedTopics: [topic('Height', 'height')],
  };
}
