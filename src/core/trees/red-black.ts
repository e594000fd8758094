import type { Recorder } from '../recorder.ts';
import { type BinaryNode, opposite, type Side, sideOf } from './binary-node.ts';
import type { LoadOptions, TreeOptions } from './keyed-tree.ts';
import { RED, type Settling, settleRedBlack } from './rank-links.ts';
import { linksOf } from './ranked-keys.ts';
import { SearchTree, type Vacancy } from './search-tree.ts';
import { type Narrator, named, narrator, write } from './steps.ts';

// A plain insertion or deletion comes first, and may break a rule: a red node under a red parent, or a path that is
// one black node short. The fix-up then climbs from that place. Each round either recolours and moves the fault up, or
// rotates and ends it. The cases for the left and the right mirror each other, so each is written once, in terms of a
// side.

type Color = 'red' | 'black';

export interface RedBlackNode<K, V> extends BinaryNode<K, V, RedBlackNode<K, V>> {
  color: Color;
}

const INSERT_FIXUP = [
  'z ← the new node, coloured red',
  'while the parent of z is red:',
  '  case 1, the uncle is red:',
  '    recolour; z ← its grandparent',
  '  case 2, z is an inner grandchild:',
  '    rotate at the parent; go to case 3',
  '  case 3, z is an outer grandchild:',
  '    recolour; rotate at the grandparent',
  'colour the root black',
];
const DELETE_FIXUP = [
  'if the place lost a red node: stop',
  'while x is black and not the root:',
  '  case 1, its sibling w is red:',
  '    recolour; rotate at the parent',
  '  case 2, both children of w are black:',
  '    colour w red; x ← its parent',
  '  case 3, only the near child of w is red:',
  '    recolour; rotate at w',
  '  case 4: recolour; rotate at parent; stop',
  'colour x black',
];

/** An empty slot is black. */
export function isRed<K, V>(node: RedBlackNode<K, V> | null): boolean {
  return node?.color === 'red';
}

/** A red-black tree by the algorithms and case numbers of Cormen, Leiserson, Rivest and Stein, chapter 13. */
export class RedBlackTree<K, V = undefined> extends SearchTree<K, V, RedBlackNode<K, V>> {
  /** Narrows `duplicates` to the choices that survive rotations. */
  constructor(options?: TreeOptions<K>) {
    super(options);
  }

  protected readonly settling: Settling = settleRedBlack;

  override load(keys: readonly K[], options: LoadOptions<K, V, RedBlackNode<K, V>> = {}): this {
    if (options.recorder) return super.load(keys, options);
    const { nodes, links } = this.loadRanked(keys, options, (ranked) => linksOf(ranked, this.settling));
    for (let rank = 0; rank < nodes.length; rank++) nodes[rank].color = links.mark(rank + 1) === RED ? 'red' : 'black';
    return this;
  }

  protected createNode(id: number, key: K, value: V | undefined): RedBlackNode<K, V> {
    return { id, key, value, count: 1, left: null, right: null, parent: null, color: 'red' };
  }

  /** The two trade colours, so that the removed node carries the colour that the tree has lost. */
  protected override inherit(
    heir: RedBlackNode<K, V>,
    node: RedBlackNode<K, V>,
    recorder?: Recorder<RedBlackNode<K, V>>,
  ): string {
    const lost = heir.color;
    write(recorder, heir, 'color', node.color);
    write(recorder, node, 'color', lost);
    return `, and takes its colour, ${heir.color}`;
  }

  protected override afterInsert(added: RedBlackNode<K, V>, recorder?: Recorder<RedBlackNode<K, V>>): void {
    const say = narrator(recorder, INSERT_FIXUP);
    let node = added;
    // A red parent is never the root, so there is a grandparent.
    while (node.parent?.parent && isRed(node.parent)) {
      let parent = node.parent;
      const grandparent = node.parent.parent;
      const side = sideOf(parent);
      const uncle = grandparent[opposite(side)];
      const clash = say && `${named(node.key)} and its parent ${named(parent.key)} are both red`;
      if (uncle && isRed(uncle)) {
        recorder?.recordCase?.('red uncle');
        say?.(2, `Case 1: ${clash}, and so is the uncle ${named(uncle.key)}`, node, parent, uncle);
        write(recorder, parent, 'color', 'black');
        write(recorder, uncle, 'color', 'black');
        write(recorder, grandparent, 'color', 'red');
        say?.(
          3,
          `Colour ${named(parent.key)} and ${named(uncle.key)} black, and ${named(grandparent.key)} red`,
          grandparent,
          parent,
          uncle,
        );
        node = grandparent;
        continue;
      }
      if (sideOf(node) !== side) {
        recorder?.recordCase?.('zigzag');
        say?.(4, `Case 2: ${clash}, the uncle is black, and they form a zigzag`, node, parent);
        node = parent;
        parent = this.pivot(node, side, recorder);
        say?.(5, `Rotate ${side} at ${named(node.key)}, which puts the two red nodes in a line`, parent, node);
      }
      recorder?.recordCase?.('line');
      say?.(
        6,
        `Case 3: red ${named(node.key)} and red ${named(parent.key)} are in a line, and the uncle is black`,
        node,
        parent,
      );
      this.#tradeAndRotate(grandparent, opposite(side), recorder, say, 7);
    }
    if (node.parent && node === added) {
      say?.(
        1,
        `The new node is red and its parent ${named(node.parent.key)} is black, so no rule is broken`,
        node,
        node.parent,
      );
    } else if (this.root && isRed(this.root)) {
      write(recorder, this.root, 'color', 'black');
      say?.(8, `The root must be black, so colour ${named(this.root.key)} black`, this.root);
    }
  }

  protected override afterDelete(
    vacancy: Vacancy<RedBlackNode<K, V>>,
    removed: RedBlackNode<K, V>,
    recorder?: Recorder<RedBlackNode<K, V>>,
  ): void {
    const say = narrator(recorder, DELETE_FIXUP);
    let { parent, side } = vacancy;
    if (isRed(removed)) {
      say?.(0, 'The place that emptied held a red node, so every path keeps its black nodes', parent);
      return;
    }
    // `short` is x, the top of the subtree whose paths lack one black node.
    let short = parent ? parent[side] : this.root;
    while (parent && !isRed(short)) {
      say?.(1, `Paths to the ${side} of ${named(parent.key)} are one black node short`, short, parent);
      if (this.#borrowBlack(parent, side, recorder)) return;
      short = parent;
      side = sideOf(short);
      parent = short.parent;
    }
    if (short && isRed(short)) {
      write(recorder, short, 'color', 'black');
      say?.(9, `${named(short.key)} is red, so colouring it black makes up for the lost black node`, short);
    } else if (short) {
      say?.(9, `${named(short.key)} is the root, so all paths are equally short and nothing is left to fix`, short);
    }
  }

  /** One round of the four cases. False if the shortage has only moved up to `parent`. */
  #borrowBlack(parent: RedBlackNode<K, V>, side: Side, recorder?: Recorder<RedBlackNode<K, V>>): boolean {
    const say = narrator(recorder, DELETE_FIXUP);
    const far = opposite(side);
    // The other side has a black node more, so it is never empty.
    const currentSibling = () => parent[far] as RedBlackNode<K, V>;
    let sibling = currentSibling();
    if (isRed(sibling)) {
      recorder?.recordCase?.('red sibling');
      say?.(2, `Case 1: the sibling ${named(sibling.key)} is red`, sibling);
      this.#tradeAndRotate(parent, side, recorder, say, 3);
      sibling = currentSibling();
    }
    if (!isRed(sibling.left) && !isRed(sibling.right)) {
      recorder?.recordCase?.('black nephews');
      say?.(4, `Case 2: the sibling ${named(sibling.key)} is black and has no red child`, sibling);
      write(recorder, sibling, 'color', 'red');
      say?.(
        5,
        `Colour ${named(sibling.key)} red, which moves the shortage up to ${named(parent.key)}`,
        parent,
        sibling,
      );
      return false;
    }
    if (!isRed(sibling[far])) {
      recorder?.recordCase?.('near nephew');
      say?.(
        6,
        `Case 3: the sibling ${named(sibling.key)} is black, and only its near child is red`,
        sibling,
        sibling[side],
      );
      this.#tradeAndRotate(sibling, far, recorder, say, 7);
      sibling = currentSibling();
    }
    const nephew = sibling[far] as RedBlackNode<K, V>;
    recorder?.recordCase?.('far nephew');
    say?.(
      8,
      `Case 4: the sibling ${named(sibling.key)} is black, and its far child ${named(nephew.key)} is red`,
      sibling,
      nephew,
    );
    write(recorder, nephew, 'color', 'black');
    say?.(8, `Colour ${named(nephew.key)} black`, nephew);
    this.#tradeAndRotate(parent, side, recorder, say, 8);
    return true;
  }

  /** Every case that recolours and rotates does the same: the node and its rising child trade colours first. */
  #tradeAndRotate(
    node: RedBlackNode<K, V>,
    direction: Side,
    recorder: Recorder<RedBlackNode<K, V>> | undefined,
    say: Narrator<RedBlackNode<K, V>>,
    line: number,
  ): void {
    const riser = node[opposite(direction)] as RedBlackNode<K, V>;
    const { color } = riser;
    if (color !== node.color) {
      write(recorder, riser, 'color', node.color);
      write(recorder, node, 'color', color);
      say?.(line, `Colour ${named(riser.key)} ${riser.color} and ${named(node.key)} ${color}`, riser, node);
    }
    this.pivot(node, direction, recorder);
    say?.(line, `Rotate ${direction} at ${named(node.key)}: ${named(riser.key)} moves up`, riser, node);
  }
}
