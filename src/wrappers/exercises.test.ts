import { expect, test } from 'vitest';
import { BUILT_IN } from './registry.ts';
import { Session } from './shared/keyed/session.testkit.ts';

async function worked(type: string, settings: string, input: string, operations: string) {
  const given = Object.fromEntries(new URLSearchParams(settings.replaceAll(' ', '&')));
  const session = await Session.open(await BUILT_IN.get(type).load(), input, given);
  const outcomes = operations
    .split('; ')
    .filter(Boolean)
    .map((operation) => session.run(operation));
  const shape = session
    .forest()
    .map((root) => session.shape(type === 'red-black' ? 'color' : undefined, root))
    .join();
  return { session, shape, said: outcomes.flatMap(({ result, notices }) => result ?? notices ?? []).join(' / ') };
}

// Where a source is named, the tree is its published answer.
test.each([
  [
    'a given 2-3 tree (OpenDSA)',
    'b-tree',
    '',
    '18 | 32(12(10,15),23 | 30(20 | 21,24,31),48(45 | 47,50 | 52))',
    'insert 19',
    '23(18(12(10,15),20(19,21)),32(30(24,31),48(45 | 47,50 | 52)))',
  ],
  [
    'splitting on the way down (CLRS 18.2-1)',
    'b-tree',
    'order=4 split=before',
    'F S Q K C L H T V W M R N P A B X Y D Z E',
    '',
    'K | Q(B | F(A,C | D | E,H),M(L,N | P),T | W(R | S,V,X | Y | Z))',
  ],
  [
    'deleting on the way down (CLRS 18.3-1)',
    'b-tree',
    'order=6 split=before delete=predecessor sibling=right',
    'E | L | P | T | X(A | C,J | K,N | O,Q | R | S,U | V,Y | Z)',
    'delete C P V',
    'L | Q | T(A | E | J | K,N | O,R | S,U | X | Y | Z)',
  ],
  [
    'the upper middle key moves up (TUMGAD)',
    'b-tree',
    'order=4 middle=upper',
    '27(15(1 | 2,21 | 25 | 26),31(30,33 | 38))',
    'insert 4 17',
    '27(15 | 25(1 | 2 | 4,17 | 21,26),31(30,33 | 38))',
  ],
  ['heap ties go left (algs4)', 'heap', 'heap=max ties=left', 'L E E A', 'extract', 'E(A,E)'],
  ['changing a key', 'heap', '', '2 4 3 8 5 9 7 10', 'change 10 1', '1(2(4(8,*),5),3(9,7))'],
  [
    'one sift (CLRS 6.2-1)',
    'heap',
    'heap=max build=none',
    '27 17 3 16 13 10 1 5 7 12 4 8 9 0',
    'sift-down 3',
    '27(17(16(5,7),13(12,4)),10(9(8,3),1(0,*)))',
  ],
  [
    'left-leaning inserts (algs4 3.3.10)',
    'red-black',
    'variant=left-leaning',
    'E A S Y Q U T I O N',
    '',
    'S:black(O:black(E:red(A:black,N:black(I:red,*)),Q:black),U:black(T:black,Y:black))',
  ],
  [
    'left-leaning delete',
    'red-black',
    'book=sedgewick',
    '1 2 3 7 8 9 5',
    'delete 7',
    '8:black(2:red(1:black,5:black(3:red,*)),9:black)',
  ],
  [
    'splay a given tree (OpenDSA)',
    'splay',
    '',
    '17(*,92(25(18,42(*,72(*,89(75,*)))),99))',
    'search 89',
    '89(17(*,25(18,72(42,75))),92(*,99))',
  ],
  ['splay delete', 'splay', '', '1 2 3 4 5 6 7', 'search 1; delete 4', '3(2(1,*),6(5,7))'],
  [
    'treap insert (Open Data Structures)',
    'treap',
    '',
    '0=9 1=6 2=99 3=1 4=14 5=11 6=42 7=22 8=49 9=17',
    'insert 1.5=4',
    '3(1.5(1(0,*),2),5(4,9(7(6,8),*)))',
  ],
  ['treap delete', 'treap', '', '0=9 1=6 2=99 3=1 4=14 5=11 6=42 7=22 8=49 9=17', 'delete 9', '3(1(0,2),5(4,7(6,8)))'],
  [
    'B+ inserts (Silberschatz 14.3)',
    'b-plus-tree',
    'order=4',
    '2 3 5 7 11 17 19 23 29 31',
    '',
    '19(5 | 11(2 | 3,5 | 7,11 | 17),29(19 | 23,29 | 31))',
  ],
  [
    'B+ delete (Silberschatz 14.4)',
    'b-plus-tree',
    'order=4',
    '2 3 5 7 11 17 19 23 29 31',
    'insert 9 10 8; delete 23',
    '11(5 | 9(2 | 3,5 | 7 | 8,9 | 10),19(11 | 17,19 | 29 | 31))',
  ],
  [
    'Huffman from weights',
    'huffman',
    '',
    'a=45 b=13 c=12 d=16 e=9 f=5',
    'encode face',
    '100(a,55(25(c,b),30(14(f,e),d)))',
  ],
  [
    'radix trie',
    'trie',
    'compress=yes',
    'romane romanus romulus rubens ruber rubicon rubicundus',
    'delete romulus',
    '•(r(oman(e,us),ub(e(ns,r),ic(on,undus))))',
  ],
  [
    'union by size (algs4 1.5.3)',
    'union-find',
    'union=size paths=keep',
    '0 1 2 3 4 5 6 7 8 9',
    'union 9 0; union 3 4; union 5 8; union 7 2; union 2 1; union 5 7; union 0 3; union 4 2',
    '6,7(1,2,5(8),9(0,3(4)))',
  ],
  ['segment tree', 'segment', '', '1 3 -2 8 -7', 'query 2 4; set 2 3', '8(7(4(1,3),3),1(8,-7))'],
  [
    'CLRS 18.3-1, by the book',
    'b-tree',
    'book=clrs order=6',
    'E | L | P | T | X(A | C,J | K,N | O,Q | R | S,U | V,Y | Z)',
    'delete C P V',
    'L | Q | T(A | E | J | K,N | O,R | S,U | X | Y | Z)',
  ],
  ['a setting beside the book wins', 'heap', 'book=clrs heap=min', '3 2 1', '', '1(2,3)'],
  ['a miss splays the last node seen', 'splay', '', '4(2(1,3),6)', 'search 2.5', '3(2(1,*),4(*,6))'],
  ['path halving', 'union-find', 'paths=halve', '0(1(2(3(4))))', 'find 4', '0(1,2(3,4))'],
  ['path compression', 'union-find', '', '0(1(2(3(4))))', 'find 4', '0(1,2,3,4)'],
  ['plain union', 'union-find', 'union=plain', 'a b c', 'union a-b a-c', 'c(b(a))'],
  ['exact decimal weights', 'huffman', '', 'a=0.1 b=0.2 c=0.3', '', '0.6(c,0.3(a,b))'],
])('%s', async (_, type, settings, input, operations, shape) => {
  expect((await worked(type, settings, input, operations)).shape).toBe(shape);
});

test.each([
  ['heap', 'book=clrs', '5 13 2 25 7 17 20 8 4', 'sort', 'Sorted: 2 4 5 7 8 13 17 20 25'],
  ['heap', 'book=clrs', '5 3 17 10 84 19 6 22 9', 'array', 'Array: 84 22 19 10 3 17 6 5 9'],
  [
    'bst',
    '',
    '50 30 70 20 40 60 80',
    'lca 20 40; path 45; height',
    'Lowest common ancestor of 20 and 40: 30 / Search path for 45, which is absent: 50 30 40 / Height in edges: 2',
  ],
  [
    'bst',
    '',
    '50 30 70',
    'successor 70; rank 40; select 4; lca 1 30',
    '70 has no successor / 40 is not in the tree. Its rank would be 2 / The tree has fewer than 4 keys / 1 is not in the tree',
  ],
  ['huffman', '', 'ABRACADABRA!\n', 'encode', /^Encoded in 28 bits: /],
  [
    'huffman',
    '',
    'a=45 b=13 c=12 d=16 e=9 f=5',
    'encode face; decode 0 101 100',
    'Encoded in 12 bits: 1100 0 100 1101 / Decoded: abc',
  ],
  ['huffman', '', 'aa b', 'codes; encode "b a"', 'Codes: a=0 ␣=10 b=11 / Encoded in 5 bits: 11 10 0'],
  ['huffman', '', 'zzz', 'encode; decode 00', 'Encoded in 3 bits: 0 0 0 / Decoded: zz'],
  [
    'segment',
    '',
    '0.1 0.2 9007199254740993 1',
    'query 0 1; query 2 3',
    'Sum of cells 0 to 1: 0.3 / Sum of cells 2 to 3: 9007199254740994',
  ],
  ['union-find', '', '0 1 2', 'union 1 2; find 2; parents', 'Root of 2: 1 / Parents: 0 1 1'],
  [
    'any',
    '',
    'a(b(d,e),c(f,*))',
    'inorder; lca d e; path d f',
    'In-order: d b e a f c / Lowest common ancestor of d and e: b / Path of 4 edges: d b a c f',
  ],
  ['any', '', 'a\n  b\nc\n  d', 'levelorder; lca b d', 'Level order: a c b d / b and d are in different trees'],
])('%s %s of %j answers %s', async (type, settings, input, operations, answer) => {
  expect((await worked(type, settings, input, operations)).said).toEqual(
    typeof answer === 'string' ? answer : expect.stringMatching(answer),
  );
});

test.each([
  ['b-tree', 'split=before order=5', '1', '', /needs an even order/],
  ['treap', '', '1=high', '', /A priority must be a number, not high/],
  ['huffman', '', 'a=1 b=2 c', '', /c has no weight/],
  ['huffman', '', 'a=1 b=2 c=3 b=4', '', /b is given a weight twice/],
  ['huffman', '', 'aab', 'encode abc', /Symbol 3, c, has no code/],
  ['huffman', '', 'aabc', 'decode 01', /1 is left over/],
  ['segment', '', '1 x', '', /Cell 1 must be a number, not x/],
  ['segment', '', '1 2', 'query 0 2', /2 is no index: they run from 0 to 1/],
  ['union-find', '', '1 2', 'union 1 3', /3 is not one of the items/],
  ['bst', '', '1 2', 'range 1', /range needs two keys/],
  ['any', '', 'a(b,c)', 'lca b z', /No node has the label z/],
])('%s %s of %j refuses %s', async (type, settings, input, operations, message) => {
  await expect(worked(type, settings, input, operations)).rejects.toThrow(message);
});

test('the balance factor is right − left on request, in a given tree too', async () => {
  for (const input of ['1 2', '1(*,2)']) {
    expect((await worked('avl', 'balance=right-left', input, '')).session.shape('badge')).toBe('1:+1(*,2:0)');
  }
});
