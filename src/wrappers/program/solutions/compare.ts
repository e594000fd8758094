import { type Datum, isList, isSpelled, written } from './datum.ts';
import { addNodes, isNode, type NodeRow, type Passed } from './nodes.ts';

// An example shows one right answer, and the sites may accept others. Which those are is told by the problem's text,
// where that was pasted, and else by the function's name. Where neither says, a near miss is no failure and no pass.

export interface Agreement {
  readonly answer: 'passes' | 'fails' | 'cannot tell';
  /** Why an answer that differs from the example's does not fail. */
  readonly note?: string;
}

/** The function's name, and the prose round the examples and in the program. */
export interface Problem {
  readonly name: string;
  readonly prose: string;
}

const TOLERANCE = 1e-5;
const ANY_ORDER =
  /^(?:binaryTreePaths|pathSum|findMode|findDuplicateSubtrees|distanceK|delNodes|generateTrees|allPossibleFBT|findFrequentTreeSum|getLonelyNodes|findMinHeightTrees|closestKValues|killProcess|findWords|twoSum|topKFrequent|permute\w*|combin\w+|letterCombinations|generateParenthesis|diffWaysToCompute|removeSubfolders)$/i;
const ANY_INNER_ORDER = /^(?:findLeaves|threeSum|fourSum|groupAnagrams|subsets\w*|combin(?:e|ationSum\d?))$/i;
const FIXED_ORDER = /order|travers|view|level|zigzag|spiral|sort|boundary|values|elements|quer|reverse|merge|rotate/i;
const BALANCED = /^(?:sorted\w+To\w*BST|balanceBST)$/i;
const ANY_SEARCH_TREE = /^(?:deleteNode|insertIntoBST)$/i;
const SEVERAL_ANSWERS =
  /\bany of them\b|\b(?:multiple|several|more than one) (?:\w+ )?(?:answers?|ways|solutions?)\b|\breturn any\b/i;

function numberOf(datum: Datum): number {
  return typeof datum === 'number' ? datum : isSpelled(datum) ? Number(datum.text) : Number.NaN;
}

const isFraction = (datum: Datum): boolean => typeof datum !== 'string' && /^-?\d+[.e]/i.test(written(datum));

function isSame(got: Datum, expected: Datum): boolean {
  // The sites write no tree, and no list, as an empty list.
  if (isList(expected) && got === null) return expected.length === 0;
  if (isList(got) && isList(expected))
    return got.length === expected.length && got.every((each, at) => isSame(each, expected[at]));
  if (isList(got) || isList(expected)) return false;
  if (!isFraction(expected) && !isFraction(got)) return written(got) === written(expected);
  return Math.abs(numberOf(got) - numberOf(expected)) <= TOLERANCE * Math.max(1, Math.abs(numberOf(expected)));
}

function sorted(datum: Datum, depth: number): Datum {
  if (!isList(datum) || depth === 0) return datum;
  const keyed = datum.map((each) => sorted(each, depth - 1)).map((each) => [written(each), each] as const);
  return keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, each]) => each);
}

/** The values of a binary tree in each of its orders, and whether its heights are balanced. */
function factsOf(items: readonly Datum[]): { orders: string[]; isBalanced: boolean } {
  const table: NodeRow[] = [];
  const pending: [Passed | undefined, number][] = [[addNodes(table, items, 'binary', ''), 0]];
  const orders: string[] = ['', '', ''];
  const heights: number[] = [];
  let isBalanced = true;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [at, visit] = next;
    if (!isNode(at)) continue;
    const { value, links } = table[at.node];
    orders[visit] += `${written(value as Datum)},`;
    if (visit < 2) pending.push([at, visit + 1], [visit === 0 ? links.left : links.right, 0]);
    else {
      const [left, right] = [links.left, links.right].map((child) => (isNode(child) ? heights[child.node] : 0));
      heights[at.node] = 1 + Math.max(left, right);
      isBalanced &&= Math.abs(left - right) < 2;
    }
  }
  return { orders, isBalanced };
}

function otherTree(got: readonly Datum[], expected: readonly Datum[], name: string): string | undefined {
  const [mine, theirs] = [factsOf(got), factsOf(expected)];
  const [samePre, sameIn, samePost] = mine.orders.map((order, at) => order === theirs.orders[at]);
  if (BALANCED.test(name) && sameIn && mine.isBalanced) return 'another balanced search tree of these keys';
  if (ANY_SEARCH_TREE.test(name) && sameIn) return 'another search tree of these keys';
  return /FromPrePost/i.test(name) && samePre && samePost ? 'another tree with these traversals' : undefined;
}

/** `isTree` says that `got` was a node. */
export function compare(got: Datum, answers: readonly Datum[], isTree: boolean, problem: Problem): Agreement {
  const [[expected], { prose }] = [answers, problem];
  const name = problem.name.replaceAll('_', '').replace(/\d+$/, '');
  if (answers.some((each) => isSame(got, each))) return { answer: 'passes' };
  if (isList(got) && isList(expected) && isTree) {
    const note = otherTree(got, expected, name);
    if (note) return { answer: 'passes', note };
    if (BALANCED.test(name) || ANY_SEARCH_TREE.test(name)) return { answer: 'fails' };
  } else if (isList(got) && isList(expected)) {
    const depth = ANY_INNER_ORDER.test(name) ? 2 : 1;
    const isFree = depth === 2 || ANY_ORDER.test(name) || /\bany\W+order\b/i.test(prose);
    if (isSame(sorted(got, depth), sorted(expected, depth))) {
      if (isFree) return { answer: 'passes', note: 'in another order' };
      const note = 'only the order differs. If that is free, write "any order" in the cases';
      if (!FIXED_ORDER.test(name)) return { answer: 'cannot tell', note };
    }
  } else if (typeof expected === 'boolean' && typeof got !== 'boolean' && typeof got !== 'string' && !!got === expected)
    return { answer: 'cannot tell', note: `it only counts as ${expected}` };
  const isOpen = isList(got) && SEVERAL_ANSWERS.test(prose);
  return isOpen ? { answer: 'cannot tell', note: 'the problem has several answers' } : { answer: 'fails' };
}
