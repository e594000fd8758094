import { blockAt, rowWidthOf } from './blocks.ts';
import { isRow, type LayoutInput, levelGapOf, siblingGapOf, sizeOf } from './footprint.ts';
import { type Contour, extentOf, type Join } from './layouts/contour.ts';
import type { Block } from './layouts/plan.ts';
import { LAYOUTS } from './layouts/registry.ts';
import type { Branch } from './opening.ts';
import type { Size } from './projection.ts';
import { Kind, VisibleTreeBuilder } from './visible-tree.ts';

/** The item that is being measured. The one before it stands for its parent. */
const ITEM = 1;

/** Tells the least size that a forest of branches would be laid out in. It works out each branch only once. */
export class Gauge {
  readonly #join: Join;
  readonly #input: LayoutInput;
  readonly #siblingGap: number;
  readonly #levelGap: number;
  readonly #contours = new Map<Branch, Contour>();
  /** These are the blocks of the open nodes that have no rows, by box. */
  readonly #blocks = new Map<number, Block>();

  constructor(looks: Omit<LayoutInput, 'visible'>) {
    this.#input = { ...looks, visible: new VisibleTreeBuilder(ITEM + 1).finish(false) };
    this.#join = LAYOUTS[looks.style.layout].join;
    this.#siblingGap = siblingGapOf(this.#input);
    this.#levelGap = levelGapOf(this.#input);
  }

  sizeOf(roots: readonly Branch[]): Size {
    const contours = roots.map((root) => this.#contourOf(root, undefined));
    const { across, along } = extentOf(this.#join, contours, this.#levelGap);
    const breadth = across - this.#siblingGap;
    return this.#input.style.horizontal ? { width: along, height: breadth } : { width: breadth, height: along };
  }

  #contourOf(branch: Branch, above: Branch | undefined): Contour {
    // Under a gap, or under nothing, a node has no edge label and no side.
    const isUnderNode = above !== undefined && above.kind === Kind.open;
    const known = isUnderNode && this.#contours.get(branch);
    if (known) return known;

    const input = this.#input;
    const children: Contour[] = [];
    let rowsWidth = 0;
    let rowsHeight = 0;
    for (let at = 0; at < branch.below.length; at++) {
      const child = branch.below[at];
      if (input.style.cards && isRow(input, this.#itemFor(child, branch.kind === Kind.open))) {
        const { width, height } = sizeOf(input, ITEM);
        rowsWidth = Math.max(rowsWidth, rowWidthOf(input, ITEM, width));
        rowsHeight += height;
      } else children.push(this.#contourOf(child, branch));
    }
    const isLasting = isUnderNode && branch.kind === Kind.open && rowsHeight === 0;
    let block = isLasting && this.#blocks.get(branch.box);
    if (!block) {
      const { width, height } = sizeOf(input, this.#itemFor(branch, isUnderNode));
      block = blockAt(input, ITEM, Math.max(width, rowsWidth), height + rowsHeight, this.#siblingGap);
      if (isLasting) this.#blocks.set(branch.box, block);
    }
    const contour = this.#join(block, children, this.#levelGap, above === undefined);
    if (isUnderNode) this.#contours.set(branch, contour);
    return contour;
  }

  #itemFor({ kind, box, hidden, skipped }: Branch, isUnderNode: boolean): number {
    const { visible } = this.#input;
    visible.kind[ITEM] = kind;
    visible.box[ITEM] = box;
    visible.hidden[ITEM] = hidden;
    visible.skipped[ITEM] = skipped;
    visible.parent[ITEM] = isUnderNode ? 0 : -1;
    return ITEM;
  }
}
