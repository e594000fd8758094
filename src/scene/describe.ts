import { messageOf } from '../core/errors.ts';
import { shortened, withCommas } from '../core/text.ts';
import { isNodeColor } from '../core/trees/plain.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import { isColorText } from './colors.ts';
import { CELL_END, FIELDS, Flag, type FlatTree } from './flat-tree.ts';
import { derivedId, numericId } from './identity.ts';

/** The page never needs more of a text than this; the inspector asks the wrapper for the whole. */
const LONGEST_TEXT = 4_000;
const LONGEST_BADGE = 16;
const LONGEST_EDGE_LABEL = 24;
const LONGEST_CELL = 24;
/** Of all the cells of a node, counting two for each border: about what a canvas holds. */
const MOST_CELL_CHARACTERS = 96;

/** The badge of a node that has several parents. */
const SHARED = 'shared';

const LOOK_FLAGS = Flag.hasValue | Flag.red | Flag.black | Flag.green;

type Looks = Pick<FlatTree, 'id' | 'text' | 'textStart' | 'picture' | 'distance' | 'fills' | 'tags'>;

export function doubled<Numbers extends Int32Array | Uint16Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** The texts of a flat tree, field after field. */
class Texts {
  units: Uint16Array;
  used = 0;
  readonly starts: Uint32Array;

  constructor(count: number) {
    // Memory that is never written costs nothing, and growing costs a copy.
    this.units = new Uint16Array(20 * count + LONGEST_TEXT);
    this.starts = new Uint32Array(FIELDS * count + 1);
  }

  /** Returns where it ends. */
  add(piece: string): number {
    const length = Math.min(piece.length, LONGEST_TEXT);
    if (this.used + length > this.units.length) this.units = doubled(this.units);
    const { units, used } = this;
    for (let at = 0; at < length; at++) units[used + at] = piece.charCodeAt(at);
    this.used += length;
    return this.used;
  }

  /** The cells that there is no room for become one last cell, which counts them. */
  addCells(cells: readonly string[]): number {
    const start = this.used;
    for (let at = 0; at < cells.length; at++) {
      if (this.used - start + at > MOST_CELL_CHARACTERS && at < cells.length - 1)
        return this.add(`… ${withCommas(cells.length - at)} more${CELL_END}`);
      const cell = shortened(String(cells[at]), LONGEST_CELL);
      this.add(cell.includes(CELL_END) ? cell.replaceAll(CELL_END, ' ') : cell);
      this.add(CELL_END);
    }
    return this.used;
  }

  /** Takes over those of the boxes `from` up to `to` of another tree, for the boxes from `index` on. */
  copy({ text, textStart }: FlatTree, from: number, to: number, index: number): void {
    const stretch = text.subarray(textStart[FIELDS * from], textStart[FIELDS * to]);
    while (this.used + stretch.length > this.units.length) this.units = doubled(this.units);
    this.units.set(stretch, this.used);
    const [shift, gap] = [this.used - textStart[FIELDS * from], FIELDS * (index - from)];
    for (let field = FIELDS * from + 1; field <= FIELDS * to; field++)
      this.starts[field + gap] = textStart[field] + shift;
    this.used += stretch.length;
  }
}

/** Asks the wrapper how each node looks, but for the subtrees that are `copied`. Adds colours to `flags`, and what the wrapper throws to `faults`. */
export function describe<Node>(
  nodes: readonly (Node | undefined)[],
  faults: Map<number, string>,
  wrapper: TreeWrapper<Node>,
  { parent, flags, ordinal, shared }: Pick<FlatTree, 'parent' | 'flags' | 'ordinal'> & { shared?: ReadonlySet<number> },
  copied?: { readonly tree: FlatTree; readonly boxes: ReadonlyMap<number, number> },
): Looks {
  const count = nodes.length;
  const id = new Float64Array(count);
  const texts = new Texts(count);
  const { starts } = texts;
  let picture = copied?.tree.picture;
  let distance: Float64Array | undefined;
  const fills: string[] = [];
  const tags = new Map<number, string>();

  const isBroken = (index: number): boolean => faults.size > 0 && faults.has(index);

  for (let index = 0; index < count; index++) {
    const top = copied?.boxes.get(index);
    if (copied && top !== undefined) {
      const { tree } = copied;
      const end = tree.end[top];
      texts.copy(tree, top, end, index);
      id.set(tree.id.subarray(top, end), index);
      for (let box = top; box < end; box++) flags[index + box - top] |= tree.flags[box] & LOOK_FLAGS;
      for (const [box, tag] of tree.tags ?? []) if (box >= top && box < end) tags.set(index + box - top, tag);
      for (let box = top; tree.fills && box < end; box++) {
        const fill = tree.fills[box];
        if (fill) fills[index + box - top] = fill;
      }
      index += end - top - 1;
      continue;
    }
    const node = nodes[index];
    let label = node === undefined ? '*' : '?';
    let value: string | undefined;
    let badge = '';
    let edgeLabel = '';
    let cells: readonly string[] | undefined;
    let given: number | string | undefined;
    if (node !== undefined) {
      try {
        // Callers without types return numbers, too.
        const named: unknown = wrapper.label(node);
        if (named === undefined) faults.set(index, "The wrapper's label is undefined");
        else label = String(named);
        value = wrapper.value?.(node)?.toString();
        const tag = wrapper.tag?.(node);
        if (tag) tags.set(index, shortened(tag, LONGEST_EDGE_LABEL));
        badge = wrapper.badge?.(node)?.toString() ?? '';
        edgeLabel = wrapper.edgeLabel?.(node)?.toString() ?? '';
        cells = wrapper.cells?.(node);
        const color = wrapper.color?.(node);
        if (isNodeColor(color)) flags[index] |= Flag[color];
        else if (color && isColorText(color)) fills[index] = color;
        else if (color) faults.set(index, `The wrapper's colour "${shortened(String(color))}" is no CSS colour`);
        if (shared?.has(index)) badge = `${shortened(badge, LONGEST_BADGE - SHARED.length - 1)} ${SHARED}`.trim();
        if (index === 0) picture = wrapper.picture?.(node);
        if (!isBroken(index)) given = wrapper.id?.(node);
      } catch (error) {
        faults.set(index, `The wrapper failed: ${messageOf(error)}`);
      }
    }
    const above = parent[index];
    const place = 4 * ordinal[index] + (flags[index] & (Flag.left | Flag.right));
    id[index] = given === undefined ? derivedId(above < 0 ? 0 : id[above], place) : numericId(given);
    if (value !== undefined) flags[index] |= Flag.hasValue;
    if (picture === 'phylogeny' && above >= 0) {
      // Some methods give negative lengths, which cannot be drawn.
      const length = Number(value);
      const isDrawn = length > 0 && length < Infinity;
      if (isDrawn) distance ??= new Float64Array(count);
      if (distance) distance[index] = distance[above] + (isDrawn ? length : 0);
    }
    const field = FIELDS * index;
    starts[field + 1] = texts.add(label);
    starts[field + 2] = value ? texts.add(value) : texts.used;
    starts[field + 3] = isBroken(index)
      ? texts.add('!')
      : badge
        ? texts.add(shortened(badge, LONGEST_BADGE))
        : texts.used;
    starts[field + 4] = edgeLabel && above >= 0 ? texts.add(shortened(edgeLabel, LONGEST_EDGE_LABEL)) : texts.used;
    starts[field + 5] = cells ? texts.addCells(cells) : texts.used;
  }
  return {
    id,
    text: texts.units.subarray(0, texts.used),
    textStart: starts,
    picture,
    distance,
    fills: fills.length > 0 ? fills : undefined,
    tags: tags.size > 0 ? tags : undefined,
  };
}
