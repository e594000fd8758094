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
  readonly firstFault?: Fault;
  /** A sentence for each thing that only one of the two says. */
  readonly unchecked: string[];
}

/** The first difference, in parts. */
interface Fault {
  /** In words: "The left child of 4". */
  readonly place: string;
  readonly our?: PlainNode | null;
  readonly their?: PlainNode | null;
  readonly theirParent?: PlainNode;
  /** Present if the keys agree. */
  readonly aspect?: Aspect;
}

/** Something beside its key that a node may say. It is compared only if both forests say it somewhere. */
export interface Aspect {
  /** In the plural: "Colours". */
  readonly title: string;
  /** How to write it in a label: "write them as 2B and 1R". */
  readonly advice?: string;
  of(node: PlainNode): string | undefined;
  /** The node with this aspect, in words. */
  say(node: PlainNode): string;
}

/** The aspect that is a node's value, under the name that its type has for it. */
export function valuesAspect(title: string, noun: string, advice?: string): Aspect {
  return {
    title,
    advice,
    of: ({ value }) => value,
    say: ({ label, value }) => `${named(label)} with ${value === undefined ? `no ${noun}` : `${noun} ${named(value)}`}`,
  };
}

export const VALUES: Aspect = valuesAspect('Values', 'value', 'write them as a=1');
export const COLORS: Aspect = {
  title: 'Colours',
  advice: 'write them as 2B and 1R',
  of: ({ color }) => color,
  say: ({ label, color }) => `${color ?? 'uncoloured'} ${named(label)}`,
};

type Slots = readonly (PlainNode | null)[];

/** What a forest says at all. Only what both say is compared. */
interface Features {
  /** No node has more than two slots. */
  binary: boolean;
  /** Left and right are told apart: there is an empty slot, or else no lone child whose side is unknown. */
  sides: boolean;
  emptySlot?: boolean;
  aspects: readonly Aspect[];
}

/** Compares two forests place by place, level by level, so the first difference is the one nearest a root. */
export function compareTrees(
  first: readonly PlainNode[],
  second: readonly PlainNode[],
  aspects: readonly Aspect[] = [VALUES, COLORS],
): Comparison {
  const [mine, other] = [featuresOf(first, aspects), featuresOf(second, aspects)];
  const shared: Features = {
    binary: mine.binary && other.binary,
    sides: mine.sides && other.sides,
    aspects: mine.aspects.filter((aspect) => other.aspects.includes(aspect)),
  };
  const differing = { first: [] as PlainNode[], second: [] as PlainNode[] };
  let firstFault: Fault | undefined;

  // Two queues in step hold the pairs of nodes whose children are still to be compared.
  const ours: PlainNode[] = [];
  const theirs: PlainNode[] = [];
  const compareSlots = (ourSlots: Slots, theirSlots: Slots, parent?: PlainNode, theirParent?: PlainNode): void => {
    const count = Math.max(ourSlots.length, theirSlots.length);
    for (let slot = 0; slot < count; slot++) {
      const [our, their] = [ourSlots[slot], theirSlots[slot]];
      if (!our && !their) continue;
      const isSame = our?.isText || their?.isText ? Object.is : sameText;
      const hasSameKey = our && their && isSame(our.key ?? our.label, their.key ?? their.label);
      const aspect = hasSameKey
        ? shared.aspects.find((each) => !isSame(each.of(our) ?? '', each.of(their) ?? ''))
        : undefined;
      if (our && their) {
        ours.push(our);
        theirs.push(their);
      }
      if (hasSameKey && !aspect) continue;
      firstFault ??= { place: placeOf(parent, slot, count, shared), our, their, theirParent, aspect };
      if (our) collect(our, !their, differing.first);
      if (their) collect(their, !our, differing.second);
    }
  };

  const slotsOf = ({ children }: PlainNode): Slots => (shared.sides ? children : children.filter(Boolean));
  compareSlots(first, second);
  for (let at = 0; at < ours.length; at++) compareSlots(slotsOf(ours[at]), slotsOf(theirs[at]), ours[at], theirs[at]);
  return {
    ...differing,
    firstFault,
    firstDifference: firstFault && inWords(firstFault),
    unchecked: second.length > 0 ? leftOut(mine, other, aspects) : [],
  };
}

function featuresOf(roots: readonly PlainNode[], offered: readonly Aspect[]): Features {
  let [binary, emptySlot, loneChild] = [true, false, false];
  const said = new Set<Aspect>();
  const stack = [...roots];
  for (let node = stack.pop(); node; node = stack.pop()) {
    binary &&= node.children.length <= 2;
    for (const aspect of offered) if (!said.has(aspect) && aspect.of(node) !== undefined) said.add(aspect);
    loneChild ||= node.children.length === 1 && node.children[0] !== null;
    for (const child of node.children) {
      if (child) stack.push(child);
      else emptySlot = true;
    }
  }
  return { binary, emptySlot, sides: emptySlot || !loneChild, aspects: offered.filter((aspect) => said.has(aspect)) };
}

function leftOut(mine: Features, other: Features, aspects: readonly Aspect[]): string[] {
  const remarks = aspects.flatMap((aspect) => {
    const isMine = mine.aspects.includes(aspect);
    if (isMine === other.aspects.includes(aspect)) return [];
    const why = isMine ? (aspect.advice ?? 'the other tree has none') : 'only the other tree has them';
    return `${aspect.title} were not compared: ${why}.`;
  });
  if (mine.emptySlot && !other.sides) remarks.push('Left and right were not compared: write an empty slot as *.');
  if (other.emptySlot && !mine.sides) remarks.push('Left and right were not compared: only the other tree has them.');
  return remarks;
}

function inWords({ place, our, their, aspect }: Fault): string {
  const [mine, other] = [our, their].map((node) => (!node ? 'missing' : aspect ? aspect.say(node) : named(node.label)));
  return `${place} is ${mine} in the tree, but ${other} in the other`;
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
