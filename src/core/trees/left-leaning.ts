import type { Recorder } from '../recorder.ts';
import { farthest, opposite, type Side } from './binary-node.ts';
import { type Settling, settleLeftLeaning } from './rank-links.ts';
import { isRed, type RedBlackNode, RedBlackTree } from './red-black.ts';
import { atLine, named, narrator, write } from './steps.ts';

const BALANCE = [
  'for each node on the way up:',
  '  if only its right child is red:',
  '    rotate left',
  '  if two reds lie in a line on its left:',
  '    rotate right',
  '  if both children are red: flip colours',
  'colour the root black',
];
const DELETE = [
  'if the root has no red child: colour it red',
  'on the way down to the key:',
  '  going right, past a red left: rotate right',
  '  if the next node is a 2-node:',
  '    flip colours',
  '    borrow, if its sibling is a 3-node',
  'remove the key, or else its neighbour',
  'the neighbour takes the place of the key',
];

interface Listing {
  readonly code: readonly string[];
  readonly line: number;
}

/** The left-leaning red-black tree of Sedgewick and Wayne's Algorithms, 4th edition: a 2-3 tree, as a binary one. */
export class LeftLeaningTree<K, V = undefined> extends RedBlackTree<K, V> {
  protected override readonly settling: Settling = settleLeftLeaning;

  protected override afterInsert(added: RedBlackNode<K, V>, recorder?: Recorder<RedBlackNode<K, V>>): void {
    this.#balanceFrom(added.parent, recorder);
  }

  protected override remove(doomed: RedBlackNode<K, V>, recorder?: Recorder<RedBlackNode<K, V>>): void {
    // The book knows only the successor. To delete by the predecessor, the way down leads to that instead.
    const byPredecessor = this.deleteBy === 'predecessor' && doomed.left && doomed.right;
    const leaf = this.#descendTo(
      byPredecessor ? farthest(doomed.left as RedBlackNode<K, V>, 'right') : doomed,
      recorder,
    );
    const { parent } = leaf;
    if (leaf === doomed) {
      this.spliceOut(leaf, recorder, { code: DELETE, line: 6 });
    } else {
      const role = byPredecessor ? 'predecessor' : 'successor';
      recorder?.step(atLine(DELETE, 6, `${named(leaf.key)} is the ${role} of ${named(doomed.key)}`, leaf, doomed));
      this.spliceOut(leaf, recorder && { write: recorder.write.bind(recorder), step() {} });
      this.supplant(doomed, leaf, recorder);
      write(recorder, leaf, 'color', doomed.color);
      recorder?.step(
        atLine(DELETE, 7, `${named(leaf.key)} takes the place and the colour of ${named(doomed.key)}`, leaf),
      );
    }
    this.#balanceFrom(parent === doomed ? leaf : parent, recorder);
  }

  /** Carries a red node down to the target, or on to its successor. Returns that leaf, which can then go. */
  #descendTo(target: RedBlackNode<K, V>, recorder?: Recorder<RedBlackNode<K, V>>): RedBlackNode<K, V> {
    let node = this.root as RedBlackNode<K, V>;
    if (!isRed(node.left) && !isRed(node.right) && node.left) {
      write(recorder, node, 'color', 'red');
      recorder?.step(atLine(DELETE, 0, `The root ${named(node.key)} has no red child, so colour it red`, node));
    }
    /** The target has been passed, and its successor is sought. */
    let isPast = false;
    for (;;) {
      const goesLeft: boolean = isPast || this.compare(target.key, node.key) < 0;
      if (!goesLeft && isRed(node.left)) node = this.#rotate(node, 'right', { code: DELETE, line: 2 }, recorder);
      if (isPast ? !node.left : node === target && !node.right) return node;
      const side: Side = goesLeft ? 'left' : 'right';
      if (!isRed(node[side]) && !isRed(node[side]?.left ?? null)) node = this.#moveRed(node, side, recorder);
      isPast ||= node === target && !goesLeft;
      node = node[side] as RedBlackNode<K, V>;
    }
  }

  /** Makes the child on that side, or its left child, red. Returns the new top of the subtree. */
  #moveRed(node: RedBlackNode<K, V>, side: Side, recorder?: Recorder<RedBlackNode<K, V>>): RedBlackNode<K, V> {
    const sibling = node[opposite(side)] as RedBlackNode<K, V>;
    recorder?.recordCase?.(`move red ${side}`);
    recorder?.step(
      atLine(DELETE, 3, `The way goes ${side}, to ${named(node[side]?.key)}, which is a 2-node`, node[side]),
    );
    this.#flip(node, { code: DELETE, line: 4 }, recorder);
    if (!isRed(sibling.left)) return node;
    const borrowing = { code: DELETE, line: 5 };
    if (side === 'left') this.#rotate(sibling, 'right', borrowing, recorder);
    const top = this.#rotate(node, side, borrowing, recorder);
    this.#flip(top, borrowing, recorder);
    return top;
  }

  #balanceFrom(from: RedBlackNode<K, V> | null, recorder?: Recorder<RedBlackNode<K, V>>): void {
    const say = narrator(recorder, BALANCE);
    for (let node = from; node; node = node.parent) {
      if (isRed(node.right) && !isRed(node.left)) {
        recorder?.recordCase?.('lean right');
        say?.(1, `Only the right child of ${named(node.key)} is red`, node, node.right);
        node = this.#rotate(node, 'left', { code: BALANCE, line: 2 }, recorder);
      }
      if (node.left && isRed(node.left) && isRed(node.left.left)) {
        recorder?.recordCase?.('two reds');
        say?.(3, `Two red nodes lie in a line to the left of ${named(node.key)}`, node, node.left, node.left.left);
        node = this.#rotate(node, 'right', { code: BALANCE, line: 4 }, recorder);
      }
      if (isRed(node.left) && isRed(node.right)) {
        recorder?.recordCase?.('flip');
        this.#flip(node, { code: BALANCE, line: 5 }, recorder);
      }
    }
    if (!this.root || !isRed(this.root)) return;
    write(recorder, this.root, 'color', 'black');
    say?.(6, `The root must be black, so colour ${named(this.root.key)} black`, this.root);
  }

  /** The riser takes the node's colour, and the node turns red. */
  #rotate(
    node: RedBlackNode<K, V>,
    direction: Side,
    { code, line }: Listing,
    recorder?: Recorder<RedBlackNode<K, V>>,
  ): RedBlackNode<K, V> {
    const riser = this.pivot(node, direction, recorder);
    write(recorder, riser, 'color', node.color);
    write(recorder, node, 'color', 'red');
    recorder?.step(
      atLine(code, line, `Rotate ${direction} at ${named(node.key)}: ${named(riser.key)} moves up`, riser, node),
    );
    return riser;
  }

  #flip(node: RedBlackNode<K, V>, { code, line }: Listing, recorder?: Recorder<RedBlackNode<K, V>>): void {
    const three = [node, node.left, node.right] as RedBlackNode<K, V>[];
    for (const each of three) write(recorder, each, 'color', isRed(each) ? 'black' : 'red');
    recorder?.step(atLine(code, line, `Flip the colours of ${named(node.key)} and its two children`, ...three));
  }
}
