import { expect, test } from 'vitest';
import { emptyWork } from '../engine/work.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { blankAnswer, hintsFor, marked } from './marking.ts';
import { questionOf } from './question.ts';
import { allTopics, seededCourse, seededQuestion } from './seeds.ts';
import { sketchOf } from './sketch.ts';

const own = (type, input, operation, settings = {}, variables = []) =>
  questionOf(BUILT_IN, { ...emptyWork(type), input, settings, variables, operations: operation ? [operation] : [] });
const typed = async (question, text) => (await marked(question, { ...blankAnswer(question), text })).answer;

const LISTS = 'S -> ( L ) | a\nL -> S R\nR -> , S R | ε';
const MINUS = 'S -> S S - | 1';

// Each row has the answers that are right, then those that are wrong, then those that cannot be read.
test.each([
  [
    'expression',
    '(a+b)*(c-d)',
    'postfix',
    {},
    ['ab+ cd- *', 'AB+CD−×', 'a,b,+,c,d,-,*', '"ab+cd-*".'],
    ['ab+ dc- *', 'ab+cd-'],
    ['idk'],
  ],
  ['expression', '12 - 3*4', 'prefix', {}, ['-12 *3 4'], ['- 1 2 * 3 4', '-12*34'], []],
  ['expression', '-(a+b)', 'postfix', {}, ['ab+neg'], ['ab+', 'a-b+neg'], []],
  [
    'expression',
    '3 + 1/2',
    '',
    {},
    ['7/2', '3.50', '3 1/2', '3,5', '= 3.5', 'The value is 7 ÷ 2.'],
    ['3', '-7/2', '2/7', '35'],
    ['3 + 1/2', 'pi', '1/0'],
  ],
  [
    'expression',
    '1/3 + 1/2',
    '',
    {},
    ['5/6', '10/12', '0.8333', '5/6 ≈ 0.83'],
    ['0.8334', '0.84', '5/6 ≈ 0.9'],
    ['0.83'],
  ],
  ['expression', '2 - 1002', '', {}, ['−1000', '-1,000', '(-1000)'], ['1000', '-1'], ['2 - 1002', '-10³']],
  ['expression', '1 < 2', '', {}, ['true', 'TRUE.', 'T'], ['false'], ['1 < 2', '1']],
  ['expression', '3 - 2', '', {}, ['1'], ['0'], ['True']],
  ['expression', '{1, 2} | {3}', '', {}, ['{3,1,2}', '[2, 3, 1]', '1 2 3'], ['{1, 2}', '{}'], []],
  ['expression', '[1] + [2]', '', {}, ['1, 2', '(1 2)'], ['[2, 1]'], []],
  ['expression', '"a" + "B"', '', {}, ['aB', '“aB”', "'aB'"], ['ab', '"ab"'], []],
  [
    'b-tree',
    '3 3 5',
    'inorder',
    { duplicates: 'count' },
    ['3 x2, 5', '3×2 5', '3x2 | 5', '3 3 5'],
    ['3 5', '3 x3 5'],
    [],
  ],
  [
    'b-tree',
    '20 10 30 40',
    'levelorder',
    {},
    ['[20] [10] [30 | 40]', '20-10-30-40', '1. 20 2. 10 3. 30 4. 40'],
    ['20 -10 30 40'],
    [],
  ],
  ['bst', '2=b 1=a', 'min', {}, ['1', '1=a', '1 = a', 'one'], ['2', '2=b'], ['1?', 'not 1']],
  ['bst', '2 1 3', 'successor 2', {}, ['The successor of 2 is 3.', '３'], ['2 3', '-3', '3 1'], ['3 or 1', '3*2']],
  [
    'any',
    'N(E(B),Q)',
    'path N B',
    {},
    ['neb', 'N → E → B', 'N->E->B', "['N', 'E', 'B']"],
    ['B E N', 'N Q B'],
    ['dunno'],
  ],
  ['any', 'a(A(x,y),z)', 'lca x y', {}, ['A'], ['a'], []],
  ['any', '3.1\n├── 3.10\n│   ├── x\n│   └── y\n└── z', 'lca x y', {}, ['3.10'], ['3.1'], []],
  [
    'union-find',
    '0(1), 2',
    'connected 0 1',
    {},
    ['Yes.', 'true', 'y', 'Yes, they are'],
    ['No', 'false'],
    ['yes or no', 'no idea'],
  ],
  [
    'logic',
    'p -> q',
    'table',
    {},
    ['1. T\n2. F\n3. T\n4. T', '{true, false, true, true}', '1\n0\n1\n1'],
    ['TTFT', 'TFT'],
    ['TFT?'],
  ],
  [
    'grammar',
    LISTS,
    'first S',
    {},
    ['{a, (}', '[(, a]', '((, a)', '(a, ()', "{'(', “a”}", 'First(S): a; (', '⟨a, (⟩.'],
    ['(, a, )', '( a )', '{}', '{a}'],
    ['{a, (, z}', ',,z'],
  ],
  ['grammar', LISTS, 'follow S', {}, ['{$, ), ,}', `[",", ")", "$"]`, "(',', ')', EOF)"], ['{$, )}'], []],
  [
    'grammar',
    'S -> A b\nA -> a | ε',
    'first A',
    {},
    ['(ε, a)', "{a, ''}", 'a and Epsilon', '{a,λ}'],
    ['{A, ε}', '∅'],
    [','],
  ],
  [
    'grammar',
    MINUS,
    'leftmost',
    { sentence: '1 1 -' },
    [
      'S=>SS-=>1S-=>11-',
      'S->SS-->1S-->11-',
      'S --> SS- --> 1S- --> 11-',
      '1. S\n2. SS-\n3. 1S-\n4. 11-.',
      '1) S ⇒ SS−\n2) ⇒ 1S−\n3) ⇒ 11−',
      'S\n=> S S -   (S -> S S -)\n=> 1 S -  by rule 2\n=> 1 1 -',
    ],
    ['S=>SS-=>S1-=>11-', 'S=>SS--=>1S-=>11-', 'S=>SS-=>1S-'],
    ['S', 'S => SS- => ?'],
  ],
  [
    'grammar',
    'S -> aSb | ε',
    'rightmost',
    { sentence: 'ab' },
    ['S => aSb => aεb => ab.', 'S ⇒rm aSb ⇒rm a eps b => ab'],
    ['S => ε', 'ab'],
    [],
  ],
  ['grammar', 'E -> E + E | a', 'ambiguous', {}, ['“a+a+a”.', 'Sentence: a + a + a'], ['a+a', 'a+'], ['a+b+c']],
])('%s of %j: the answer to "%s" is read as students write it', async (type, input, operation, settings, ...lists) => {
  const question = await own(type, input, operation, settings);
  for (const [at, answer] of ['yes', 'no', 'cannot tell'].entries())
    for (const text of lists[at]) expect.soft(await typed(question, text), text).toBe(answer);
});

const PRACTISED = (
  await Promise.all(BUILT_IN.types.map(async ({ id, load }) => ((await load()).exercises ? id : [])))
).flat();
const DRESSES = [
  (text) => `Answer: ${text}`,
  (text) => `  the answer is ${text}.\n`,
  (text) => `“${text}”`,
  (text) => text.replaceAll(' ', '\u00a0 ').replaceAll('-', '−').replaceAll('*', '∗'),
];

test.each(PRACTISED)(
  '%s: what is written round an answer makes no right one wrong, and no wrong one right',
  async (type) => {
    for (const { name } of allTopics(await seededCourse(BUILT_IN, type, {}))) {
      for (let seed = 700; seed < 704; seed++) {
        const question = await seededQuestion(BUILT_IN, type, {}, seed, name);
        for (const text of ['', ' \n', '???', 'Answer:', "I don't know"])
          expect.soft(await typed(question, text), `${name} ${seed} ${text}`).toBe('cannot tell');
        if (!['text', 'open'].includes(question.asking.kind)) break;
        const right = question.solution.result;
        const wrong = right.replace(/[^\s{}](?=}?$)/, (last) => (last === '7' ? '8' : '7'));
        for (const dress of DRESSES) {
          expect.soft(await typed(question, dress(right)), dress(right)).toBe('yes');
          expect.soft(await typed(question, dress(wrong)), dress(wrong)).not.toBe('yes');
        }
      }
    }
  },
);

test.each([
  ['avl', '3', 'insert 3', { duplicates: 'count' }, ['3 x2', '3x2', '3 × 2', '3*2'], ['3 x3', '32']],
  ['b-tree', '3 5', 'insert 3', { duplicates: 'count' }, ['3 x2 | 5', '3 | x2 | 5'], ['3 | 5 x2', '3 | 2 | 5']],
  ['b-tree', 'F', 'insert S', {}, ['f | s', '[F | S]'], ['s | f']],
  ['treap', '', 'insert 50=12', {}, ['50:12', '(50, 12)', '50 = 12'], ['12:50', '50']],
])(
  '%s of %j: after %s, a label may be spelled in any usual way',
  async (type, input, operation, settings, right, wrong) => {
    const question = await own(type, input, operation, settings);
    for (const label of [...right, ...wrong]) {
      const { answer } = await marked(question, {
        ...blankAnswer(question),
        sketch: sketchOf([{ label, children: [] }]),
      });
      expect.soft(answer, label).toBe(right.includes(label) ? 'yes' : 'no');
    }
  },
);

test('a stored answer that does not fit its question is not marked', async () => {
  const [order, tree] = [await own('bst', '2 1', 'preorder'), await own('bst', '2', 'insert 1')];
  expect((await marked(order, { ...blankAnswer(order), picks: [0, 9] })).answer).toBe('cannot tell');
  expect((await marked(tree, { ...blankAnswer(tree), sketch: [{ label: '', children: [4] }] })).answer).toBe(
    'cannot tell',
  );
  expect(await typed(await own('logic', 'p or q', 'classify'), 'valid')).toBe('cannot tell');
});

test('a teacher’s question shows all its keys, and the variables that it reads', async () => {
  const keys = Array.from({ length: 150 }, (_, at) => 1000 + at).join(' ');
  expect((await own('avl', keys)).prompt).toContain(keys);
  const variables = Object.entries({ x: '7', y: '14', z: '1' });
  expect((await own('expression', 'set y 2x', '', {}, variables)).conventions).toEqual(['Variables: x = 7']);
  expect((await own('expression', '-x', 'prefix')).conventions.join()).toContain('neg');
});

test('a convention that needs another order is never named', async () => {
  const question = await own('b-tree', '1 2', 'insert 3');
  const sketch = sketchOf([{ label: '1 | 2 | 3', children: [] }]);
  expect((await marked(question, { ...blankAnswer(question), sketch })).reason).toMatch(/order 3 allows 2\.$/);
});

test('the hints for postfix walk the tree', async () => {
  const hints = await hintsFor(await own('expression', '(a + b) * c', 'postfix'));
  expect(hints.slice(1).map((hint) => /^Output (.)/.exec(hint)[1])).toEqual([...'ab+c']);
});
