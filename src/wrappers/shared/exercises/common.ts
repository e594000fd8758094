import type { SeededRandom } from '../../../core/seeded-random.ts';
import type { Asking, Topic } from '../../../protocol/exercises.ts';

type Askings = Record<string, Asking>;

const KEYS = Array.from({ length: 99 }, (_, at) => at + 1);
const ORDER_NAMES = {
  inorder: 'in-order',
  preorder: 'in pre-order',
  postorder: 'in post-order',
  levelorder: 'in level order',
};

export function someKeys(random: SeededRandom, count: number): number[] {
  return random.some(KEYS, count);
}

export function making(verb: string, ...relies: string[]): Asking {
  return { kind: 'tree', say: (argument) => `${verb} ${argument}`.trim(), relies };
}

export function typing(what: (argument: string) => string, ...relies: string[]): Asking {
  return { kind: 'text', say: (argument) => `Type ${what(argument)}`, relies };
}

/** `2 7` as "2 and 7". */
export function pair(argument: string, word: string = 'and'): string {
  return argument.replace(/^("[^"]*"|[^\s,]+)[\s,]+/, `$1 ${word} `);
}

/** Where a node has several keys, they cannot be clicked one by one. */
export function traversalAskings(kind: 'order' | 'text', note?: string): Askings {
  const what = kind === 'order' ? 'Click the nodes' : 'Type the keys';
  return Object.fromEntries(
    Object.entries(ORDER_NAMES).map(([name, words]) => [name, { kind, note, say: () => `${what} ${words}` }]),
  );
}

export const HEIGHT: Asking = typing(() => 'the height of the tree', 'height');
export const COMMON_ANCESTOR: Asking = typing((keys) => `the lowest common ancestor of ${pair(keys)}`);

export function building(...relies: string[]): Asking {
  return {
    kind: 'tree',
    start: () => [],
    relies,
    say: (_, input) => `start with no tree, and build it from ${input.trim()}`,
  };
}

/** What every tree that takes and gives up keys can be asked. */
export function keyAskings(ofInsert: readonly string[], ofDelete: readonly string[]): Askings {
  return {
    ...traversalAskings('order'),
    insert: making('insert', ...ofInsert),
    delete: making('delete', ...ofDelete),
    min: typing(() => 'the smallest key'),
    max: typing(() => 'the largest key'),
    height: HEIGHT,
    replay: building(...ofInsert),
  };
}

const SEARCH_PATH: Asking = {
  kind: 'order',
  say: (key) => `Click the nodes that a search for ${key} visits, from the root down`,
};

export const ORDER_ASKINGS: Askings = {
  path: SEARCH_PATH,
  search: { ...SEARCH_PATH, instead: 'path' },
  successor: typing((key) => `the successor of ${key}`),
  predecessor: typing((key) => `the predecessor of ${key}`),
  rank: typing((key) => `the rank of ${key}, where the smallest key has rank 1`),
  select: typing((rank) => `the key of rank ${rank}, where the smallest has rank 1`),
  range: typing((keys) => `the keys from ${pair(keys, 'to')}, in rising order`),
  lca: COMMON_ANCESTOR,
};

/** The topic inserts as many new keys as the level says. */
export function inserting(name: string, ...cases: string[]): Topic {
  return {
    name,
    cases,
    draft(random, size, level) {
      const keys = someKeys(random, size + level - 1);
      return { input: keys.slice(level).join(' '), operations: keys.slice(0, level).map((key) => `insert ${key}`) };
    },
  };
}

/** `verb` is made on as many of the tree's keys as the level says. */
export function onKeys(verb: string, name: string, ...cases: string[]): Topic {
  return {
    name,
    cases,
    draft(random, size, level) {
      const keys = someKeys(random, Math.max(size, level + 1));
      return { input: keys.join(' '), operations: random.some(keys, level).map((key) => `${verb} ${key}`) };
    },
  };
}

/** One operation, with `count` of the tree's keys after it. */
export function asking(name: string, operation: string, count: number = 0): Topic {
  return {
    name,
    draft(random, size) {
      const keys = someKeys(random, size + 1);
      return { input: keys.join(' '), operations: [[operation, ...random.some(keys, count)].join(' ')] };
    },
  };
}

export const PATH: Topic = asking('Search path', 'path', 1);
export const PREORDER: Topic = asking('Pre-order', 'preorder');
export const POSTORDER: Topic = asking('Post-order', 'postorder');
export const LEVELS: Topic = asking('Height', 'height');
export const SUCCESSOR: Topic = asking('Successor', 'successor', 1);
