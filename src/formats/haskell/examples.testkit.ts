import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['Add (Num 1) (Num 2)', 'Add(Num(1),Num(2))'],
    ['Node (Node Leaf 1 Leaf) 2 (Node Leaf (-3) Leaf)', '2(1,-3)'],
    ['Node B Leaf 1 (Node R Leaf 2 Leaf)', '1(*,2)'],
    ['Node {rootLabel = "a", subForest = [Node {rootLabel = "b", subForest = []}]}', 'a(b)'],
    ['Node 1 [Node 2 [], Node 3 []]', '1(2,3)'],
  ],
  deep: (depth) => `${'(Node Leaf 1 '.repeat(depth)}Leaf${')'.repeat(depth)}`,
  large: (count) => `Add ${times(count, (at) => `(Num ${at % 10})`, ' ')}`,
};
