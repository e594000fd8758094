import type { Recorder, Step } from '../recorder.ts';
import { counted, shortened } from '../text.ts';
import { compareKeys } from './key.ts';
import type { RankedKeys } from './ranked-keys.ts';
import { atLine, named, write } from './steps.ts';

export interface Entry<K, V> {
  readonly key: K;
  value: V | undefined;
  /** It is above 1 only under `duplicates: 'count'`. */
  count: number;
}

/** What became of an inserted key. */
export type Insertion = 'added' | 'counted' | 'updated' | 'ignored';
export type Duplicates = 'ignore' | 'count' | 'left' | 'right';
/** Which neighbour takes the place of a key deleted from inside the tree. */
export type DeleteBy = 'successor' | 'predecessor';

/** Declared as a method, like the rest of a tree, so that a trie of strings can stand in for a tree of wider keys. */
type Comparator<K> = { compare(a: K, b: K): number }['compare'];

export interface OrderOptions<K> {
  /** Negative if `a` comes first. Default: numbers by value, then strings by code point. */
  readonly compare?: (a: K, b: K) => number;
}

export interface TreeOptions<K, Allowed extends Duplicates = 'ignore' | 'count'> extends OrderOptions<K> {
  /** Default: `'ignore'`, under which a repeat with a value still updates the value. */
  readonly duplicates?: Allowed;
  /** Default: `'successor'`. */
  readonly deleteBy?: DeleteBy;
}

export interface LoadOptions<K, V, Node> {
  /** The value of each key, by index. */
  readonly values?: readonly (V | undefined)[];
  readonly recorder?: Recorder<Node>;
  /** Hears of each key that adds no entry of its own. */
  readonly onRepeat?: (key: K, insertion: Insertion) => void;
}

const REPEAT = [
  'the key is already in the tree:',
  '  if copies are counted: count one more',
  '  else if it has a value: store that',
  '  else: change nothing',
];
const FINISH = ['the tree is in order again', 'return'];

/**
 * What every tree of keys offers. A method that takes a `recorder` reports its steps to it, and makes every change
 * through it.
 */
export abstract class KeyedTree<K, V, Node> implements Iterable<Entry<K, V>> {
  root: Node | null = null;
  /** The number of entries. Counted copies of a key are one entry. */
  size = 0;
  /** Nodes are numbered as they are made, so the same input gives the same ids. */
  nextId = 0;
  protected readonly compare: Comparator<K>;
  protected readonly duplicates: Duplicates;

  constructor({ compare = compareKeys, duplicates = 'ignore' }: TreeOptions<K, Duplicates> = {}) {
    this.compare = compare;
    this.duplicates = duplicates;
  }

  abstract insert(key: K, value?: V, recorder?: Recorder<Node>): Insertion;
  /** Deletes one copy of the key. False if there was none. */
  abstract delete(key: K, recorder?: Recorder<Node>): boolean;
  abstract find(key: K, recorder?: Recorder<Node>): Entry<K, V> | undefined;
  abstract min(recorder?: Recorder<Node>): Entry<K, V> | undefined;
  abstract max(recorder?: Recorder<Node>): Entry<K, V> | undefined;
  /** The entries in key order. */
  abstract [Symbol.iterator](): Iterator<Entry<K, V>>;

  has(key: K): boolean {
    return this.find(key) !== undefined;
  }

  get(key: K): V | undefined {
    return this.find(key)?.value;
  }

  *keys(): Generator<K> {
    for (const entry of this) yield entry.key;
  }

  clear(recorder?: Recorder<Node>): void {
    this.set('root', null, recorder);
    this.set('size', 0, recorder);
    this.set('nextId', 0, recorder);
  }

  /** Replaces the contents with `keys`, as if inserted one by one. */
  load(keys: readonly K[], { values = [], recorder, onRepeat }: LoadOptions<K, V, Node> = {}): this {
    this.clear(recorder);
    recorder?.step(atLine(['start with an empty tree', 'for each key: insert it'], 0, 'Start with an empty tree'));
    for (let index = 0; index < keys.length; index++) {
      const insertion = this.insert(keys[index], values[index], recorder);
      if (insertion !== 'added') onRepeat?.(keys[index], insertion);
    }
    return this;
  }

  protected set<Field extends 'root' | 'size' | 'nextId'>(
    field: Field,
    value: KeyedTree<K, V, Node>[Field],
    recorder?: Recorder<Node>,
  ): void {
    write<KeyedTree<K, V, Node>, Field>(recorder, this, field, value);
  }

  protected takeId(recorder?: Recorder<Node>): number {
    this.set('nextId', this.nextId + 1, recorder);
    return this.nextId - 1;
  }

  /** Inserts a key that `entry`, in `node`, already holds. */
  protected repeat(entry: Entry<K, V>, node: Node | null, value: V | undefined, recorder?: Recorder<Node>): Insertion {
    if (value !== undefined) write(recorder, entry, 'value', value);
    const say = (line: number, outcome: string) =>
      this.about(entry.key, atLine(REPEAT, line, `${named(entry.key)} is already in the tree, so ${outcome}`, node));
    if (this.duplicates === 'count') {
      write(recorder, entry, 'count', entry.count + 1);
      recorder?.step(say(1, `its count rises to ${entry.count}`));
      return 'counted';
    }
    if (value === undefined) {
      recorder?.step(say(3, 'nothing changes'));
      return 'ignored';
    }
    recorder?.step(say(2, `its value becomes ${shortened(String(value))}`));
    return 'updated';
  }

  /** Inserts the keys of a list that came before in it, whose `entries` are by rank. */
  protected repeatAll(
    keys: readonly K[],
    { ranks, firsts }: RankedKeys,
    entries: readonly Entry<K, V>[],
    { values = [], onRepeat }: LoadOptions<K, V, Node>,
  ): void {
    for (let index = 0; firsts.length < keys.length && index < keys.length; index++) {
      if (firsts[ranks[index]] === index) continue;
      const insertion = this.repeat(entries[ranks[index]], null, values[index]);
      onRepeat?.(keys[index], insertion);
    }
  }

  /** Deletes one of several counted copies. False if `entry` is the last, and must itself go. */
  protected dropCopy(entry: Entry<K, V>, node: Node, recorder?: Recorder<Node>): boolean {
    if (entry.count === 1) return false;
    write(recorder, entry, 'count', entry.count - 1);
    const code = ['if the key has several copies:', '  count one fewer'];
    const sentence = `Deleted one copy of ${named(entry.key)}: its count falls to ${entry.count}`;
    recorder?.step(this.about(entry.key, atLine(code, 1, sentence, node)));
    return true;
  }

  /** The last step of a change. */
  protected finish(verb: 'Inserted' | 'Deleted' | 'Extracted', key: K, node: Node | null, recorder?: Recorder<Node>) {
    recorder?.step(
      this.about(key, atLine(FINISH, 1, `${verb} ${named(key)}: the tree has ${counted(this.size, 'key')}`, node)),
    );
  }

  /** The step, narrowed to one key of its first node, in a tree whose nodes hold several. */
  protected about(_key: K, step: Step<Node>): Step<Node> {
    return step;
  }
}
