import { describe, expect, it } from 'vitest';
import { RACE_DEFAULTS, STACK_KINDS, STACKS_DEFAULTS } from './fields.ts';
import { answerStacks, pairsTree, raceStacks } from './jobs.ts';

const push = (stack, item) => ({ action: 'push', stack, item });
const pop = (stack) => ({ action: 'pop', stack });
const ask = (change, ...moves) => answerStacks({ ...STACKS_DEFAULTS, ...change, newMoves: JSON.stringify(moves) });

describe('the Stacks panel', () => {
  it.each(Object.keys(STACK_KINDS))('makes a third stack from x + y after moves, on the %s stack', (implementation) => {
    const { result } = ask({ implementation, x: 'ab', y: 'c' }, pop('x'), push('y', 'jam'));
    expect(result.printed).toBe("Stack(['a', 'c', 'jam'])");
    expect(result.stacks[2].cells.map(({ position, label }) => position + label)).toEqual(["2'jam'", "1'c'", "0'a'"]);
    expect(result.trace.log.map(({ text }) => text)).toEqual([
      'x.pop()',
      "y.push('jam')",
      'x.concat(y)',
      'y.iterate()',
    ]);
  });

  it('saves the moves that were accepted, and not an underflow', () => {
    const { result } = ask({ x: 'a', moves: JSON.stringify([pop('x')]) }, pop('x'), push('x', '5'));
    expect(result.refusal).toBe('Cannot pop x. Stack underflow: the stack is empty');
    expect(JSON.parse(result.moves)).toEqual([pop('x'), push('x', '5')]);
  });

  it('pushes brackets and operators, and each item as it was read at the time', () => {
    const moves = [push('x', '('), push('x', '10-3'), { ...push('x', '10-3'), readAs: 'expression' }];
    const { result } = ask({ x: '', moves: JSON.stringify(moves), expression: 'push(x, +)' });
    expect(result.printed).toBe("Stack(['(', '10-3', 7, '+'])");
  });

  it('leaves a packed stack whole after an overflow', () => {
    const { result } = ask({ implementation: 'packed', capacity: '6', x: 'é', y: '' }, push('x', 'jam'));
    expect(result.refusal).toContain('needs 4 bytes, with 3 of 6 free');
    expect(result.stacks[0].buffer).toEqual({ used: 3, capacity: 6, bytes: [0xc3, 0xa9, 0] });
  });

  it('names a saved move that another implementation cannot make', () => {
    const { notes } = ask({ implementation: 'packed', moves: JSON.stringify([push('y', '5')]) });
    expect(notes.faults.moves.message).toBe('Cannot push 5 on y. A packed stack holds only strings, not a number');
  });

  it('survives saved fields that make no sense', () => {
    const { result } = ask({ implementation: 'heap', capacity: '?', moves: '[{"stack": "z"}]', expression: 'x[-1]' });
    expect(result.printed).toBe("'m'");
  });

  it('draws the pairs of a linked stack', () => {
    const { input } = pairsTree({ ...STACKS_DEFAULTS, implementation: 'linked', x: '1 2', expression: 'x' });
    const spell = ({ label, children }) => (children.length > 0 ? `(${children.map(spell).join(', ')})` : label);
    expect(spell(JSON.parse(input))).toBe('(2, (1, None))');
  });
});

describe('the race of stacks', () => {
  it('runs every stack, with more reads than items too', () => {
    const [{ title, times }] = raceStacks({ rounds: '2', pushes: '3', pops: '0', reads: '7' }, () => {}).result;
    expect(title).toBe('7 reads a round');
    expect(times.map(({ name }) => name).join()).toBe('Array,Copy on push,Linked pairs,Packed bytes,Built-in Array');
  });

  it('blames each bad size on its field', () => {
    const { notes } = raceStacks({ ...RACE_DEFAULTS, rounds: '0', pops: '201', reads: '1 x' }, () => {});
    expect(Object.keys(notes.faults)).toEqual(['rounds', 'pops', 'reads']);
  });
});
