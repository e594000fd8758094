import { combo, permute, subset } from '../../core/collections/arrangements.ts';
import { piecesOf, reversalTree, reverse, reverseRecursively } from '../../core/collections/reverse.ts';
import { sameType } from '../../core/collections/sequences.ts';
import { picked } from '../../core/collections/sort.ts';
import { formatBrief } from '../../core/expression/format.ts';
import type { Value } from '../../core/expression/values.ts';
import { walk } from '../../core/trees/walk.ts';
import { chosen } from '../shared/fields/stored.ts';
import { type Answer, Notes, required } from '../shared/reading/notes.ts';
import { printed, readCharactersOrItems, readCount } from '../shared/reading/read.ts';
import { type Drawing, plainDrawing } from '../shared/results/drawing.ts';
import { LABEL_ROOM, type Wiring, wiringOf } from '../shared/results/excerpt.ts';
import { ARRANGEMENTS, type ReverseFields } from './fields.ts';

export interface Arrangements {
  readonly count: number;
  /** Only the first arrangements are listed, each with the first positions that its items came from. */
  readonly listed: readonly { readonly label: string; readonly positions: readonly number[] }[];
  /** Each arrangement has this many items. */
  readonly size: number;
}

export interface ReverseResult {
  readonly printed: string;
  readonly wiring: Wiring;
  readonly arrangements: Arrangements | undefined;
}

const ARRANGERS = { permute, subset, combo } as const;
const MOST_LISTED = 120;
const MOST_POSITIONS = 12;

/** Arranges the positions, so that each result can show where its items came from. */
function arrangementsOf(
  sequence: Iterable<Value>,
  items: readonly Value[],
  fields: ReverseFields,
  notes: Notes,
): Arrangements | undefined {
  const kind = chosen(ARRANGEMENTS, fields.arrangement);
  const size = kind === 'permute' ? items.length : notes.attempt('size', () => readCount(fields.size, 0));
  if (size === undefined) return undefined;
  const all = notes.attempt('arrangement', () => ARRANGERS[kind]([...items.keys()], size));
  if (!all) return undefined;
  const listed = all.slice(0, MOST_LISTED).map((positions) => ({
    label: formatBrief(sameType(sequence, picked(items, positions)) as Value, LABEL_ROOM),
    positions: positions.slice(0, MOST_POSITIONS),
  }));
  return { count: all.length, listed, size };
}

function readItems(fields: ReverseFields, notes: Notes): Iterable<Value> | undefined {
  return notes.read('items', { text: fields.items, readAs: fields.itemsReadAs }, readCharactersOrItems);
}

export function answerReverse(fields: ReverseFields): Answer<ReverseResult> {
  const notes = new Notes();
  const sequence = readItems(fields, notes);
  if (sequence === undefined) return { notes };
  const reversed = fields.method === 'recursive' ? reverseRecursively : reverse;
  const pieces = piecesOf(sequence) as readonly Value[];
  return {
    notes,
    result: {
      printed: printed(reversed(sequence) as Value),
      wiring: wiringOf(pieces, reverse([...pieces.keys()])),
      arrangements: arrangementsOf(sequence, pieces, fields, notes),
    },
  };
}

export function recursionTree(fields: ReverseFields): Drawing {
  const sequence = required((notes) => readItems(fields, notes));
  const root = reversalTree(sequence, (part) => formatBrief(part as Value));
  // The canvas would write a label and its value as 'ab'='ba', which reads as a false equation.
  walk([root], ({ node }) => {
    if (!node) return;
    node.label = `${node.label} → ${node.value}`;
    node.value = undefined;
  });
  return plainDrawing(root);
}
