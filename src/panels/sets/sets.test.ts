import { describe, expect, it } from 'vitest';
import { RACE_DEFAULTS, SETS_DEFAULTS } from './fields.ts';
import { answerSets, raceSets, setsTree } from './jobs.ts';
import { linesOf } from './venn-layout.ts';

function fieldsOf(sets, expression, implementation = 'hashed') {
  return { sets: JSON.stringify(sets.map(([name, text]) => ({ name, text }))), expression, implementation };
}

const ask = (sets, expression, kind?) => answerSets(fieldsOf(Object.entries(sets), expression, kind));
const shaded = ({ result }) => result.venn.regions.filter(({ isShaded }) => isShaded).map(({ mask }) => mask);

describe('the Sets panel', () => {
  it.each(['hashed', 'list'])('holds compound items in a %s set', (kind) => {
    expect(ask({ a: '[(1, 2), [3], 4]', b: '[[3], (1, 2)]' }, 'a & b', kind).result.printed).toBe('{(1, 2), [3]}');
  });

  it.each([
    ['2.9 2.10 2.11', '2.10 2.11 2.12', 'a & b', "{'2.10', '2.11'}"],
    ['{2.9, 2.10}', '{2.10, 2.12}', 'a & b', "{'2.10'}"],
    ['2.9 2.10 2.11', '', '2.11 in a', 'True'],
    ['4,20 €; 1.100 €', '1.100 €; 7 €', 'a & b', '{1.100 €}'],
    ['-1 +5', '+5 +6', 'a & b', '{+5}'],
  ])('reads %s and %s alike', (a, b, expression, printed) => {
    expect(ask({ a, b }, expression).result.printed).toBe(printed);
  });

  it('offers examples that all work', () => {
    const { examples } = answerSets(SETS_DEFAULTS).result;
    const results = examples.map(({ expression }) => answerSets({ ...SETS_DEFAULTS, expression }).result.printed);
    expect(results).toHaveLength(6);
    expect(results).not.toContain(undefined);
  });

  it('lets a set use those above it', () => {
    expect(ask({ a: 'spam', b: "a - 'p'" }, 'b').result.printed).toBe("{'s', 'a', 'm'}");
  });

  it('blames each bad entry, and still reads the others', () => {
    const entries = ['a:1 2', 'a:3', 'in:4', 'd:[5'].map((entry) => entry.split(':'));
    const { notes, result } = answerSets(fieldsOf(entries, 'a'));
    expect(result).toBeUndefined();
    expect(notes.readings).toEqual({ 'entry 0': 'Read as the list [1, 2]' });
    expect(Object.values(notes.faults).map(({ message }) => message)).toEqual([
      expect.stringContaining('already used'),
      expect.stringContaining('cannot be a name'),
      expect.stringContaining('never closed'),
    ]);
  });

  it('logs what an expression does to each set, and nothing else', () => {
    const { trace } = ask({ a: '1', b: '2', c: '2' }, '(a|b) & c').result;
    expect(trace.log.map(({ text }) => text).join(' ')).toBe(
      'a.union(b) b.iterate() (a|b).intersect(c) c.has(1) c.has(2)',
    );
    expect(trace.instances.map(({ name, counts }) => `${name} ${counts.call}`)).toEqual([
      'a 1',
      'b 1',
      'c 2',
      '(a|b) 1',
    ]);
    expect(trace.overall).toEqual({ read: 0, write: 0, call: 5 });
  });

  it('shades and draws an expression in set signs', () => {
    const sets = { a: '{red, green}', b: 'red' };
    expect(shaded(ask(sets, 'a ∖ b'))).toEqual([1]);
    expect(setsTree(fieldsOf(Object.entries(sets), 'a ∩ {red}')).input).toBe("a & {'red'}");
  });

  it('hands its sets to the tree as variables', () => {
    expect(setsTree(fieldsOf([['a', '1 1 2']], 'a & a')).variables).toEqual([['a', '{1, 2}']]);
  });
});

describe('the Venn diagram', () => {
  it('puts each item in its region, and marks those of the result', () => {
    const { regions } = ask({ a: '1 2', b: '2 3' }, 'a - b').result.venn;
    expect(regions.map(({ items }) => items)).toEqual([
      [{ label: '1', inResult: true }],
      [{ label: '3', inResult: false }],
      [{ label: '2', inResult: false }],
    ]);
  });

  it('shades by the expression, also where a region is empty', () => {
    expect(shaded(ask({ a: '', b: '', c: '' }, 'a | b & c'))).toEqual([1, 3, 5, 6, 7]);
    expect(shaded(ask({ a: '1', b: '2' }, 'intersect(a, b)'))).toEqual([3]);
  });

  it.each(['1 in a', 'a & {1}', 'a &', ''])('shades nothing for %j', (expression) => {
    expect(shaded(ask({ a: '1', b: '1' }, expression))).toEqual([]);
  });

  it('needs two sets, and of many draws those that the expression names', () => {
    expect(ask({ a: '1' }, 'a').result.venn).toBeUndefined();
    expect(ask({ a: '', b: '', c: '', d: '', f: '' }, 'f - d').result.venn.names).toEqual(['a', 'd', 'f']);
  });

  it('counts the items that do not fit in a region', () => {
    const [region] = ask({ a: 'range(5000)', b: '' }, 'a').result.venn.regions;
    const lines = linesOf(region, [0, 0, 2, 7]).map((line) => line.map(({ label }) => label).join(' '));
    expect(lines).toEqual(['0 1 2 3', '+4,996']);
  });
});

describe('the race of sets', () => {
  it('runs both sets and the built-in one', () => {
    const [{ title, times }] = raceSets(RACE_DEFAULTS, () => {}).result;
    expect(title).toBe('Sets of 50, 20, 10 and 5 items, 5 times');
    expect(times.map(({ name }) => name)).toEqual(['List-backed', 'Hashed', 'Built-in Set']);
  });

  it('needs two sizes', () => {
    expect(raceSets({ sizes: '5', repeats: '1' }, () => {}).notes.faults.sizes.message).toContain('2 to 8 numbers');
  });
});
