// Check judges only a tree that its input spells out. It holds the tree to its type's rules, and a broken rule is a no
// unless the reading was a guess. Otherwise the verdict is built from the reading's gaps, of which a tree that was
// built here always has one.

import type { Offer } from '../core/errors.ts';
import { type Gap, gap } from '../core/gaps.ts';
import type { Check } from '../core/trees/check.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { nodesOf } from '../core/trees/walk.ts';
import { no, type Verdict, yesUnless } from '../core/verdict.ts';
import { readGivenTree } from '../formats/given-tree.ts';
import type { Rules } from '../protocol/rules.ts';
import { FORMAT_SETTING, type Settings } from '../protocol/settings.ts';
import { auditOf, gapsIn, sentencesOf, unlessGuessed } from './account.ts';
import type { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';

/** What was found of one property. */
export interface Finding {
  readonly property: string;
  readonly holds: boolean;
  readonly reason: string;
  /** The type demands it. Any other property is only remarked on. */
  readonly isRule: boolean;
  /** This and `ancestor` are boxes, or -1. */
  readonly offender: number;
  readonly ancestor: number;
}

export interface Checked {
  readonly verdict: Verdict<Finding>;
  readonly findings: readonly Finding[];
  readonly gaps: readonly Gap[];
  /** The input is a bare list, and this reads it as the tree that it spells. */
  readonly asSpelled?: Offer;
}

const OPERATED = gap('built', 'Espalier ran operations on this tree, so it says nothing of a tree of your own.');
const NO_INPUT = gap('missing', 'The input is empty.');
const NO_RULE = gap('missing', 'This type has no rule to hold the tree to. Choose the type that it should be.');

/** `known` are gaps that the reading cannot know of. */
export async function checkTree(tree: LoadedTree, known: readonly Gap[] = []): Promise<Checked> {
  const { work, account, registry } = tree;
  const rules = await tree.wrapper.rules?.();
  const findings = rules ? await findingsOf(tree, rules) : violationsOf(tree);
  const read = gapsIn(await auditOf(account, work.input, known));
  const isEmpty = tree.flattened.tree.count === 0 && rules && work.type !== registry.general;
  const gaps = /\S/.test(work.input)
    ? [
        ...read,
        ...(work.operations.length > 0 && !read.some(isBuilt) ? [OPERATED] : []),
        ...(tree.failure ? [gap('missing', tree.failure)] : []),
        ...(isEmpty || findings.some(({ isRule }) => isRule) ? [] : [NO_RULE]),
      ]
    : [NO_INPUT];
  const broken = findings.find(isBroken);
  const isBare = read.length === 1 && isBuilt(read[0]) && work.operations.length === 0 && account.bareList?.();
  return {
    verdict: broken
      ? unlessGuessed(
          no(`The rule "${broken.property}" is broken.${rules ? remedyFor(tree, rules) : ''}`, broken),
          gaps,
        )
      : yesUnless(sentencesOf(gaps), isEmpty ? 'The tree is empty.' : 'Every rule holds.'),
    // That our own algorithm keeps the rules is no finding.
    findings: gaps.some(isBuilt) ? findings.filter(({ holds, isRule }) => !holds || !isRule) : findings,
    gaps,
    asSpelled: isBare ? rules?.asSpelled : undefined,
  };
}

export function isBroken({ holds, isRule }: Finding): boolean {
  return isRule && !holds;
}

export function isBuilt({ kind }: Gap): boolean {
  return kind === 'built';
}

/** Names a convention under which the tree would keep every rule, such as that of a max-heap. */
function remedyFor({ flattened, wrapper, context: { settings } }: LoadedTree, rules: Rules): string {
  const { roots } = plainCopy(flattened, wrapper);
  const keepsRules = (tried: Settings): boolean => rules.check(roots, tried).every(({ holds, rule }) => holds || !rule);
  // What is wrong may be a stated height, which no convention mends.
  if (keepsRules(settings)) return '';
  for (const { name, title, convention, isPreset, choices = [] } of wrapper.settings ?? []) {
    const choice = convention && !isPreset && choices.find(({ value }) => keepsRules({ ...settings, [name]: value }));
    if (choice)
      return ` It would be right under another convention: ${title} ${choice.title} (${name}=${choice.value}).`;
  }
  return '';
}

async function findingsOf({ flattened, wrapper, context, work, format }: LoadedTree, rules: Rules): Promise<Finding[]> {
  const { roots, boxes } = plainCopy(flattened, wrapper);
  const findingOf = (check: Check, copyOf = (node: PlainNode): PlainNode => node): Finding => {
    const { property, holds, reason, rule, offender, ancestor } = check;
    const boxOf = (node: PlainNode | undefined): number => (node ? boxes.nodes.indexOf(copyOf(node)) : -1);
    return {
      property,
      holds,
      reason,
      isRule: rule !== undefined,
      offender: boxOf(offender),
      ancestor: boxOf(ancestor),
    };
  };
  const findings = rules.check(roots, context.settings).map((check) => findingOf(check));
  if (!rules.checkStated || format === undefined || work.operations.length > 0) return findings;

  // The type works out its own heights as it takes a tree over, so what the input states is read again.
  const given = (await readGivenTree(work.input, context.settings[FORMAT_SETTING], work.extension))?.roots ?? [];
  const written = rules.decode?.(given) ?? given;
  const copyOf = (node: PlainNode): PlainNode => nodesOf(roots)[nodesOf(written).indexOf(node)];
  return [...findings, ...rules.checkStated(written).map((check) => ({ ...findingOf(check, copyOf), isRule: true }))];
}

/** A type with no rules of its own may still say what its tree breaks. */
function violationsOf({ violations }: LoadedTree): Finding[] {
  const rule = { isRule: true, offender: -1, ancestor: -1 };
  if (violations?.length === 0) return [{ ...rule, property: 'Rules', holds: true, reason: 'None is broken' }];
  return violations?.map(({ fault, message }) => ({ ...rule, property: fault, holds: false, reason: message })) ?? [];
}
