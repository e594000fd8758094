import { LIMITS } from '../../../core/limits.ts';
import type { Recorder } from '../../../core/recorder.ts';
import { counted, shortened, withCommas } from '../../../core/text.ts';
import { BulkSearchTree } from '../../../core/trees/bulk-bst.ts';
import type { Key } from '../../../core/trees/key.ts';
import type { Entry, Insertion, KeyedTree } from '../../../core/trees/keyed-tree.ts';
import { atLine } from '../../../core/trees/steps.ts';
import { type Traversal, traverse, type Walkable } from '../../../core/trees/traverse.ts';
import type { KeyList } from '../../../formats/keys/key-list.ts';
import type { Outcome } from '../../../protocol/reading.ts';
import type { OperationSpec } from '../../../protocol/tree-type.ts';
import { entryName, Repeats, Tally, wordList } from './wording.ts';

export type TreeOfKeys<Node> = KeyedTree<Key, string, Node>;

/** What follows the name of an operation, as keys and as it was typed. */
export interface Argument extends KeyList {
  readonly text: string;
}

export interface Operation<Tree, Node> extends OperationSpec {
  /** How many keys its argument has. Default: one or more. */
  readonly takes?: number;
  /** Of the type's rules, it relies on none, or only on the order of the keys. Default: on all. */
  readonly needs?: 'nothing' | 'order';
  run(tree: Tree, given: Argument, recorder: Recorder<Node>): Outcome | Promise<Outcome>;
}

export const TRAVERSAL_TITLES: Record<Traversal, string> = {
  inorder: 'In-order',
  preorder: 'Pre-order',
  postorder: 'Post-order',
  levelorder: 'Level order',
};

/** What an operation that `edits` hands to its structure, which builds no step when it is given no recorder. */
export function unlessIdle<Node>(recorder: Recorder<Node>): Recorder<Node> | undefined {
  return recorder.isIdle ? undefined : recorder;
}

/** A last step that sums up the ones before it. */
export function conclude<Node>(recorder: Recorder<Node>, work: string, sentence: string): void {
  recorder.step(atLine([work, 'report the result'], 1, shortened(sentence, 160)));
}

/** Ends an operation with its answer. */
export function answered<Node>(recorder: Recorder<Node>, work: string, result: string): Outcome {
  conclude(recorder, work, result);
  return { result };
}

export function emptyTree<Node>(recorder: Recorder<Node>): Outcome {
  const notice = 'The tree is empty';
  recorder.step(atLine(['if there is no root: stop'], 0, notice));
  return { notices: [notice] };
}

function absentKeys(absent: Tally): string[] {
  if (absent.count === 0) return [];
  return [
    absent.count === 1
      ? `${absent} is not in the tree`
      : `${counted(absent.count, 'key')} are not in the tree: ${absent}`,
  ];
}

/** An operation with no argument that answers with one entry, or finds the tree empty. */
export function pickOperation<Tree, Node>(
  name: string,
  title: string,
  answer: string,
  pick: (tree: Tree, recorder: Recorder<Node>) => Entry<Key, string> | undefined,
): Operation<Tree, Node> {
  return {
    name,
    title,
    run(tree, _, recorder) {
      const entry = pick(tree, recorder);
      return entry ? { result: `${answer}: ${entryName(entry)}` } : emptyTree(recorder);
    },
  };
}

/** Insert, delete, search, min and max. A structure that `loadsAsInserted` gives the same tree for a list either way. */
export function keyOperations<Node>(loadsAsInserted: boolean = true): Operation<TreeOfKeys<Node>, Node>[] {
  const edit = { argument: 'keys', edits: true, hasButton: true, isOfList: true };
  return [
    { name: 'insert', title: 'Insert', ...edit, run: (...given) => insertKeys(...given, loadsAsInserted) },
    { name: 'delete', title: 'Delete', ...edit, run: deleteKeys },
    { name: 'search', title: 'Search', argument: 'keys', hasButton: true, needs: 'order', run: searchKeys },
    { ...pickOperation('min', 'Minimum', 'Minimum', (tree, recorder) => tree.min(recorder)), needs: 'order' },
    { ...pickOperation('max', 'Maximum', 'Maximum', (tree, recorder) => tree.max(recorder)), needs: 'order' },
  ];
}

/** An operation that lists words as it goes. */
export function listOperation<Tree extends { root: Node | null }, Node>(
  order: Traversal,
  list: (root: Node, tree: Tree, recorder: Recorder<Node>) => Iterable<string>,
): Operation<Tree, Node> {
  const title = TRAVERSAL_TITLES[order];
  return {
    name: order,
    title,
    needs: 'nothing',
    run(tree, _, recorder) {
      if (!tree.root) return emptyTree(recorder);
      return answered(recorder, 'visit every node', `${title}: ${wordList(list(tree.root, tree, recorder))}`);
    },
  };
}

export function traversals<Node>(
  walkable: Walkable<Node>,
  orders: readonly Traversal[] = ['inorder', 'preorder', 'postorder', 'levelorder'],
): Operation<{ root: Node | null }, Node>[] {
  return orders.map((order) => listOperation(order, (root, _, recorder) => traverse(root, order, walkable, recorder)));
}

function insertKeys<Node>(
  tree: TreeOfKeys<Node>,
  { keys, values }: KeyList,
  recorder: Recorder<Node>,
  mayLoad: boolean,
): Outcome {
  const repeats = new Repeats();
  let inserted = keys.length;
  const onRepeat = (key: Key, insertion: Insertion): void => {
    repeats.note(key, insertion);
    if (insertion !== 'added' && insertion !== 'counted') inserted -= 1;
  };
  if (mayLoad && recorder.isIdle && keys.length > LIMITS.replayKeys && tree.size + tree.nextId === 0)
    tree.load(keys, { values, onRepeat });
  else
    for (const [at, insertion] of insertEach(tree, { keys, values }, recorder).entries()) onRepeat(keys[at], insertion);
  concludeSeveral(recorder, 'insert', 'Inserted', inserted, keys);
  return { notices: repeats.notices() };
}

function insertEach<Node>(tree: TreeOfKeys<Node>, { keys, values }: KeyList, recorder: Recorder<Node>): Insertion[] {
  if (keys.length > LIMITS.replayKeys && tree instanceof BulkSearchTree) {
    return tree.insertAll(keys, values, recorder as Recorder<unknown>);
  }
  return keys.map((key, index) => tree.insert(key, values[index], unlessIdle(recorder)));
}

function deleteKeys<Node>(tree: TreeOfKeys<Node>, { keys }: KeyList, recorder: Recorder<Node>): Outcome {
  const absent = new Tally();
  for (const key of keys) if (!tree.delete(key, unlessIdle(recorder))) absent.add(key);
  concludeSeveral(recorder, 'delete', 'Deleted', keys.length - absent.count, keys);
  return { notices: absentKeys(absent) };
}

function searchKeys<Node>(tree: TreeOfKeys<Node>, { keys }: KeyList, recorder: Recorder<Node>): Outcome {
  const absent = new Tally();
  const found: string[] = [];
  for (const key of keys) {
    const entry = tree.find(key, recorder);
    if (entry) found.push(entryName(entry));
    else absent.add(key);
  }
  concludeSeveral(recorder, 'search for', 'Found', found.length, keys);
  return { result: found.length ? `Found: ${wordList(found)}` : undefined, notices: absentKeys(absent) };
}

/** The work on a single key already ends with its own result. */
function concludeSeveral<Node>(recorder: Recorder<Node>, verb: string, done: string, count: number, keys: Key[]): void {
  if (keys.length === 1) return;
  const share = count === keys.length ? '' : ` of the ${withCommas(keys.length)}`;
  conclude(recorder, `for each key: ${verb} it`, `${done} ${counted(count, 'key')}${share}`);
}
