import { describe, expect, it } from 'vitest';
import { Session } from '../shared/keyed/session.testkit.ts';
import { heapWrapper } from './heap.ts';

const KEYS = '125 144 118 128 113 98 93 133';

describe('a heap', () => {
  it('extracts as heapq does', () => {
    const session = new Session(heapWrapper, KEYS);
    expect([session.run('extract').result, session.run('extract').result]).toEqual(['Extracted: 93', 'Extracted: 98']);
    expect(session.shape()).toBe('113(118(133,128),125(144,*))');
  });

  it('heapifies as heapq does, and replays it as sifting down', () => {
    const session = new Session(heapWrapper, KEYS, { build: 'heapify' });
    expect(session.shape()).toBe('93(113(128(133,*),144),98(125,118))');
    expect(session.run('replay').sentences[2]).toBe('Sift down 128, at index 3');
  });

  it('lifts the right of two equal children, as heapq does', () => {
    expect(new Session(heapWrapper, '5 1 1', { build: 'heapify' }).shape()).toBe('1(1,5)');
  });

  it('keeps each id with its item, and finds both extremes', () => {
    const session = new Session(heapWrapper, '1 2 3', { heap: 'max' });
    expect(session.shape('id')).toBe('3:2(1:0,2:1)');
    expect([session.run('min').result, session.run('max').result]).toEqual(['Minimum: 1', 'Maximum: 3']);
  });

  it('links each cell of its array to a node', () => {
    const session = new Session(heapWrapper, '3 2 1');
    const [array] = session.reading.tables();
    expect(Array.from(array, (_, index) => ({ name: array.row(index).name, ...array.row(index).cells[0] }))).toEqual(
      session.nodes().map((node, index) => ({ node, name: String(index), text: ['1', '3', '2'][index] })),
    );
    expect(session.click('2')).toMatchObject({ 'Array index': '2', Parent: '1' });
    expect([session.actions('1')?.[0], session.actions('2')?.[0]]).toEqual(['extract', 'delete 2']);
  });
});
