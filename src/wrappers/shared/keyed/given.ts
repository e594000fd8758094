import { InputError, type Offer, type Range } from '../../../core/errors.ts';
import { gap } from '../../../core/gaps.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { ChildrenOf } from '../../../core/trees/traverse.ts';
import { offerOf } from '../../../formats/attempts.ts';
import { readGivenTree } from '../../../formats/given-tree.ts';
import type { Reading } from '../../../protocol/reading.ts';
import type { Violation } from '../../../protocol/rules.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { Context } from '../../../protocol/wrapper.ts';
import { operateOnPlain, PLAIN_OPERATIONS } from '../plain-operations.ts';
import { plainWrapper } from '../plain-wrapper.ts';
import { guarded, refusal, violationsAmong } from './guard.ts';
import { readingOf, rulesOf } from './reading.ts';
import type { KeyedRules, KeyedSpec } from './spec.ts';

const AS_KEYS: Offer = { title: 'Read as a list instead', setting: 'from', value: 'keys' };

/** Reads the input as a tree to start from, or with `asList` if it proves to be none. */
export async function readGiven<Tree, Node>(
  spec: KeyedSpec<Tree, Node>,
  text: string,
  { settings, extension }: Context,
  asList: (list?: string) => Reading<Node> | Promise<Reading<Node>>,
): Promise<Reading<Node>> {
  const rules = await rulesOf(spec);
  const isOpen = settings.from === 'auto';
  const found = await readGivenTree(text, settings.from, extension).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    // A type of words takes any text.
    if (isOpen && (spec.adapt || spec.list) && !/^\s*(?:•|\d+)\(/.test(text)) return undefined;
    throw new InputError(error.message, error.place, error.remedy ?? AS_KEYS);
  });
  if (!found) return asList();
  // These are how an empty tree is exported. Any other text with no nodes, such as `None`, is a key.
  if (isOpen && found.roots.length === 0 && /^(?:null|;|digraph\b.*|flowchart\b.*)$/s.test(text.trim()))
    return { ...(await asList('')), gaps: [], notices: ['Read as an empty tree'], alternatives: [AS_KEYS] };
  if (isOpen && !(rules.isMeant?.(found.roots) ?? found.roots.length === 1)) {
    const reading = await asList();
    const notice = `This reads as ${found.format} too, but as no tree of this type, so it was taken as a list`;
    if (spec.list) return reading;
    const gaps = [gap('guess', `${notice}.`), ...(reading.gaps ?? [])];
    return { ...reading, notices: [notice, ...(reading.notices ?? [])], gaps };
  }

  const roots = rules.decode?.(found.roots) ?? found.roots;
  const guess = rules.settle?.(roots, settings, found.isPositional);
  const violations = violationsAmong(rules.check(roots, settings), (offender) => offender);
  const others = found.alternatives.map(offerOf);
  const about = {
    notices: guess ? [...found.notices, guess] : found.notices,
    leftOut: found.leftOut,
    searchLeftOut: found.searchLeftOut,
    gaps: [...(found.gaps ?? []), ...(guess ? [gap('fitted', `${guess}.`)] : [])],
    format: found.format,
    language: found.language,
    alternatives: violations.length > 0 ? [...mending(spec, rules, roots, settings), ...others, AS_KEYS] : [AS_KEYS],
  };
  if (!rules.plant || violations.some(({ grade }) => grade === 'structure'))
    return { ...(misshapen(roots, violations, settings) as Reading<Node>), ...about };

  const tree = spec.create(settings);
  rules.plant(tree, roots, settings);
  const reading = readingOf(spec, tree, settings, 'given');
  const ranges = rangesOf(reading.roots(), roots, spec.look.children);
  const wrapper = { range: (node: Node) => ranges.get(node) };
  return { ...(violations.length > 0 ? guarded(reading, spec, rules, settings) : reading), ...about, wrapper };
}

/** One setting under which the tree would keep every rule. */
function mending<Tree, Node>(
  spec: KeyedSpec<Tree, Node>,
  rules: KeyedRules<Tree>,
  roots: readonly PlainNode[],
  settings: Settings,
): Offer[] {
  for (const candidate of rules.candidates?.(roots) ?? []) {
    const [name, value] = Object.entries(candidate)[0] ?? [];
    const setting = spec.settings?.find((each) => each.name === name);
    if (!setting || rules.check(roots, { ...settings, ...candidate }).some(({ holds, rule }) => rule && !holds))
      continue;
    const choice = setting.choices?.find((each) => each.value === value)?.title ?? value;
    return [{ title: `It keeps the rules with ${setting.title}: ${choice}`, setting: name, value }];
  }
  return [];
}

/** A tree that the type cannot hold is still drawn, and can be walked. */
function misshapen(
  roots: readonly PlainNode[],
  violations: readonly Violation<PlainNode>[],
  settings: Settings,
): Reading<unknown> {
  return {
    roots: () => roots,
    // These nodes are not the type's own, so none of its parts may be asked about them.
    wrapper: { ...plainWrapper, id: undefined, cells: undefined, roots: undefined },
    violations: () => violations,
    operate(name, argument, recorder) {
      const isWalk = PLAIN_OPERATIONS.some((operation) => operation.name === name && !operation.argument);
      if (!isWalk) throw refusal(name, violations[0] ?? { message: 'This type builds its trees only from a list' });
      return operateOnPlain(roots, name, argument, recorder, settings);
    },
  };
}

/** Pairs each node with the one that it is a copy of. */
function rangesOf<Node>(
  tops: readonly Node[],
  roots: readonly PlainNode[],
  children: ChildrenOf<Node>,
): Map<Node, Range | undefined> {
  const sources = new Map<Node, PlainNode>(tops.map((top, at) => [top, roots[at]]));
  for (const [node, source] of sources) {
    const written = source.children.filter((child) => child !== null);
    for (const [at, child] of children(node).filter(Boolean).entries()) sources.set(child as Node, written[at]);
  }
  return new Map(Array.from(sources, ([node, { range }]) => [node, range]));
}
