import type { Field } from '../trace/thing.ts';
import * as names from './names.ts';
import type { Group } from './roles.ts';

const { bare } = names;
const SIDES = ['left', 'middle', 'right'] as const;

/** What the fields of a group are for, beside holding children. */
export interface Plan extends Partial<Record<'color' | 'height' | 'balance' | 'end' | 'count' | 'leaf', Field>> {
  /** The fields that could be the label, the likeliest first. */
  readonly labels: readonly Field[];
  /** The fields of the left, perhaps the middle, and the right child. */
  readonly sides: readonly (Field | undefined)[];
  /** The fields of the two ends of the stretch that a node stands for, as in a segment tree. */
  readonly span?: readonly Field[];
}

export function planOf({ usages, roles }: Group): Plan {
  const others = [...usages.keys()].filter((field) => !roles.has(field) && !names.PARENT.test(bare(field)));
  const named = (pattern: RegExp): Field | undefined => others.find((field) => pattern.test(bare(field)));
  const rank = (field: Field): number => names.LABELS.indexOf(bare(field)) + 1 || names.LABELS.length + 1;
  const [left, middle, right] = SIDES.map((side) => [...roles].find(([, role]) => role === side)?.[0]);
  const ends = [named(names.SPAN_START), named(names.SPAN_END)].filter((field) => field !== undefined);
  const span = ends.length === 2 ? ends : undefined;
  const isBinary = (left ?? right) !== undefined && middle === undefined;
  const uses = {
    color: named(names.COLOR),
    height: named(names.HEIGHT),
    balance: named(names.BALANCE),
    leaf: named(names.LEAF),
    end: isBinary || span ? undefined : named(names.WORD_END),
  };
  const isLabel = (field: Field): boolean => {
    if ([...Object.values(uses), ...(span ?? [])].includes(field) || names.UPKEEP.test(bare(field))) return false;
    const { hasPlainValue, hasCollection } = usages.get(field) ?? {};
    return hasPlainValue || hasCollection || names.LABELS.includes(bare(field));
  };
  return {
    ...uses,
    span,
    count: named(names.KEY_COUNT),
    labels: others.filter(isLabel).sort((a, b) => rank(a) - rank(b)),
    sides: middle === undefined ? [left, right] : [left, middle, right],
  };
}
