import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

describe('YAML', () => {
  test.each([
    ['# tree\nname: r\nchildren:\n  - name: a\n  - name: no', 'r(a,no)'],
    ['name:\u00a0r\nchildren:\n\u00a0\u00a0-\u00a0name: a', 'r(a)'],
    ['- id: 1\n- id: 2\n  parent: 1', '1(2)'],
    ['2: 007\n1: 1234567890123456789\nempty:', '{}(2=007,1=1234567890123456789,empty)'],
    ['a: &k {x: 1}\nb: *k\n---\n- c', '{}(a(x=1),b(x=1)) [](c)'],
    ['a:\n  <<: &k {x: 1, y: 2}\n  x: 3\nb: *k\nc: {<<: [{y: 4}, *k]}', '{}(a(y=2,x=3),b(x=1,y=2),c(y=4,x=1))'],
    ['a: !Ref b\nc: !Join [d]\ne: !!str 1', '{}(a=!Ref b,c=!Join(d),e=1)'],
    ['a: |-\n  one\n  two\n  three\nb: 1', '{}(a=one\ntwo\nthree,b=1)'],
  ])('%j gives %j', async (text, shape) => {
    expect(await reading(text)).toBe(`yaml: ${shape}`);
  });

  test('more tokens than the limit are refused', async () => {
    await expect(readTree(`a: 1${'\n'.repeat(LIMITS.yamlTokens)}`)).rejects.toThrow('3,000,000 tokens');
  });

  test('a merge counts only for what it adds', async () => {
    const maps = Array.from({ length: 2_000 }, (_, n) => `m${n + 1}: &m${n + 1} { <<: *m${n}, k: ${n} }`);
    const { roots } = await readTree(`m0: &m0 { k: 0 }\n${maps.join('\n')}`, 'yaml');
    expect(nodesOf(roots)).toHaveLength(1 + 2 * 2_001);
  });

  test('a bomb of merges is refused', async () => {
    const maps = Array.from({ length: 40 }, (_, n) => `m${n + 1}: &m${n + 1} { a: { <<: *m${n} }, b: { <<: *m${n} } }`);
    await expect(readTree(`m0: &m0 { k: 0 }\n${maps.join('\n')}`, 'yaml')).rejects.toThrow('2,000,000 nodes');
  });

  test('an alias bomb is refused', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`);
    await expect(readTree(`k0: &k0 x\n${levels.join('\n')}`)).rejects.toThrow('2,000,000 nodes');
  });

  test.each([
    ['a: &k\n  b: *k', /cycle \(line 2/],
    ['a: 1\nb: *k', /no anchor.*line 2/],
    ['a: 1\nb: [2\nc: 3', /^YAML: .*line 3/],
  ])('%j is refused', async (text, message) => {
    await expect(readTree(text)).rejects.toThrow(message);
  });
});
