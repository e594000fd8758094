import { checkNodeCount, LIMITS } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { compareWords } from './key.ts';
import { type Entry, type Insertion, KeyedTree, type LoadOptions, type TreeOptions } from './keyed-tree.ts';
import { entriesOf, rankedKeysOf } from './ranked-keys.ts';
import { atLine, named, narrator, write } from './steps.ts';
import { type TrieNode, trieOfSorted } from './trie-node.ts';

export interface TrieOptions extends Pick<TreeOptions<string>, 'duplicates'> {
  /** A radix trie: a run of letters with no fork and no word end in it is one node. */
  readonly compress?: boolean;
}

/** A shorter list can be replayed, and its nodes then keep their ids. */
const SORTED_FROM = LIMITS.replayKeys + 1;
const NONE: readonly never[] = [];
const walk = (ifMissing: string, ...rest: string[]): string[] => [
  'node ← root',
  'for each letter:',
  `  if node has no such child: ${ifMissing}`,
  '  node ← that child',
  ...rest,
];
const INSERT = walk('add it', 'mark node as the end of a word');
const RADIX_INSERT = [
  'node ← root',
  'while letters are left:',
  '  if no child starts alike: add the rest',
  '  node ← the child that does',
  'mark node as the end of a word',
  '(a child that differs midway is split first)',
];
const SEARCH = walk('not found', 'found, if node is the end of a word');
const PREFIX = walk('no words', 'output each word from node down');
const DELETE = [
  'search for the word',
  'unmark its last node',
  'while node is an unmarked leaf:',
  '  remove it; node ← its parent',
];
const RADIX_DELETE = [...DELETE, 'if it is unmarked with one child: join them'];
const EXTREME = [
  'node ← root',
  'until the first or last word ends:',
  '  node ← its first or last child',
  'return the word',
];

export function firstLetter(text: string): string {
  return text.slice(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

/** How much of `letters` the word spells from `start` on, in whole code points. */
function sharedLength(letters: string, word: string, start: number): number {
  let length = 0;
  for (const letter of letters) {
    if (word.codePointAt(start + length) !== letter.codePointAt(0)) break;
    length += letter.length;
  }
  return length;
}

/** The index of the child that starts with that letter, or of the place where it would go. */
function slotOf<V>({ children }: TrieNode<V>, letter: string): number {
  let low = 0;
  for (let high = children.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (compareWords(children[middle].letter, letter) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The nodes at which words end, from `top` down, in code point order. */
export function* wordEnds<V>(top: TrieNode<V>): Generator<[TrieNode<V>, Entry<string, V>]> {
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.entry) yield [node, node.entry];
    for (let at = node.children.length - 1; at >= 0; at--) stack.push(node.children[at]);
  }
}

/** A prefix tree. With no words it has no root. */
export class Trie<V = undefined> extends KeyedTree<string, V, TrieNode<V>> {
  nodeCount = 0;
  readonly #compress: boolean;

  constructor({ duplicates, compress = false }: TrieOptions = {}) {
    super({ duplicates });
    this.#compress = compress;
  }

  insert(word: string, value?: V, recorder?: Recorder<TrieNode<V>>): Insertion {
    const code = this.#compress ? RADIX_INSERT : INSERT;
    const say = narrator(recorder, code);
    const { path, rest, partial } = this.#follow(word, code, recorder);
    const unspelled = rest.slice(partial?.shared);
    const pieces = unspelled === '' ? NONE : this.#compress ? [unspelled] : [...unspelled];
    checkNodeCount(this.nodeCount + pieces.length + (this.root && !partial ? 0 : 1));

    let node = path.at(-1);
    if (!node) {
      node = this.#createNode('', recorder);
      this.set('root', node, recorder);
      say?.(0, 'The trie is empty, so it gets a root', node);
    }
    if (partial) {
      node = this.#splitAbove(partial.node, partial.shared, node, recorder);
      recorder?.recordCase?.('split');
      say?.(
        5,
        `The word shares only "${node.letter}" with this child, so the child is split there`,
        node,
        partial.node,
      );
    }
    for (const letter of pieces) {
      recorder?.recordCase?.('branch');
      const child = this.#createNode(letter, recorder);
      write(recorder, node, 'children', node.children.toSpliced(slotOf(node, letter), 0, child));
      say?.(2, `There is no child "${letter}", so add one`, child);
      node = child;
    }
    if (node.entry) return this.repeat(node.entry, node, value, recorder);
    write(recorder, node, 'entry', { key: word, value, count: 1 });
    this.set('size', this.size + 1, recorder);
    say?.(4, `Mark this node as the end of ${named(word)}`, node);
    this.finish('Inserted', word, node, recorder);
    return 'added';
  }

  /** A trie's shape does not depend on the order of its words, so a long list is taken in sorted order. */
  override load(words: readonly string[], options: LoadOptions<string, V, TrieNode<V>> = {}): this {
    if (options.recorder || words.length < SORTED_FROM) return super.load(words, options);
    const ranked = rankedKeysOf(words, this.compare);
    const entries = entriesOf(words, options.values ?? [], ranked);
    const { root, count } = trieOfSorted(entries, this.#compress);
    Object.assign(this, { root, size: entries.length, nextId: count, nodeCount: count });
    this.repeatAll(words, ranked, entries, options);
    return this;
  }

  find(word: string, recorder?: Recorder<TrieNode<V>>): Entry<string, V> | undefined {
    return this.#search(word, recorder)?.at(-1)?.entry;
  }

  /** Also prunes the nodes that only this word needed. */
  delete(word: string, recorder?: Recorder<TrieNode<V>>): boolean {
    const path = this.#search(word, recorder) ?? [];
    const end = path.at(-1);
    if (!end?.entry) return false;
    if (this.dropCopy(end.entry, end, recorder)) return true;
    const say = narrator(recorder, this.#compress ? RADIX_DELETE : DELETE);
    write(recorder, end, 'entry', undefined);
    this.set('size', this.size - 1, recorder);
    say?.(1, `Unmark the end of ${named(word)}`, end);
    let node = path.pop();
    for (; node && !node.entry && node.children.length === 0; node = path.pop()) {
      const parent = path.at(-1);
      if (parent) write(recorder, parent, 'children', parent.children.toSpliced(slotOf(parent, node.letter), 1));
      else this.set('root', null, recorder);
      write<Trie<V>, 'nodeCount'>(recorder, this, 'nodeCount', this.nodeCount - 1);
      recorder?.recordCase?.('prune');
      say?.(3, `No word needs ${parent ? `this "${node.letter}"` : 'the root'} now, so it is removed`, parent);
    }
    const above = path.at(-1);
    if (this.#compress && above && node && !node.entry && node.children.length === 1) {
      const [child] = node.children;
      write(recorder, above, 'children', above.children.with(slotOf(above, node.letter), child));
      write(recorder, child, 'letter', node.letter + child.letter);
      write<Trie<V>, 'nodeCount'>(recorder, this, 'nodeCount', this.nodeCount - 1);
      recorder?.recordCase?.('join');
      say?.(4, `"${node.letter}" ends no word and has one child, so the two become "${child.letter}"`, child);
    }
    this.finish('Deleted', word, null, recorder);
    return true;
  }

  /** The entries whose words start with `prefix`, in order. */
  *withPrefix(prefix: string, recorder?: Recorder<TrieNode<V>>): Generator<Entry<string, V>> {
    const { path, rest, partial } = this.#follow(prefix, PREFIX, recorder);
    const endsMidway = partial?.shared === rest.length;
    const top = endsMidway ? partial.node : path.at(-1);
    if (!top || (rest !== '' && !endsMidway)) {
      recorder?.step(atLine(PREFIX, 2, 'The next letter has no child, so the search ends here', top));
      return;
    }
    for (const [node, entry] of wordEnds(top)) {
      if (recorder) {
        const copies = entry.count > 1 ? `, ${counted(entry.count, 'time')}` : '';
        const output = new Array(entry.count).fill(entry.key).join(' ');
        recorder.step({ ...atLine(PREFIX, 4, `${named(entry.key)} ends here, so output it${copies}`, node), output });
      }
      yield entry;
    }
  }

  min(recorder?: Recorder<TrieNode<V>>): Entry<string, V> | undefined {
    return this.#extreme('first', recorder);
  }

  max(recorder?: Recorder<TrieNode<V>>): Entry<string, V> | undefined {
    return this.#extreme('last', recorder);
  }

  [Symbol.iterator](): Iterator<Entry<string, V>> {
    return this.withPrefix('');
  }

  override clear(recorder?: Recorder<TrieNode<V>>): void {
    super.clear(recorder);
    write<Trie<V>, 'nodeCount'>(recorder, this, 'nodeCount', 0);
  }

  #createNode(letter: string, recorder?: Recorder<TrieNode<V>>): TrieNode<V> {
    write<Trie<V>, 'nodeCount'>(recorder, this, 'nodeCount', this.nodeCount + 1);
    return { id: this.takeId(recorder), letter, children: NONE, entry: undefined };
  }

  /** Puts a new node with the first letters of `child` between it and its parent. */
  #splitAbove(child: TrieNode<V>, length: number, parent: TrieNode<V>, recorder?: Recorder<TrieNode<V>>): TrieNode<V> {
    const upper = this.#createNode(child.letter.slice(0, length), recorder);
    upper.children = [child];
    write(recorder, parent, 'children', parent.children.with(slotOf(parent, child.letter), upper));
    write(recorder, child, 'letter', child.letter.slice(length));
    return upper;
  }

  /** Goes down as far as the trie spells `word`. `rest` is the part that it lacks, and `partial` a child that begins it. */
  #follow(
    word: string,
    code: readonly string[],
    recorder?: Recorder<TrieNode<V>>,
  ): { path: TrieNode<V>[]; rest: string; partial?: { node: TrieNode<V>; shared: number } } {
    if (!this.root) return { path: [], rest: word };
    const path = [this.root];
    let spelled = 0;
    while (spelled < word.length) {
      const node = path[path.length - 1];
      const child = node.children.at(slotOf(node, firstLetter(word.slice(spelled, spelled + 2))));
      const shared = child ? sharedLength(child.letter, word, spelled) : 0;
      if (!child || shared === 0) break;
      if (shared < child.letter.length) return { path, rest: word.slice(spelled), partial: { node: child, shared } };
      recorder?.step(atLine(code, 3, `There is a child "${child.letter}", go to it`, child));
      path.push(child);
      spelled += shared;
    }
    return { path, rest: word.slice(spelled) };
  }

  /** The path to the end of `word`, if it is in the trie. */
  #search(word: string, recorder?: Recorder<TrieNode<V>>): TrieNode<V>[] | undefined {
    const say = narrator(recorder, SEARCH);
    const { path, rest, partial } = this.#follow(word, SEARCH, recorder);
    const end = path.at(-1);
    if (end?.entry && rest === '') {
      say?.(4, `Found ${named(word)}: a word ends here`, end);
      return path;
    }
    const reason =
      rest === ''
        ? 'No word ends here'
        : partial
          ? `The word does not go on with all of "${partial.node.letter}"`
          : 'The next letter has no child';
    say?.(rest === '' ? 4 : 2, `${reason}, so ${named(word)} is not in the trie`, end);
    return undefined;
  }

  #extreme(end: 'first' | 'last', recorder?: Recorder<TrieNode<V>>): Entry<string, V> | undefined {
    const say = narrator(recorder, EXTREME);
    let node = this.root;
    if (!node) return undefined;
    // A word comes before all that extend it, so the first stops at any word end and the last only at a leaf.
    while (end === 'first' ? !node.entry : node.children.length > 0) {
      node = node.children[end === 'first' ? 0 : node.children.length - 1];
      say?.(2, `Go to the ${end} child, "${node.letter}"`, node);
    }
    say?.(3, `${named(node.entry?.key)} is the ${end} word`, node);
    return node.entry;
  }
}
