type Procedure = 'insert' | 'remove' | 'change' | 'up' | 'down' | 'heapify' | 'sort';

export type Listings = Record<Procedure, readonly string[]>;

/** Names the child that rises, among so many. */
export function bestOf(kind: 'min' | 'max', count: number): string {
  return count === 1 ? 'only' : `${kind === 'min' ? 'small' : 'larg'}${count === 2 ? 'er' : 'est'}`;
}

export function listingsOf(kind: 'min' | 'max', arity: number): Listings {
  const [sign, best] = [kind === 'min' ? '<' : '>', bestOf(kind, arity)];
  const rise = [`while it is ${sign} its parent:`, '  swap it with its parent', 'stop'];
  const sink = [`while its ${best} child is ${sign} it:`, '  swap it with that child', 'stop'];
  const innerSink = [`  while its ${best} child is ${sign} it:`, '    swap it with that child'];
  const settle = [`while that is ${sign} its parent: swap them`, ...sink];
  return {
    insert: ['put the key in the next free cell', ...rise],
    remove: ['take the key out', 'move the last key into its cell', ...settle],
    change: ['find the old key', 'put the new key in its cell', ...settle],
    up: ['find the key', ...rise],
    down: ['find the key', 'its subtrees are taken to be heaps', 'look at its children', ...sink],
    heapify: [
      'start with no keys',
      'put the keys in the array as they come',
      'for each parent, from the last to the root:',
      ...innerSink,
      '  go on to the one before',
    ],
    sort: [
      'while the heap has two keys or more:',
      '  swap the root with the last key',
      '  shorten the heap; at the new root:',
      ...innerSink,
      '  it is a heap again',
      'the array is sorted',
    ],
  };
}

export const SEARCH = ['for each cell of the array:', '  if it holds the key: return it', 'return not found'];
export const TOP = ['return the root'];
export const BOTTOM = ['for each leaf:', '  keep it if it is the best so far', 'return the best'];
