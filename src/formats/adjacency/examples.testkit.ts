import { type Examples, name, steps, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ["{'A': ['B', 'C'], 'B': ['D'], 'C': [], 'D': []}", 'A(B(D),C)'],
    ['graph = {\n  1: [2, 3],\n  2: [1],\n  3: [1, 4],\n  4: [3],\n}', '1(2,3(4))'],
    ['{"a": ["b", "c"], "b": ["d"], "c": ["d"]}', 'a(b(d),c(d))'],
    ["defaultdict(<class 'list'>, {0: [1, 2], 2: [3]})", '0(1,2(3))'],
    ['adj = [[1,2],[3],[],[]]', '0(1(3),2)'],
    ['A: B C\nB: D', 'A(B(D),C)'],
    ["{'a': {'b', 'c'}, 'b': set()}", 'a(b,c)'],
    ['{root=[left, right], left=[], right=[leaf]}', 'root(left,right(leaf))'],
  ],
  deep: (depth) => `{${steps(depth, (at) => `${at}: [${at + 1}]`)}}`,
  files: [
    ["graph = {'root': ['a', 'b']}", 'txt'],
    ['{"a": ["b"], "b": []}', 'json'],
  ],
  large: (count) => `{"r": [${times(count, (at) => `"${name(at)}"`, ',')}]}`,
};
