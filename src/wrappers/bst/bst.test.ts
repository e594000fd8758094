import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors.ts';
import { Journal } from '../../core/journal.ts';
import { Session } from '../shared/keyed/session.testkit.ts';
import { bstWrapper } from './bst.ts';

const bst = (input: string, settings?: Record<string, string>): Session => new Session(bstWrapper, input, settings);
const upTo = (count: number): string => Array.from({ length: count }, (_, key) => key).join(' ');

describe('reading a search tree', () => {
  it.each([
    ['3 1 9 2 7', '3(1(*,2),9(7,*))'],
    ['b a d c e', 'b(a,d(c,e))'],
    ['9,10,a', '9(*,10(*,a))'],
    ['9007199254740993 9007199254740992', '9007199254740993(9007199254740992,*)'],
    ['', '*'],
  ])('draws "%s" as %s', (input, shape) => {
    expect(bst(input).shape()).toBe(shape);
  });

  it.each([
    ['ignore', '3(1,*)'],
    ['count', '3 ×3(1,*)'],
    ['left', '3(3.0(1(*,3),*),*)'],
    ['right', '3(1,3.0(*,3))'],
  ])('under duplicates=%s draws repeats as %s', (duplicates, shape) => {
    expect(bst('3 3.0 1 3', { duplicates }).shape()).toBe(shape);
  });

  it('updates the value of a repeated key, and keeps it when the repeat has none', () => {
    const session = bst('bbb=2 aaa=1 ccc=3 aaa=4 ccc');
    expect(session.shape('value')).toBe('bbb:2(aaa:4,ccc:3)');
    expect(session.reading.notices).toEqual([
      'Ignored 1 repeated key: ccc',
      'Updated the value of 1 repeated key: aaa',
    ]);
  });

  it('sums up any number of repeats in one notice', () => {
    expect(bst(`${upTo(1_500)} ${upTo(1_500)}`).reading.notices).toEqual([
      'Ignored 1,500 repeated keys: 0, 1, 2, 3, 4, …',
    ]);
  });

  it('keeps the ids of the nodes when one more key is typed', () => {
    expect(bst('3 1 3 9').shape('id')).toBe('3:0(1:1,9:2)');
    expect(bst('3 1 3 9 2').shape('id')).toBe('3:0(1:1(*,2:3),9:2)');
  });

  it('reads running text as its words, and offers to keep the punctuation', async () => {
    const text = 'The cat (a "Maine Coon") sat on the mat(s). It did not move, and nobody said "why?" at all. '.repeat(
      4,
    );
    const session = bst(text);
    expect(session.run('search mat(s) a why all').notices).toEqual([]);
    expect(session.reading.alternatives[0]).toMatchObject({ setting: 'punctuation', value: 'keep' });
    expect(bst(text, { punctuation: 'keep' }).run('search all.').result).toBe('Found: all.');
    expect((await Session.open(bstWrapper, 'a. b. (c) d!')).shape()).toBe('a.((c),b.(*,d!))');
  });

  it('builds, inspects and walks a chain too deep for recursion', () => {
    const session = bst(upTo(30_000));
    const rows = session.click('20000');
    expect(rows).toMatchObject({ Depth: '20,000', Height: '9,999 edges', 'Subtree size': '10,000 nodes' });
    expect(rows.Path).toMatch(/^0 → 1 → .* 7 → … 19,985 more … → 19993 .* → 20000$/);
    expect(session.run('postorder').result).toBe(`Post-order: ${upTo(30_000).split(' ').reverse().join(' ')}`);
    expect(() => session.run('replay')).toThrow('the limit is 2,000 keys');
  });
});

describe('a node of a search tree', () => {
  it('reports its place and its neighbours', () => {
    expect(bst('3 1 9=nine 2 7').click('9')).toEqual({
      Key: '9',
      Value: 'nine',
      Depth: '1',
      Height: '1 edge',
      'Subtree size': '2 nodes',
      Path: '3 → 9',
      Predecessor: '7',
      Successor: 'none',
    });
    expect(bst('3 1 9 2 7', { height: 'nodes' }).click('2')).toMatchObject({ Height: '1 node', Successor: '3' });
  });

  it('offers only the rotations that it can make, with its key quoted', () => {
    expect(bst('"a b" c').actions('a b')).toEqual(['delete "a b"', 'search "a b"', 'rotate-left "a b"']);
  });
});

describe('operating on a search tree', () => {
  it('tells an insertion in plain sentences', () => {
    expect(bst('3 1 9').run('insert 7').sentences).toEqual([
      '7 > 3, go right',
      '7 < 9, go left',
      'The slot is empty, so 7 becomes the left child of 9',
      'Inserted 7: the tree has 4 keys',
    ]);
  });

  it.each([
    ['2 1 3', {}, 'delete 2', '3:2(1:1,*)'],
    ['2 1 3', { delete: 'predecessor' }, 'delete 2', '1:1(*,3:2)'],
    ['5 2 1 3 3 8', { delete: 'predecessor', duplicates: 'right' }, 'delete 5', '3:3(2:1(1:2,*),3:4(*,8:5))'],
    ['2 2 2', { duplicates: 'count' }, 'delete 2', '2 ×2:0'],
    ['1 2 3', {}, 'rotate-left 1', '2:1(1:0,3:2)'],
    ['4 2 1 3', {}, 'rotate-right 4', '2:1(1:2,4:0(3:3,*))'],
  ])('moves the nodes of "%s" with %j in "%s"', (input, settings, operation, shape) => {
    const session = bst(input, settings);
    session.run(operation);
    expect(session.shape('id')).toBe(shape);
  });

  it.each([
    ['inorder', 'In-order: 1 2 3 7 9'],
    ['preorder', 'Pre-order: 3 1 2 9 7'],
    ['postorder', 'Post-order: 2 1 7 9 3'],
    ['levelorder', 'Level order: 3 1 9 2 7'],
  ])('outputs %s key by key', (name, result) => {
    const journal = new Journal();
    expect(bst('3 1 9 2 7').run(name, journal).result).toBe(result);
    expect(journal.steps.flatMap(({ output }) => output ?? [])).toEqual(result.split(': ')[1].split(' '));
  });

  it('answers min, max and search, with a notice for absent keys or an empty tree', () => {
    const session = bst('3 1=one 9');
    expect([session.run('min').result, session.run('max').result]).toEqual(['Minimum: 1=one', 'Maximum: 9']);
    expect(session.run('search [9, 4, 5]')).toMatchObject({
      result: 'Found: 9',
      notices: ['2 keys are not in the tree: 4, 5'],
    });
    for (const name of ['delete', 'rotate-left'])
      expect(session.run(`${name} 4`).notices).toEqual(['4 is not in the tree']);
    for (const name of ['min', 'inorder']) expect(bst('').run(name).notices).toEqual(['The tree is empty']);
  });

  it.each([
    ['insert', 'insert needs a key'],
    ['min 3', 'min takes no key'],
    ['rotate-left 1 3', 'takes one key'],
    ['rotate-right 1', 'Cannot rotate right at 1: it has no left child'],
    ['rotate-left 3', 'duplicates must stay on the right'],
  ])('refuses "%s"', (operation, message) => {
    const run = () => bst('3 1 3', { duplicates: 'right' }).run(operation);
    expect(run).toThrow(InputError);
    expect(run).toThrow(message);
  });
});

it('inserts a long sorted list in one step', () => {
  const session = new Session(bstWrapper, '0');
  const keys = Array.from({ length: 50_000 }, (_, at) => at);
  const { sentences, notices } = session.run(`insert ${keys.join(' ')}`);
  expect(sentences).toEqual(['Inserted 49,999 keys of the 50,000']);
  expect(notices).toEqual(['Ignored 1 repeated key: 0']);
  expect(session.run('max').result).toBe('Maximum: 49999');
});
