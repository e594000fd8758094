import { messageOf } from '../core/errors.ts';
import { shortened, withCommas } from '../core/text.ts';
import type { Picture } from '../core/trees/plain.ts';
import type { TreeWrapper } from '../wrappers/protocol.ts';
import { CELL_END, FIELDS, Flag, type FlatTree } from './flat-tree.ts';
import { derivedId, numericId } from './identity.ts';

/** The page never needs more of a text than this; the inspector asks the wrapper for the whole. */
const LONGEST_TEXT = 4_000;
const LONGEST_BADGE = 16;
const LONGEST_EDGE_LABEL = 24;
const LONGEST_CELL = 24;
/** Of all the cells of a node, counting two for each border: about what a canvas holds. */
const MOST_CELL_CHARACTERS = 96;

type Looks = Pick<FlatTree, 'id' | 'text' | 'textStart' | 'picture' | 'distance'>;

export function doubled<Numbers extends Int32Array | Uint16Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** Asks the wrapper how each node looks. Adds colours to `flags`, and what the wrapper throws to `faults`. */
export function describe<Node>(
  nodes: readonly (Node | undefined)[],
  faults: Map<number, string>,
  wrapper: TreeWrapper<Node>,
  { parent, flags, ordinal }: Pick<FlatTree, 'parent' | 'flags' | 'ordinal'>,
): Looks {
  const count = nodes.length;
  const id = new Float64Array(count);
  const textStart = new Uint32Array(FIELDS * count + 1);
  let text = new Uint16Array(8 * count + LONGEST_TEXT);
  let used = 0;
  let field = 0;
  let picture: Picture | undefined;
  let distance: Float64Array | undefined;

  const isBroken = (index: number): boolean => faults.size > 0 && faults.has(index);
  const append = (piece: string): void => {
    const length = Math.min(piece.length, LONGEST_TEXT);
    if (used + length > text.length) text = doubled(text);
    for (let at = 0; at < length; at++) text[used++] = piece.charCodeAt(at);
    textStart[++field] = used;
  };

  for (let index = 0; index < count; index++) {
    const node = nodes[index];
    let label = node === undefined ? '*' : '?';
    let value: string | undefined;
    let badge = '';
    let edgeLabel = '';
    let cells = '';
    let given: number | string | undefined;
    if (node !== undefined) {
      try {
        // Callers without types return numbers, too.
        label = String(wrapper.label(node));
        value = wrapper.value?.(node)?.toString();
        badge = wrapper.badge?.(node)?.toString() ?? '';
        edgeLabel = wrapper.edgeLabel?.(node)?.toString() ?? '';
        cells = packed(wrapper.cells?.(node));
        const color = wrapper.color?.(node);
        if (color) flags[index] |= Flag[color];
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
    append(label);
    append(value ?? '');
    append(isBroken(index) ? '!' : shortened(badge, LONGEST_BADGE));
    append(above < 0 ? '' : shortened(edgeLabel, LONGEST_EDGE_LABEL));
    append(cells);
  }
  return { id, text: text.subarray(0, used), textStart, picture, distance };
}

/** The cells that there is no room for become one last cell, which counts them. */
function packed(cells: readonly string[] | undefined): string {
  if (!cells) return '';
  let text = '';
  for (const [at, cell] of cells.entries()) {
    if (text.length + at > MOST_CELL_CHARACTERS && at < cells.length - 1) {
      return `${text}… ${withCommas(cells.length - at)} more${CELL_END}`;
    }
    text += shortened(String(cell), LONGEST_CELL).replaceAll(CELL_END, ' ') + CELL_END;
  }
  return text;
}
