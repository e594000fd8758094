import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../registry.ts';
import { Session } from './session.testkit.ts';

const open = async (type: string, input: string, settings = {}) =>
  Session.open(await BUILT_IN.get(type).load(), input, settings);
const faults = ({ reading }: Session) => reading.violations?.().map(({ message }) => message) ?? [];

describe('a given tree', () => {
  it.each([
    ['4(2(1,3),6)'],
    ['4 (2 (1, 3), 6)'],
    ['[4,2,6,1,3,null]'],
    ['root = [4,2,6,1,3,null,null]'],
    ['4 2 6 1 3 N N'],
    ['(4 (2 1 3) 6)'],
    ['((1,3)2,6)4;'],
    ['4\n  2\n    1\n    3\n  6'],
    ['4\r\n\t2\r\n\t\t1\r\n\t\t3\r\n\t6\r\n'],
    ['- 4\n  - 2\n    - 1\n    - 3\n  - 6'],
    ['{"val":4,"left":{"val":2,"left":{"val":1},"right":{"val":3}},"right":{"val":6}}'],
    ['preorder = 4 2 1 3 6\ninorder = 1 2 3 4 6'],
    ['id,parent\n4,\n2,4\n6,4\n1,2\n3,2'],
    ['4 -> 2\n4 -> 6\n2 -> 1\n2 -> 3'],
    ['digraph { 4 -> 2; 4 -> 6; 2 -> 1; 2 -> 3 }'],
  ])('is read from %j', async (input) => {
    const session = await open('avl', input);
    expect([session.shape(), faults(session), !!session.reading.format]).toEqual(['4(2(1,3),6)', [], true]);
  });

  it.each([
    ['[3, 1, 2]', '1 2 3'],
    ['(3, 1, 2)', '1 2 3'],
    ['[3,\n  1,\n  2]', '1 2 3'],
    ['⟨5, 3, 17⟩', '3 5 17'],
    ['<5, 3, 17>', '3 5 17'],
    ['A = [5, 3, 17]', '3 5 17'],
    ['A[1..3] = ⟨5, 3, 17⟩.', '3 5 17'],
    ['int a[] = {5, 3, 17};', '3 5 17'],
    ['A = (5, 3, 17)', '3 5 17'],
    ['2, 1, and 7', '1 2 7'],
    ['2, 1 and 7.', '1 2 7'],
    ['b, c, and a', 'a b c'],
    ['salt and pepper', 'and pepper salt'],
    ['but, and, or', 'and but or'],
    [' 5\n10\n 7', '5 7 10'],
    ['pear plum\n  fig lime', 'fig lime pear plum'],
    ['{"b": 1, "a": 2}', 'a b'],
    ['M N O', 'M N O'],
  ])('is not seen in the list %j', async (input, keys) => {
    const session = await open('bst', input);
    expect([session.run('inorder').result, session.reading.format]).toEqual([`In-order: ${keys}`, undefined]);
  });

  it('gives way to from=keys, and from=tree takes a plain list as a level order', async () => {
    expect((await open('bst', '[2,null,3]', { from: 'keys' })).shape()).toBe('2(*,null(3,*))');
    expect((await open('bst', '[1,2,3]', { from: 'tree' })).shape()).toBe('1(2,3)');
    expect((await open('heap', '1 2 3 4', { from: 'heap-array' })).shape()).toBe('1(2(4,*),3)');
  });

  it('names the place of a fault in its text, and offers to read keys', async () => {
    await expect(open('bst', '4(2(1,3),6')).rejects.toMatchObject({
      message: expect.stringMatching(/never closed.*column 2/),
      remedy: { value: 'keys' },
    });
  });

  it.each(['2(1:R,3:R)', '2B(1R,3R)', '2:black(1:red,3 red)', '["2b","1r","3r",null]', '2\n  1 (R)\n  3 (R)'])(
    'takes its colours from %j',
    async (input) => {
      expect((await open('red-black', input)).shape('color')).toBe('2:black(1:red,3:red)');
    },
  );

  it('keeps keys that only end like colours', async () => {
    expect((await open('red-black', 'car(bob,dog)')).shape('color')).toBe('car:black(bob:black,dog:black)');
  });

  it.each([
    '3(1|2,4 | 5)',
    '3("1,2","4 5")',
    '{"keys":[3],"children":[{"keys":[1,2]},{"keys":[4,5]}]}',
    '3\n  [1, 2]\n  [4, 5]',
  ])('takes the keys of B-tree nodes from %j', async (input) => {
    expect((await open('b-tree', input)).shape()).toBe('3(1 | 2,4 | 5)');
  });

  it('puts a lone child on the side of its key, and says so', async () => {
    const session = await open('bst', '4(6(5))');
    expect([session.shape(), session.reading.notices]).toEqual([
      '4(*,6(5,*))',
      [expect.stringContaining('2 lone children')],
    ]);
  });

  it('finds the text of its nodes', async () => {
    const { reading, root, type } = await open('bst', '4(2,6)');
    const right = [...type.children(root)][1];
    expect(reading.wrapper.range(right)).toEqual({ start: 4, end: 5 });
  });
});

describe('a tree that breaks a rule', () => {
  it('refuses only the operations that rely on that rule', async () => {
    const [tilted, muddled, wide] = await Promise.all(
      ['1(*,2(*,3))', '2(3,1)', '4(1,2,3)'].map((input) => open('avl', input)),
    );
    expect(tilted.run('search 3').result).toBe('Found: 3');
    expect(() => tilted.run('insert 4')).toThrow(/insert cannot run.*Balanced/);
    expect(muddled.run('inorder').result).toBe('In-order: 3 2 1');
    expect(() => muddled.run('min')).toThrow(/Search tree/);
    expect(wide.run('postorder').result).toBe('Post-order: 1 2 3 4');
    expect(() => wide.run('search 1')).toThrow(/Binary/);
  });

  it('works once it is mended', async () => {
    const heap = await open('heap', '9 2 3', { build: 'none' });
    expect(() => heap.run('extract')).toThrow(/Heap order/);
    expect(heap.run('sift-down 9').result).toBe('9 swapped with: 2');
    expect([faults(heap), heap.run('extract').result]).toEqual([[], 'Extracted: 2']);
  });

  it('offers the setting under which it would be right', async () => {
    expect((await open('heap', '9(2,3)')).reading.alternatives[0]).toMatchObject({ setting: 'heap', value: 'max' });
    expect((await open('b-tree', '5(1 | 2 | 3,6)')).reading.alternatives[0]).toMatchObject({
      setting: 'order',
      value: '4',
    });
  });
});
