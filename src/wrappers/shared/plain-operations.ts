import { InputError } from '../../core/errors.ts';
import type { Recorder } from '../../core/recorder.ts';
import { counted, shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named, narrator } from '../../core/trees/steps.ts';
import { type Traversal, traverse } from '../../core/trees/traverse.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { quotedKey, readKeys } from '../../formats/keys/key-list.ts';
import type { Outcome } from '../../protocol/reading.ts';
import type { Settings } from '../../protocol/settings.ts';
import type { OperationSpec } from '../../protocol/tree-type.ts';
import { answered, emptyTree, TRAVERSAL_TITLES } from './keyed/operations.ts';
import { checkArgument, measureHeight } from './keyed/reading.ts';
import { wordList } from './keyed/wording.ts';

const TWO_LABELS = { argument: 'two labels', example: 'a "b c"' };
const CLIMB = [
  'find the two nodes',
  'until they meet:',
  '  the deeper one goes up to its parent',
  'they meet at the lowest common ancestor',
  'the path goes up to it, then down',
];

/** What can be asked of a tree of any shape. */
export const PLAIN_OPERATIONS: readonly OperationSpec[] = [
  ...(['preorder', 'postorder', 'inorder', 'levelorder'] as const).map((name) => ({
    name,
    title: TRAVERSAL_TITLES[name],
    needsSides: name === 'inorder',
  })),
  { name: 'height', title: 'Height' },
  { name: 'lca', title: 'Lowest common ancestor', ...TWO_LABELS },
  { name: 'path', title: 'Path between two nodes', ...TWO_LABELS },
];

export function operateOnPlain(
  roots: readonly PlainNode[],
  name: string,
  text: string,
  recorder: Recorder<PlainNode>,
  settings: Settings,
): Outcome {
  const operation = PLAIN_OPERATIONS.find((each) => each.name === name);
  if (!operation) throw new InputError(`Unknown operation "${shortened(name)}"`);
  const given = { text, ...readKeys(text) };
  checkArgument({ ...operation, takes: 2 }, given);
  if (roots.length === 0) return emptyTree(recorder);
  if (name === 'height') return measureHeight(roots, (node) => node.children, settings, recorder);
  if (!operation.argument) return walked(roots, name as Traversal, recorder);
  const labels = given.keys.map((key, at) =>
    given.values[at] === undefined ? String(key) : `${key}=${given.values[at]}`,
  );
  return related(roots, labels, name === 'path', recorder);
}

function wordOf({ label }: PlainNode): string {
  return label === '' ? '·' : quotedKey(label);
}

function walked(roots: readonly PlainNode[], order: Traversal, recorder: Recorder<PlainNode>): Outcome {
  // A forest is walked as the children of a root that outputs nothing.
  const top: PlainNode = { label: '', children: [...roots] };
  const words = traverse(
    top,
    order,
    { children: (node) => node.children, items: (node) => (node === top ? [] : [[wordOf(node)]]) },
    recorder,
  );
  const outcome = answered(recorder, 'visit every node', `${TRAVERSAL_TITLES[order]}: ${wordList(words)}`);
  const isSideless =
    order === 'inorder' && nodesOf(roots).some(({ children }) => children.length > 2 || children.length === 1);
  return isSideless
    ? { ...outcome, notices: ['Where a node has no left and right, it comes after its first child'] }
    : outcome;
}

function related(
  roots: readonly PlainNode[],
  labels: readonly string[],
  wantsPath: boolean,
  recorder: Recorder<PlainNode>,
): Outcome {
  const nodes = nodesOf(roots);
  const parents = new Map<PlainNode | null, PlainNode>();
  for (const node of nodes) for (const child of node.children) parents.set(child, node);
  const notices: string[] = [];
  const [first, second] = labels.map((label) => {
    const found = nodes.filter((node) => node.label === label || node.label.replace(/^−/, '-') === label);
    if (found.length === 0) throw new InputError(`No node has the label ${named(label)}`);
    if (found.length > 1)
      notices.push(`${counted(found.length, 'node')} have the label ${named(label)}: the first was taken`);
    const line = found.slice(0, 1);
    for (const node of line) if (parents.has(node)) line.push(parents.get(node) as PlainNode);
    return line;
  });
  const pair = labels.map(named).join(' and ');
  const say = narrator(recorder, CLIMB);
  say?.(0, `Start at ${pair}`, first[0], second[0]);
  if (first.at(-1) !== second.at(-1)) return { notices: [...notices, `${pair} are in different trees`] };

  let [up, down] = [0, 0];
  while (first[up] !== second[down]) {
    const [from, to, other] =
      first.length - up >= second.length - down
        ? [first[up], first[++up], second[down]]
        : [second[down], second[++down], first[up]];
    say?.(2, `Go up from ${named(from.label)} to ${named(to.label)}`, to, other);
  }
  const path = [...first.slice(0, up + 1), ...second.slice(0, down).reverse()];
  const result = wantsPath
    ? `Path of ${counted(up + down, 'edge')}: ${wordList(path.map(wordOf))}`
    : `Lowest common ancestor of ${pair}: ${wordOf(first[up])}`;
  recorder.step({
    sentence: shortened(result, 160),
    code: CLIMB,
    line: wantsPath ? 4 : 3,
    nodes: wantsPath ? path : [first[up]],
  });
  return { result, notices };
}
