import { describe, expect, it } from 'vitest';
import { Session } from '../shared/keyed/session.testkit.ts';
import { trieWrapper } from './trie.ts';

describe('a trie', () => {
  it('marks word ends, and sorts children by code point', () => {
    expect(new Session(trieWrapper, '😀 to ～ t 10').shape('badge')).toBe('•(1(0:✓),t:✓(o:✓),～:✓,😀:✓)');
  });

  it('lists the words with a prefix, in order', () => {
    const session = new Session(trieWrapper, 'ten to tea te inn');
    expect(session.run('prefix te').result).toBe('Words that start with te: te tea ten');
    expect(session.run('prefix tx').notices).toEqual(['No word starts with tx']);
    expect(session.run('search t').notices).toEqual(['t is not in the tree']);
    expect(session.run('inorder').result).toBe('In-order: inn te tea ten to');
  });

  it('prunes only the nodes that no word needs', () => {
    const session = new Session(trieWrapper, 'car cards cat');
    session.run('delete cards cat');
    expect(session.shape('color')).toBe('•(c(a(r:green)))');
    session.run('delete car');
    expect(session.shape()).toBe('*');
  });

  it('reports the prefix of a node, and offers a search for it', () => {
    const session = new Session(trieWrapper, 'x😀yz x😀w');
    expect(session.click('😀')).toMatchObject({ Prefix: 'x😀', 'Words from here': '2 words: x😀w, x😀yz' });
    expect(session.actions('😀')).toEqual(['prefix x😀']);
    expect(session.actions('w')).toEqual(['delete x😀w', 'search x😀w', 'prefix x😀w']);
  });
});
