import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['TreeNode(1, TreeNode(2), TreeNode(3))', '1(2,3)'],
    ['root = TreeNode(1, TreeNode(2, right=TreeNode(4)))', '1(2(*,4),*)'],
    ['TreeNode root = new TreeNode(1, null,\n new TreeNode(3));', '1(*,3)'],
    ['(1, (2, None, None), (3, None, None))', '1(2,3)'],
    ["('a', [('b', []), ('c', [])])", 'a(b,c)'],
    ["Tree('S', [Tree('NP', ['I']), Tree('VP', ['ran'])])", 'S(NP(I),VP(ran))'],
    ['TreeNode{val=2, left=TreeNode{val=1, left=null, right=null}, right=null}', '2(1,*)'],
    ["Node{name='Big Oak', children=[Node{name=Small twig, children=[]}]}", 'Big Oak(Small twig)'],
    ['Node[value=2, left=null, right=Node[value=3, left=null, right=null]]', '2(*,3)'],
    ['Node { val: 2, left: Some(Node { val: 1, left: None, right: None }), right: None }', '2(1,*)'],
    [
      'Some(\n    RefCell {\n        value: TreeNode {\n            val: 1,\n            left: None,\n            right: Some(RefCell { value: TreeNode { val: 2, left: None, right: None } }),\n        },\n    },\n)',
      '1(*,2)',
    ],
    ['Add(\n    Num(\n        1,\n    ),\n    Num(\n        2,\n    ),\n)\n', 'Add(Num(1),Num(2))'],
    ['Node (Leaf, 1, Node (Leaf, 2, Leaf))', '1(*,2)'],
    [
      '[src/main.rs:9] &root = Some(\n    Node {\n        val: 1,\n        left: None,\n        right: None,\n    },\n)',
      '1',
    ],
    ['[src/lib.rs:2:3] t = Add(Num(1), Num(2))', 'Add(Num(1),Num(2))'],
    ['T(1, T(2), None)', '1(2,*)'],
    ["t = tree('a', [tree('b'), tree('c')])", 'a(b,c)'],
  ],
  deep: (depth) => `${'Node(1, None, '.repeat(depth)}None${')'.repeat(depth)}`,
  offered: ['[1, [2, [], []], []]'],
  large: (count) => `Node(0, [${times(count, (at) => `Node(${at % 10})`, ',')}])`,
};
