import { compareKeys, keyFromText } from './key.ts';
import type { PlainNode } from './plain.ts';
import { named } from './steps.ts';
import { levels } from './traverse.ts';

export interface Comparison {
  /** The nodes of each forest that differ from their counterpart, or have none. */
  readonly first: PlainNode[];
  readonly second: PlainNode[];
  /** Absent when the forests are equal. */
  readonly firstDifference?: string;
}

type Slots = readonly (PlainNode | null)[];

/** What a forest says at all. Only what both say is compared. */
interface Features {
  /** No node has more than two slots. */
  binary: boolean;
  /** Left and right are told apart: there is an empty slot, or else no lone child whose side is unknown. */
  sides: boolean;
  values: boolean;
  colors: boolean;
}

/** Compares two forests place by place, level by level, so the first difference is the one nearest a root. */
export function compareTrees(first: readonly PlainNode[], second: readonly PlainNode[]): Comparison {
  const shared = sharedFeatures(featuresOf(first), featuresOf(second));
  const differing = { first: [] as PlainNode[], second: [] as PlainNode[] };
  let firstDifference: string | undefined;

  // Two queues in step hold the pairs of nodes whose children are still to be compared.
  const ours: PlainNode[] = [];
  const theirs: PlainNode[] = [];
  const compareSlots = (ourSlots: Slots, theirSlots: Slots, parent?: PlainNode): void => {
    const count = Math.max(ourSlots.length, theirSlots.length);
    for (let slot = 0; slot < count; slot++) {
      const [our, their] = [ourSlots[slot], theirSlots[slot]];
      if (!our && !their) continue;
      const difference = differenceOf(our, their, shared);
      if (our && their) {
        ours.push(our);
        theirs.push(their);
      }
      if (!difference) continue;
      firstDifference ??= `${placeOf(parent, slot, count, shared)} is ${difference[0]} in the tree, but ${difference[1]} in the other`;
      if (our) collect(our, !their, differing.first);
      if (their) collect(their, !our, differing.second);
    }
  };

  const slotsOf = ({ children }: PlainNode): Slots => (shared.sides ? children : children.filter(Boolean));
  compareSlots(first, second);
  for (let at = 0; at < ours.length; at++) compareSlots(slotsOf(ours[at]), slotsOf(theirs[at]), ours[at]);
  return firstDifference ? { ...differing, firstDifference } : differing;
}

function featuresOf(roots: readonly PlainNode[]): Features {
  let [binary, values, colors, emptySlot, loneChild] = [true, false, false, false, false];
  const stack = [...roots];
  for (let node = stack.pop(); node; node = stack.pop()) {
    binary &&= node.children.length <= 2;
    values ||= node.value !== undefined;
    colors ||= node.color !== undefined;
    loneChild ||= node.children.length === 1 && node.children[0] !== null;
    for (const child of node.children) {
      if (child) stack.push(child);
      else emptySlot = true;
    }
  }
  return { binary, values, colors, sides: emptySlot || !loneChild };
}

function sharedFeatures(a: Features, b: Features): Features {
  return {
    binary: a.binary && b.binary,
    sides: a.sides && b.sides,
    values: a.values && b.values,
    colors: a.colors && b.colors,
  };
}

/** What stands in one place on each side, in words, if the two differ. */
function differenceOf(
  our: PlainNode | null | undefined,
  their: PlainNode | null | undefined,
  shared: Features,
): [string, string] | undefined {
  const both = (describe: (node: PlainNode) => string): [string, string] => [
    our ? describe(our) : 'missing',
    their ? describe(their) : 'missing',
  ];
  if (!our || !their || !sameKey(our, their)) return both(({ label }) => named(label));
  if (shared.values && !sameText(our.value ?? '', their.value ?? '')) {
    return both(
      ({ label, value }) => `${named(label)} with ${value === undefined ? 'no value' : `value ${named(value)}`}`,
    );
  }
  if (shared.colors && our.color !== their.color)
    return both(({ label, color }) => `${color ?? 'uncoloured'} ${named(label)}`);
  return undefined;
}

/** A label may say more than its key, as `3 ×2` does. That counts only against a node that could say it too. */
function sameKey(a: PlainNode, b: PlainNode): boolean {
  if (sameText(a.label, b.label)) return true;
  return (a.key === undefined || b.key === undefined) && sameText(a.key ?? a.label, b.key ?? b.label);
}

/** Numbers are equal as numbers, also among the keys of a B-tree node, however the bars are spaced. */
function sameText(a: string, b: string): boolean {
  if (a === b) return true;
  const [ourKeys, theirKeys] = [a, b].map((text) => text.split('|').map((part) => keyFromText(part.trim())));
  return ourKeys.length === theirKeys.length && ourKeys.every((key, at) => compareKeys(key, theirKeys[at]) === 0);
}

function placeOf(parent: PlainNode | undefined, slot: number, count: number, shared: Features): string {
  if (!parent) return count === 1 ? 'The root' : `Root ${slot + 1}`;
  const of = `of ${named(parent.label)}`;
  return shared.binary && shared.sides ? `The ${slot === 0 ? 'left' : 'right'} child ${of}` : `Child ${slot + 1} ${of}`;
}

/** A node with no counterpart takes its whole subtree with it. */
function collect(node: PlainNode, withSubtree: boolean, into: PlainNode[]): void {
  if (!withSubtree) into.push(node);
  else for (const level of levels(node, ({ children }) => children)) for (const below of level) into.push(below);
}
