import { ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { runInNewContext, runInThisContext } from 'node:vm';
import { transform } from 'sucrase';
import { extensionOf, type Subject } from './subjects.ts';

// Says whether a program is really wrong, with no code of Espalier's. The program runs in plain Node or python3, and
// after each call its keys must be those of a sorted list, and its tree must keep the rules. It may keep or ignore a
// key that it has already, and give a leaf the height 0 or 1, if it always does the same.

type Verb = 'insert' | 'remove' | 'search' | 'min';
type Moves = readonly (readonly [Verb, number])[];
type Call = (tree: unknown, root: unknown, key: number) => unknown;

interface TreeNode {
  readonly key: number;
  readonly left: TreeNode | null;
  readonly right: TreeNode | null;
  readonly parent?: TreeNode | null;
  readonly height: number;
  readonly color: string;
}

/** The conventions that a program has shown so far. */
interface Seen {
  offset?: number;
  keepsTwins?: boolean;
}

let state = 1;
/** Park and Miller's generator. */
function below(limit: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

/** A tree grows in the first half of a sequence, and shrinks in the second. Keys are from 1 to `range`. */
const SEQUENCES: readonly Moves[] = Array.from({ length: 240 }, (_, index) => {
  const range = [6, 12, 20, 30, 50, 100][index % 6];
  return Array.from({ length: 6 * range }, (__, at) => {
    const [most, least]: Verb[] = at < 3 * range ? ['insert', 'remove'] : ['remove', 'insert'];
    return [([most, most, most, most, least, least, 'search', 'min'] as const)[below(8)], 1 + below(range)] as const;
  });
});

function keysIn(root: TreeNode | null, check: Subject['check'], seen: Seen): number[] {
  const keys: number[] = [];
  function walk(node: TreeNode | null, parent: TreeNode | null): [height: number, blacks: number] {
    if (!node) return [0, 0];
    ok(!('parent' in node) || node.parent === parent, 'parent');
    const [left, blacks] = walk(node.left, node);
    keys.push(node.key);
    const [right, otherBlacks] = walk(node.right, node);
    const height = Math.max(left, right) + 1;
    if (check === 'avl') {
      ok(Math.abs(left - right) < 2, 'balance');
      seen.offset ??= height - node.height;
      ok([0, 1].includes(seen.offset) && seen.offset === height - node.height, 'stored height');
    }
    if (check === 'red-black') {
      ok(blacks === otherBlacks, 'black height');
      ok(node.color === 'black' || parent?.color === 'black', 'red node');
    }
    return [height, blacks + Number(node.color === 'black')];
  }
  walk(root, null);
  return keys;
}

function keysInHeap(items: number[]): number[] {
  ok(
    items.every((item, at) => at === 0 || items[(at - 1) >> 1] <= item),
    'heap order',
  );
  return items.toSorted((a, b) => a - b);
}

function play(made: Partial<Record<string, Call>>, check: Subject['check'], moves: Moves, seen: Seen): void {
  const tree = made.make?.(null, null, 0);
  const model: number[] = [];
  let root: unknown = null;
  for (const [verb, key] of moves) {
    const takesLeast = check === 'heap' && verb === 'remove';
    if (!made[verb] || (model.length === 0 && (verb === 'min' || takesLeast))) continue;
    const result = made[verb](tree, root, key);
    if (made.root) root = made.root(tree, root, key);
    else if (verb === 'insert' || verb === 'remove') root = result;
    const keys = check === 'heap' ? keysInHeap(root as number[]) : keysIn(root as TreeNode, check, seen);
    const isThere = model.includes(key);
    if (verb === 'insert') {
      if (isThere) seen.keepsTwins ??= keys.length > model.length;
      if (!isThere || seen.keepsTwins) model.splice(model.findLastIndex((each) => each < key) + 1, 0, key);
    } else if (verb === 'search') ok(Boolean(result) === isThere, 'search');
    else if (verb === 'min') ok(result === model[0], 'min');
    else if (takesLeast) ok(result === model.shift(), 'least');
    else if (isThere) model.splice(model.indexOf(key), 1);
    ok(keys.length === model.length && model.every((each, at) => each === keys[at]), 'keys');
  }
}

function faultInScript({ check, calls }: Subject, code: string): string | null {
  const entries = Object.entries(calls).map(([name, text]) => `${name}: (tree, root, key) => ${text}`);
  const { code: script } = transform(code, { transforms: ['typescript'], disableESTransforms: true });
  const made = runInThisContext(`(() => {\n${script}\nreturn { ${entries} };\n})()`);
  const seen: Seen = {};
  try {
    // Only a script can be given a time limit. Twenty sequences need a small part of it.
    for (let from = 0; from < SEQUENCES.length; from += 20) {
      const work = (): void => {
        for (const moves of SEQUENCES.slice(from, from + 20)) play(made, check, moves, seen);
      };
      runInNewContext('work()', { work }, { timeout: 3_000 });
    }
    return null;
  } catch (error) {
    return String(error);
  }
}

/** For each version of a program, the first thing that it does wrong, or null. */
export function faultsIn(subject: Subject, programs: readonly string[]): (string | null)[] {
  if (extensionOf(subject) !== 'py') return programs.map((code) => faultInScript(subject, code));
  const input = JSON.stringify({ ...subject, programs, sequences: SEQUENCES });
  return JSON.parse(execFileSync('python3', ['bench/mutants/oracle.py'], { input, encoding: 'utf8' }));
}
