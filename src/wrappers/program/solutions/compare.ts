import { type Datum, isList, isSpelled, written } from './datum.ts';
import { ordersOf } from './nodes.ts';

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
  if (got === null || expected === null) return ['null', '[]'].includes(written(got ?? expected));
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

function otherTree(got: readonly Datum[], expected: readonly Datum[], name: string): string | undefined {
  const [mine, theirs] = [ordersOf(got), ordersOf(expected)];
  const [samePre, sameIn, samePost] = mine.orders.map((order, at) => written(order) === written(theirs.orders[at]));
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
  if (isTree && !isList(got) && !isList(expected) && expected !== null && typeof got !== typeof expected)
    return { answer: 'cannot tell', note: 'a node was returned, and the output is not its value' };
  const isOpen = isList(got) && SEVERAL_ANSWERS.test(prose);
  return isOpen ? { answer: 'cannot tell', note: 'the problem has several answers' } : { answer: 'fails' };
}
