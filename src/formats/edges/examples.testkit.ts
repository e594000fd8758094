import { type Examples, starEdges, steps } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['4\n1 2\n1 3\n2 4\n', '1(2(4),3)'],
    ['4 3\n2 1\n3 1\n4 2', '1(2(4),3)'],
    ['3\n1 2 10\n3 2 20', '1(2(3))'],
    ['edges = [[0,1],[0,2],[1,3]]', '0(1(3),2)'],
    ['Input: n = 4, edges = [[1,0],[2,0],[3,1]]', '0(1(3),2)'],
    ['[(1, 2), (1, 3), (3, 4)]', '1(2,3(4))'],
    ["[('a', 'b'), ('a', 'c')]", 'a(b,c)'],
    ['(1,2), (1,3), (3,4)', '1(2,3(4))'],
    ['2-1\n2-3\n3-4', '1(2(3(4)))'],
    ['A - B\nA - C', 'A(B,C)'],
    ['1-2, 1-3, 3-4', '1(2,3(4))'],
    ['a -> b -> c\na -> d', 'a(b(c),d)'],
    ['3 2\n1 2\n3 4\n5 4', '1(2(3(4(5))))'],
  ],
  broken: [['edges = [[0,1],[1,2],[2,0]]', /cycle/]],
  deep: (depth) => steps(depth, (at) => `${at} ${at + 1}`).join('\n'),
  large: starEdges,
};
