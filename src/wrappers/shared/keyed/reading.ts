import { InputError } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Recorder } from '../../../core/recorder.ts';
import { counted, shortened, withCommas } from '../../../core/text.ts';
import type { Key } from '../../../core/trees/key.ts';
import { atLine } from '../../../core/trees/steps.ts';
import { type ChildrenOf, levels } from '../../../core/trees/traverse.ts';
import { type KeyList, readKeys } from '../../../formats/keys/key-list.ts';
import type { Outcome, Reading } from '../../../protocol/reading.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { type Argument, answered, conclude, emptyTree, type Operation } from './operations.ts';
import { heightOf } from './report.ts';
import { COMMAS, chosen } from './settings.ts';
import type { KeyedRules, KeyedSpec } from './spec.ts';

/** The list that the tree was built from, or why there is none. */
type Source = Argument | 'long' | 'given';

const HEIGHT = ['for each level, from the root down:', '  count it'];

export function adapted({ adapt }: { readonly adapt?: (key: Key) => Key }, list: KeyList): KeyList {
  return adapt ? { keys: list.keys.map(adapt), values: list.values } : list;
}

export async function rulesOf<Tree, Node>(spec: KeyedSpec<Tree, Node>): Promise<KeyedRules<Tree>> {
  return spec.rules?.() ?? { check: () => [] };
}

/** The operation `height`, on a tree or a forest. */
export function measureHeight<Node>(
  tops: readonly Node[],
  children: ChildrenOf<Node>,
  settings: Settings,
  recorder: Recorder<Node>,
): Outcome {
  if (tops.length === 0) return emptyTree(recorder);
  let levelCount = 0;
  for (const level of levels<Node | null>(null, (node) => (node ? children(node) : tops))) {
    if (level[0])
      recorder.step({
        ...atLine<Node>(HEIGHT, 1, `Level ${++levelCount} has ${counted(level.length, 'node')}`),
        nodes: level as Node[],
      });
  }
  const { count, unit } = heightOf(levelCount, settings);
  return answered(recorder, 'count the levels', `Height in ${unit}s: ${count}`);
}

/** The type's own operations, and the two that every type has. */
export function operationsOf<Tree, Node>(
  spec: KeyedSpec<Tree, Node>,
  settings: Settings,
  source: Source = 'given',
): Operation<Tree, Node>[] {
  const height: Operation<Tree, Node> = {
    name: 'height',
    title: 'Height',
    needs: 'nothing',
    run: (tree, _, recorder) => measureHeight(spec.roots(tree), spec.look.children, settings, recorder),
  };
  const replay: Operation<Tree, Node> = {
    name: 'replay',
    title: 'Replay input',
    transient: true,
    needs: 'nothing',
    run(tree, _, recorder) {
      if (source === 'given') throw new InputError('The input is a finished tree, so there is no building to replay');
      if (source === 'long')
        throw new InputError(`The input is too long to replay: the limit is ${withCommas(LIMITS.replayKeys)} keys`);
      spec.fill(tree, source, { recorder });
      conclude(recorder, 'build the tree from the input', `Replayed ${counted(source.keys.length, 'key')}`);
      return {};
    },
  };
  return [...(spec.operations ?? []), height, replay];
}

export function readingOf<Tree, Node>(
  spec: KeyedSpec<Tree, Node>,
  tree: Tree,
  settings: Settings,
  source: Source,
): Reading<Node> {
  const operations = operationsOf(spec, settings, source);
  const { tables } = spec;
  return {
    roots: () => spec.roots(tree),
    offers: (name) => name !== 'replay' || typeof source === 'object',
    actions: (node) => spec.actions?.(node, tree) ?? [],
    nodesAmong(targets) {
      // An entry of a B-tree node, or the array of a heap, does not say which node it concerns.
      const parts = targets.filter((target) => target !== (tree as unknown));
      return parts.every((part) => 'id' in part) ? (parts as Node[]) : undefined;
    },
    tables: tables && (() => tables(tree)),
    operate(name, text, recorder) {
      const operation = operations.find((candidate) => candidate.name === name);
      if (!operation) throw new InputError(`Unknown operation "${shortened(name)}"`);
      const list = (operation.isOfList && spec.respell?.(text)) || text;
      const { keys, values } = adapted(spec, readKeys(list, chosen(COMMAS, settings)));
      const given = { text, keys, values };
      checkArgument(operation, given);
      return operation.run(tree, given, recorder);
    },
  };
}

export function checkArgument(
  { name, argument, takes, isOptional, example = '5' }: Omit<Operation<never, never>, 'run'>,
  { keys: { length }, text }: Argument,
): void {
  if (!argument && length > 0) throw new InputError(`${name} takes no key, but "${shortened(text.trim())}" follows it`);
  if (!argument || isOptional || (length > 0 && length === (takes ?? length))) return;
  if (takes === 1 && length > 1) throw new InputError(`${name} takes one ${argument}, not ${length}`);
  const wanted =
    argument === 'keys' ? 'a key' : takes === 1 ? `${/^[aeiou]/.test(argument) ? 'an' : 'a'} ${argument}` : argument;
  throw new InputError(`${name} needs ${wanted}, as in: ${name} ${example}`);
}
