import { expect, test } from 'vitest';
import { BUILT_IN } from '../wrappers/registry.ts';
import { exportTree } from './export.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork } from './work.ts';

const load = (input, settings = {}, more = {}) =>
  LoadedTree.load(BUILT_IN, { ...emptyWork('expression'), input, settings, ...more });
const resultOf = async (input, operation, settings = {}) =>
  (await load(input, settings, { operations: [operation] })).outcome.result;

test.each([
  ['postfix', 'AB+CD-*', '* + A B - C D'],
  ['postfix', 'AB+ CD- *', '* + A B - C D'],
  ['postfix', 'abc**', '* a * b c'],
  ['postfix', '23$4-', '- ^ 2 3 4'],
  ['postfix', '12 3 +', '+ 12 3'],
  ['prefix', '-2*34', '- 2 * 3 4'],
  ['prefix', '+ ∗ 2 3 ↑ x 2', '+ * 2 3 ^ x 2'],
  ['prefix', '(+ 1 (* 2 3))', '+ 1 * 2 3'],
  ['prefix', '(- (+ 1 2 3)\n (- x) (sqrt -4))', '- - + + 1 2 3 neg x sqrt neg 4'],
  ['prefix', 'fib:1 5', 'fib:1 5'],
  ['infix', '(+ 1 (* 2 3))', '+ 1 * 2 3'],
  ['infix', 'a·b + x↑2', '+ * a b ^ x 2'],
  ['infix', 'fib(n - 1) + f(x, y) + x(2)', '+ + fib:1 - n 1 f:2 x y * x 2'],
  ['infix', 'rate = 2\nrate(3)', 'set rate 2; * rate 3'],
])('in %s, %j is %s', async (from, input, prefix) => {
  expect(await resultOf(input, 'prefix', { from })).toBe(`In prefix: ${prefix}`);
});

test('a call of an unknown function says so, and has no value', async () => {
  const tree = await load('fib(5)');
  expect(tree.notices.notices[0]).toMatch(/^fib is no known function/);
  expect(tree.click(0).error).toMatch(/no function "fib"/);
  expect((await load('fib(5)', {}, { variables: [['fib', '2']] })).click(0).text).toBe('10');
});

test.each([
  ['infix', '3 4 + 2 *', 'postfix'],
  ['infix', 'AB+CD-*', 'postfix'],
  ['infix', '* + 1 2 3', 'prefix'],
  ['postfix', '1 + 2', 'infix'],
  ['infix', '12 +', undefined],
])('under %s, %j is refused with an offer of %s', async (from, input, value) => {
  expect((await load(input, { from }).catch((error) => error)).remedy?.value).toBe(value);
});

test('prefix that is also infix is offered', async () => {
  expect((await load('+ a b')).notices.alternatives).toMatchObject([{ value: 'prefix' }]);
  expect((await load('-a + b')).notices.alternatives).toEqual([]);
});

test('postfix shows the operator stack', async () => {
  const stacks = [];
  for (let step = 1; step <= 14; step++) {
    const { tables, step: shown } = await (await load('a*(b+c)-d^e', {}, { operations: ['postfix'], step })).view();
    stacks.push(`${tables[0].rows.map(({ cells }) => cells[0].text).join('')}:${shown.output.join('')}`);
  }
  expect(stacks.join(' ')).toBe(
    ':a *:a *(:a *(:ab *(+:ab *(+:abc *(:abc+ *:abc+ :abc+* -:abc+* -:abc+*d -^:abc+*d -^:abc+*de -:abc+*de^',
  );
});

test('inorder drops the brackets, and says where they were', async () => {
  expect((await load('(a + b) * -c - d', {}, { operations: ['inorder'] })).outcome).toEqual({
    result: 'In-order: a + b * - c - d',
    notices: ['With every bracket, it is ((a + b) * (-c)) - d'],
  });
});

test.each([
  ['a+b+(a+b)', 4, 1],
  ['a + a * (b - c) + (b - c) * d', 9, 2],
])('with equal subexpressions drawn once, %s has %i nodes', async (input, nodeCount, links) => {
  const { tree } = (await load(input, { subexpressions: 'shared' })).flattened;
  expect([tree.nodeCount, tree.links.length / 2]).toEqual([nodeCount, links]);
});

test.each(['text', 'json', 'newick'])('%s has no arrows, so it writes a shared operand at each use', async (format) => {
  const written = async (settings) => exportTree(await load('a + a * a + (b - c) / (b - c)', settings), format).text;
  expect(await written({ subexpressions: 'shared' })).toBe(await written({}));
});
