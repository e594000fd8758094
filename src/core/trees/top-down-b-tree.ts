import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { BTree } from './b-tree.ts';
import { type BTreeNode, nodeName, outermostEntry, type Stop } from './b-tree-node.ts';
import type { Splitting } from './bulk-b-tree.ts';
import type { Entry } from './keyed-tree.ts';
import { atLine, named, narrator, write } from './steps.ts';

const INSERT = [
  'node ← root',
  'on the way down to a leaf:',
  '  if node is full:',
  '    split it, and move the middle key up',
  '  node ← the child where the key belongs',
  'add the key to the leaf, in order',
];
const DELETE = [
  'on the way down from the root:',
  '  if the key is in a leaf: remove it',
  '  if it is in an inner node:',
  '    take a neighbour from a rich child',
  '    or else merge the two children',
  '  before going into a thin child:',
  '    borrow from a sibling, if one can spare',
  '    or else merge with a sibling',
  '  if the root is empty: drop it',
];

/**
 * The B-tree of Cormen, Leiserson, Rivest and Stein, chapter 18. Its order is even, 2t. Full nodes split and thin ones
 * are filled on the way down, so nothing is mended on the way up.
 */
export class TopDownBTree<K, V = undefined> extends BTree<K, V> {
  protected override get splitting(): Splitting {
    return { order: this.order, kept: [this.fewest, this.fewest], isEarly: true };
  }

  protected override add(entry: Entry<K, V>, _: unknown, recorder?: Recorder<BTreeNode<K, V>>): void {
    // A split changes only the level of the split and the one above, so the way is found anew from there.
    let above: Stop<K, V> | undefined;
    for (let node = this.root as BTreeNode<K, V>; ; ) {
      if (node.entries.length === this.order - 1) {
        narrator(recorder, INSERT)?.(2, `${nodeName(node)} is on the way down, and is full`, node);
        this.split(node, this.fewest, above, { code: INSERT, line: 3 }, recorder);
        node = above?.node ?? (this.root as BTreeNode<K, V>);
        node = node.children[this.#slotOf(entry.key, node)];
      }
      above = { node, index: this.#slotOf(entry.key, node) };
      if (node.children.length === 0) break;
      node = node.children[above.index];
    }
    this.put(entry, above, INSERT, 5, recorder);
  }

  protected override remove(path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    const found = path[path.length - 1];
    let { key } = found.node.entries[found.index];
    /** The inner key that waits for its neighbour to come up. */
    let waiting: Stop<K, V> | undefined;
    let node = this.root as BTreeNode<K, V>;
    while (node.children.length > 0) {
      const stop = { node, index: this.#slotOf(key, node) };
      const isHere = stop.index < node.entries.length && this.compare(key, node.entries[stop.index].key) === 0;
      const donor = isHere ? this.#donorFor(stop, recorder) : undefined;
      if (donor) [waiting, key] = [stop, donor.heir];
      else if (!isHere) this.#fill(stop, recorder);
      const next = donor?.child ?? node.children[this.#slotOf(key, node)];
      this.dropEmptyRoot(DELETE, 8, recorder);
      node = next;
    }
    const leaf = { node, index: this.#slotOf(key, node) };
    if (waiting) this.#raise(leaf, waiting, recorder);
    else this.take(leaf, DELETE, 1, recorder);
    this.dropEmptyRoot(DELETE, 8, recorder);
  }

  /** The index of the key in the node, or of the child where it belongs. */
  #slotOf(key: K, { entries }: BTreeNode<K, V>): number {
    let low = 0;
    for (let high = entries.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.compare(key, entries[middle].key) <= 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #fill(stop: Stop<K, V>, recorder?: Recorder<BTreeNode<K, V>>): void {
    const child = stop.node.children[stop.index];
    if (child.entries.length > this.fewest) return;
    const sentence = `${nodeName(child)} is on the way down, and has only ${counted(this.fewest, 'key')}`;
    recorder?.step(atLine(DELETE, 5, sentence, child));
    this.refill(stop, { code: DELETE, borrow: 6, merge: 7 }, recorder);
  }

  /** The child that can spare a neighbour of the inner key at `stop`. With none, the two are merged round the key. */
  #donorFor(stop: Stop<K, V>, recorder?: Recorder<BTreeNode<K, V>>): { child: BTreeNode<K, V>; heir: K } | undefined {
    const { node, index } = stop;
    const name = named(node.entries[index].key);
    recorder?.recordCase?.('inner key');
    const choices = this.deleteBy === 'predecessor' ? [index, index + 1] : [index + 1, index];
    const at = choices.find((each) => node.children[each].entries.length > this.fewest);
    if (at === undefined) {
      const lines = { code: DELETE, borrow: 3, merge: 4 };
      this.mergeWith(stop, index + 1, `Neither child of ${name} has a key to spare`, lines, recorder);
      return undefined;
    }
    const child = node.children[at];
    const heir = (outermostEntry(child, at === index ? 'right' : 'left') as Entry<K, V>).key;
    const role = at === index ? 'predecessor' : 'successor';
    const sentence = `${nodeName(child)} can spare a key, so ${name} will give way to its ${role}, ${named(heir)}`;
    recorder?.step(atLine(DELETE, 3, sentence, child, node));
    return { child, heir };
  }

  #raise(leaf: Stop<K, V>, { node, index }: Stop<K, V>, recorder?: Recorder<BTreeNode<K, V>>): void {
    const [heir, gone] = [leaf.node.entries[leaf.index], node.entries[index]];
    write(recorder, node, 'entries', node.entries.with(index, heir));
    write(recorder, leaf.node, 'entries', leaf.node.entries.toSpliced(leaf.index, 1));
    this.set('size', this.size - 1, recorder);
    const say = narrator(this.watching(heir.key, recorder), DELETE);
    say?.(3, `${named(heir.key)} moves up into the place of ${named(gone.key)}`, node, leaf.node);
  }
}
