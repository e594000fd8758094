import { describe, expect, it } from 'vitest';
import { Session } from '../shared/keyed/session.testkit.ts';
import { bTreeWrapper } from './b-tree.ts';

describe('a B-tree', () => {
  it.each([
    ['3', '1 2 3 4 5 6 7 8', '4(2(1,3),6(5,7 | 8))'],
    ['4', '1 2 3 4', '2(1,3 | 4)'],
    ['5', '1 2 3 4 5', '3(1 | 2,4 | 5)'],
    ['3', 'a=1 b', 'a=1 | b'],
  ])('of order %s draws "%s" as %s', (order, input, shape) => {
    expect(new Session(bTreeWrapper, input, { order }).shape()).toBe(shape);
  });

  it.each([
    ['borrows from the right', '1 2 3 4', 1, {}, '3(2,4)'],
    ['borrows from the left first', '1 2 3 4 5 6 0', 3, {}, '1 | 4(0,2,5 | 6)'],
    ['merges to the left', '1 2 3 4 5', 3, {}, '4(1 | 2,5)'],
    ['loses a level', '1 2 3 4 5 6 7', 4, {}, '2 | 5(1,3,6 | 7)'],
    ['lifts the predecessor', '1 2 3 4 0', 2, { delete: 'predecessor' }, '1(0,3 | 4)'],
  ])('%s', (_, input, key, settings, shape) => {
    const session = new Session(bTreeWrapper, input, settings);
    session.run(`delete ${key}`);
    expect(session.shape()).toBe(shape);
  });

  it('walks every key of a node, and knows the keys on either side of it', () => {
    const session = new Session(bTreeWrapper, '1 2 3 4 5 6 7 8');
    expect(session.run('inorder').result).toBe('In-order: 1 2 3 4 5 6 7 8');
    expect(session.run('postorder').result).toBe('Post-order: 1 3 2 5 7 8 6 4');
    expect(session.click('5')).toMatchObject({ Predecessor: '4', Successor: '6' });
    expect(session.click('4')).toMatchObject({ Predecessor: '3', Successor: '5' });
    expect(session.actions('7 | 8')).toEqual(['delete 7', 'delete 8', 'search 7', 'search 8']);
  });
});
