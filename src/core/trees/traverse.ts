import type { Recorder } from '../recorder.ts';
import { shortened } from '../text.ts';

export type Traversal = 'inorder' | 'preorder' | 'postorder' | 'levelorder';
export type ChildrenOf<Node> = (node: Node) => readonly (Node | null)[];

/** How to walk a tree. In order, item `i` of a node comes between its children `i` and `i + 1`. */
export interface Walkable<Node> {
  readonly children: ChildrenOf<Node>;
  /** What each item of the node outputs: one word, or one for each counted copy. */
  items(node: Node): readonly (readonly string[])[];
}

const PLANS: Record<Traversal, { code: readonly string[]; line: number; reason: string }> = {
  inorder: {
    code: ['visit(node):', '  visit its left subtree', '  output its key', '  visit its right subtree'],
    line: 2,
    reason: 'everything to its left is done',
  },
  preorder: {
    code: ['visit(node):', '  output its key', '  visit each child, from the left'],
    line: 1,
    reason: 'a node comes before its children',
  },
  postorder: {
    code: ['visit(node):', '  visit each child, from the left', '  output its key'],
    line: 2,
    reason: 'everything below it is done',
  },
  levelorder: {
    code: [
      'queue ← root',
      'while the queue is not empty:',
      '  take a node and output its key',
      '  add its children to the queue',
    ],
    line: 2,
    reason: 'it is next in the queue',
  },
};

/** Yields the output of a traversal, with one step for each item. */
export function* traverse<Node>(
  root: Node,
  order: Traversal,
  tree: Walkable<Node>,
  recorder: Recorder<Node>,
): Generator<string> {
  const { code, line, reason } = PLANS[order];
  for (const [node, words, cell] of visits(root, order, tree)) {
    const output = words.join(' ');
    recorder.step({ sentence: `Output ${shortened(output)}: ${reason}`, code, line, nodes: [node], cell, output });
    yield* words;
  }
}

/** A node, with the words of one of its items and that item's place. */
type Visit<Node> = [node: Node, words: readonly string[], at: number];

function* visits<Node>(root: Node, order: Traversal, tree: Walkable<Node>): Generator<Visit<Node>> {
  if (order === 'levelorder') {
    for (const level of levels(root, tree.children)) {
      for (const node of level) for (const [at, words] of tree.items(node).entries()) yield [node, words, at];
    }
    return;
  }
  // The stack holds subtrees still to enter, and items (with words) still to output.
  const stack: ([Node] | Visit<Node>)[] = [[root]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.length === 3) {
      yield top;
      continue;
    }
    const [node] = top;
    const children = tree.children(node);
    const items = tree.items(node);
    const pushItems = () => {
      for (let at = items.length - 1; at >= 0; at--) stack.push([node, items[at], at]);
    };
    if (order === 'postorder') pushItems();
    for (let at = Math.max(children.length - 1, items.length); at >= 0; at--) {
      if (order === 'inorder' && at < items.length) stack.push([node, items[at], at]);
      const child = children[at];
      if (child) stack.push([child]);
    }
    if (order === 'preorder') pushItems();
  }
}

/** The nodes at each depth, from the top. */
export function* levels<Node>(root: Node, children: ChildrenOf<Node>): Generator<readonly Node[]> {
  for (let level = [root]; level.length > 0; ) {
    yield level;
    const below: Node[] = [];
    for (const node of level) for (const child of children(node)) if (child) below.push(child);
    level = below;
  }
}
