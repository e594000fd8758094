import { InputError } from '../../../core/errors.ts';
import { fieldName } from '../../../core/field-roles.ts';
import type { RegisteredType } from '../../../protocol/registry.ts';
import type { Rules } from '../../../protocol/rules.ts';
import type { Setting, Settings } from '../../../protocol/settings.ts';
import type { TreeType } from '../../../protocol/tree-type.ts';
import { settingsInForce } from '../../shared/settings.ts';
import type { TracedRun } from '../shapes/structure.ts';
import { avlTree, bTree, heap, type LocalRule, redBlackTree, searchTree } from './judge/local-rules.ts';
import type { Keying } from './keys.ts';

/** A tree type by whose rules a program's tree can be judged. */
export interface Standard {
  /** It completes "the rules of …". */
  readonly title: string;
  readonly type: TreeType<unknown>;
  readonly rules: Rules;
  readonly localRule?: LocalRule;
  /** The conventions that the program might follow, the likeliest first. It is right if it keeps to any one throughout. */
  conventions(run: TracedRun, keying: Keying): Settings[];
}

/** A rotation carries an equal key to the other side. */
const EITHER_SIDE: Settings = { duplicates: 'either' };
const WIDEST_GUESS = 32;

function heapKinds({ code }: TracedRun, { isReversed }: Keying): Settings[] {
  const [isMin, isMax] = [/min[-_ ]?(?:heap|pq|priority)/i.test(code), /max[-_ ]?(?:heap|pq|priority)/i.test(code)];
  // A max-heap is often a min-heap of negated keys.
  const kinds = isMin === isMax || isReversed || /heapq/.test(code) ? ['min', 'max'] : [isMin ? 'min' : 'max'];
  return kinds.map((heap) => ({ heap }));
}

/** Books mean different things by "order" and "degree", and `t` is CLRS's minimum degree only if the code doubles it. */
function bTreeOrders({ code, history, settings }: TracedRun): Settings[] {
  if (settings.order !== 'auto') return [{ order: settings.order }];
  const byDegree = (degree: number): Settings => ({ order: String(2 * degree), book: 'clrs' });
  const byOrder = (order: number): Settings => ({ order: String(order) });
  const stated = new Map<string, number>();
  for (const thing of history.things) {
    if (thing.isSequence || (thing.kind === 'variables' && thing.id !== 0)) continue;
    thing.eachWrite(
      (field, value) =>
        Number.isInteger(value) && !stated.has(fieldName(field)) && stated.set(fieldName(field), value as number),
    );
  }
  const statedAs = (...names: string[]): number => names.map((name) => stated.get(name)).find(Boolean) ?? 0;
  const isDoubled = /\b2\s*\*|\*\s*2\b|<<\s*1\b|t\s*\+\s*[\w.]*t\b/.test(code);
  const [degree, keys, order] = [
    statedAs(...(isDoubled ? ['t'] : []), 'mindegree', 'minimumdegree'),
    statedAs('maxkeys'),
    statedAs('order', 'm', 'degree', 'maxchildren', 'maxdegree', 'b', 't'),
  ];
  if (degree > 1) return [byDegree(degree)];
  if (keys > 1) return [byOrder(keys + 1)];
  if (order > 1) return [byOrder(Math.max(3, order)), byOrder(order + 1), byDegree(order), byOrder(2 * order + 1)];
  return Array.from({ length: WIDEST_GUESS - 2 }, (_, at) => byOrder(at + 3));
}

/** What is known of how people write these types. A plug-in is held to its own settings. */
const HABITS: Readonly<Record<string, Pick<Standard, 'title' | 'conventions' | 'localRule'>>> = {
  bst: {
    title: 'a search tree',
    conventions: () => [EITHER_SIDE],
    localRule: searchTree,
  },
  avl: {
    title: 'an AVL tree',
    localRule: avlTree,
    conventions: () => [EITHER_SIDE],
  },
  'red-black': {
    title: 'a red-black tree',
    localRule: redBlackTree,
    conventions: ({ code }) => [
      ...(/flip/i.test(code) ? [{ ...EITHER_SIDE, variant: 'left-leaning' }] : []),
      { ...EITHER_SIDE, variant: 'clrs' },
    ],
  },
  heap: {
    title: 'a heap',
    localRule: heap,
    conventions: heapKinds,
  },
  'b-tree': {
    title: 'a B-tree',
    localRule: bTree,
    conventions: bTreeOrders,
  },
};

/** The defaults, and then each other choice of each convention. */
function conventionsAmong(offered: readonly Setting[]): Settings[] {
  const others = offered.flatMap(({ name, convention, choices = [] }) =>
    convention ? choices.map(({ value }) => ({ [name]: value })) : [],
  );
  return [{}, ...others]
    .slice(0, WIDEST_GUESS)
    .map((given) => ({ ...settingsInForce(offered, given), ...EITHER_SIDE }));
}

export async function standardOf({ id, title, load }: RegisteredType): Promise<Standard> {
  const type = await load();
  const rules = await type.rules?.();
  if (!rules) throw new InputError(`“${title}” has no rules to check a program by. Its wrapper needs the part "rules"`);
  const own = { title: `“${title}”`, conventions: () => conventionsAmong(type.settings ?? []) };
  return { type, rules, ...(Object.hasOwn(HABITS, id) ? HABITS[id] : own) };
}
