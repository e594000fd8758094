import { fieldName, suggests } from '../../../core/field-roles.ts';
import { isThing, type Thing, type Value } from '../trace/thing.ts';
import type { Wording } from '../trace/wording.ts';
import type { Shape } from './shape.ts';

const isSequence = (value: Value | undefined): value is Thing => isThing(value) && value.isSequence;

/** Reads `['a', ['b', [], []], []]`, `('+', 1, ('*', 2, 3))`, `['a', [['b', []]]]` and a game's `[[3, 5], [6, 9]]`. */
export function nestedLists(wording: Wording, hasHeads: boolean): Shape {
  return {
    isNode: isSequence,
    slots(node, time) {
      let items = node.itemsAt(time).slice(hasHeads ? 1 : 0);
      const [only] = items;
      if (hasHeads && items.length === 1 && isSequence(only) && only.itemsAt(time).every(isSequence))
        items = only.itemsAt(time);
      return items.map((item) => ({ value: isSequence(item) && item.at(time).size === 0 ? null : item }));
    },
    look: (node, time) => ({ label: hasHeads ? wording.label(node.at(time).get(0) ?? null, time) : '•' }),
  };
}

/** Reads dicts within dicts, whose keys are the labels, as in a trie. A key that holds no dict may end a word. */
export function nestedTables(wording: Wording): Shape {
  const isEnd = (key: string | number, value: Value): boolean =>
    /^[^\p{L}\p{N}]*$/u.test(String(key)) || (!isThing(value) && suggests('wordEnd', fieldName(key)));
  const isTable = (thing: Thing): boolean => thing.isPlain;
  return {
    isNode: isTable,
    slots: (node, time) =>
      [...node.at(time)]
        .filter(([key, value]) => !isEnd(key, value))
        .map(([key, value]) => {
          if (isThing(value) && isTable(value)) return { value, edge: String(key) };
          return { value: value === null ? String(key) : `${key}: ${wording.value(value, time)}` };
        }),
    look: (node, time, edge) => ({
      label: edge ?? '•',
      color: [...node.at(time)].some(([key, value]) => isEnd(key, value)) ? 'green' : undefined,
    }),
  };
}

/** Reads the mirrors that a tracer makes of what the program's own wrapper class answers. */
export const MIRRORED: Shape = {
  isNode: isSequence,
  slots: (node, time) =>
    node
      .itemsAt(time)
      .slice(3)
      .map((value) => ({ value })),
  look(node, time) {
    const [, label, value] = node.itemsAt(time);
    return { label: typeof label === 'string' ? label : '', value: typeof value === 'string' ? value : undefined };
  },
  original(node, time) {
    const original = node.at(time).get(0);
    return isThing(original) ? original : undefined;
  },
};
