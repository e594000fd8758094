import { describe, expect, it } from 'vitest';
import { Journal } from '../../core/journal.ts';
import type { Report } from '../../protocol/wrapper.ts';
import { expressionWrapper as wrapper } from './expression.ts';
import type { ExpressionNode } from './node.ts';

function childrenOf(node: ExpressionNode): ExpressionNode[] {
  return [...(wrapper.children(node) ?? [])] as ExpressionNode[];
}

function drawing(node: ExpressionNode): string {
  const text = [wrapper.label(node), wrapper.value?.(node)].filter(Boolean).join('=');
  return childrenOf(node).length === 0 ? text : `${text}(${childrenOf(node).map(drawing).join(' ')})`;
}

async function open(text: string, variables = new Map<string, string>(), settings: Record<string, string> = {}) {
  const reading = await wrapper.read(text, { settings, variables });
  return {
    reading,
    drawn: () => reading.roots().map(drawing).join('; '),
    /** Clicks the node that these child indexes lead to. */
    click(...route: number[]) {
      const path = [reading.roots()[0]];
      for (const index of route) path.push(childrenOf(path[path.length - 1])[index]);
      return wrapper.onClick?.(path[route.length], { settings, variables, path }) as Report<ExpressionNode>;
    },
    step() {
      const journal = new Journal<ExpressionNode>();
      return { journal, outcome: reading.operate?.('evaluate', '', journal) };
    },
  };
}

describe('reading an expression', () => {
  it('draws without evaluating or assigning', async () => {
    const variables = new Map();
    expect((await open('x = 1/0\n9^9^9', variables)).drawn()).toBe('set(x /(1 0)); ^(9 ^(9 9))');
    expect(variables.size).toBe(0);
  });

  it('gives an empty tree for blank text', async () => {
    expect((await open(' \n# nothing')).reading.roots()).toEqual([]);
  });

  it('follows the notation that is set', async () => {
    expect((await open('1 2 +', new Map(), { from: 'postfix' })).drawn()).toBe('+(1 2)');
    await expect(open('1', new Map(), { from: 'json' })).rejects.toThrow('Unknown notation "json"');
  });

  it('keeps the ids of nodes when text is added at the end', async () => {
    const [before] = (await open('1 + 2')).reading.roots();
    const [after] = childrenOf((await open('1 + 25 - 3')).reading.roots()[0]);
    const ids = (node: ExpressionNode) => [node, ...childrenOf(node)].map((part) => wrapper.id?.(part));
    expect(ids(after)).toEqual(ids(before));
  });

  it('shows the value of each subtree that has one, without assigning', async () => {
    const variables = new Map([['n', '2']]);
    const { drawn } = await open('x = n * 3\n1/0 + (x - 1)\n1 or nope', variables, { values: 'show' });
    expect(drawn()).toBe('set=6(x *=6(n=2 3)); +(/=error(1 0) -=5(x=6 1)); or=1(1 nope=error)');
    expect([...variables]).toEqual([['n', '2']]);
  });

  it('stops showing values once they have cost too much', async () => {
    const { reading } = await open(`'a' * 2000000\n`.repeat(100), new Map(), { values: 'show' });
    const shown = reading.roots().map((root) => wrapper.value?.(root));
    expect([shown[0], shown[99]]).toEqual([`'${'a'.repeat(23)}…'`, undefined]);
  });
});

describe('a click', () => {
  it('evaluates the samples in turn, each seeing what the last assigned', async () => {
    const variables = new Map<string, string>();
    const results = [];
    for (const { input } of wrapper.samples ?? []) results.push((await open(input, variables)).click().text);
    expect(results).toEqual(['31', '23', '79', '≈ 31.4159265359']);
    expect(Object.fromEntries(variables)).toEqual({ temp: '23', result: '79' });
  });

  it('reports one subtree in every notation, and assigns nothing', async () => {
    const variables = new Map();
    const tree = await open('x = 1 + (8÷2(2+2))', variables);
    expect(tree.click(1, 1)).toEqual({
      text: '16',
      rows: [
        ['Text', '(8÷2(2+2))'],
        ['Read as', '(8 / 2) * (2 + 2)'],
        ['Infix', '8 / 2 * (2 + 2)'],
        ['Prefix', '* / 8 2 + 2 2'],
        ['Postfix', '8 2 / 2 2 + *'],
      ],
    });
    expect(tree.click(0).text).toContain('No value yet');
    expect(variables.size).toBe(0);
  });

  it('stores text that reads back exactly', async () => {
    const variables = new Map<string, string>();
    (await open("x = [1/3, sqrt(2), set(), Stack('a')]", variables)).click();
    expect(variables.get('x')).toBe("[1/3, ≈1.4142135623730951, set(), Stack(['a'])]");
    expect((await open('x[0] * 3, x[1] == sqrt(2)', variables)).click().text).toBe('(1, True)');
  });

  it('reports a fault on the node that caused it, and keeps the variable', async () => {
    const variables = new Map([['x', '1']]);
    const { error, faulty } = (await open('x = 1 + 2 / 0', variables)).click();
    expect([error, faulty?.map(drawing)]).toEqual(['Division by zero (line 1, column 11)', ['/(2 0)']]);
    expect(variables.get('x')).toBe('1');
  });

  it('cuts the rows of a huge tree', async () => {
    const { text, rows = [] } = (await open(`1${' + 1'.repeat(20_000)}`)).click();
    expect([text, ...rows.map(([, row]) => row.length)]).toEqual(['20001', 1000, 1000, 1000, 1000]);
  });
});

describe('an edited variable', () => {
  const edit = (name: string, text: string) =>
    wrapper.readVariable?.(name, text, { settings: {}, variables: new Map([['n', '2']]) });

  it('is stored as its value', () => {
    expect(edit('x', 'n / 6')).toBe('1/3');
  });

  it('needs a sound name and a sound value', () => {
    for (const name of ['', '2x', 'a b', 'None', 'in', 'SET', '(a)'])
      expect(() => edit(name, '1')).toThrow('cannot name');
    expect(() => edit('x', '1 +')).toThrow('column 4');
  });
});

describe('stepping', () => {
  it('reduces the tree node by node beside the operand stack, in both directions', async () => {
    const { reading, drawn, step } = await open('2 * (n + 1)', new Map([['n', '3']]));
    const { journal, outcome } = step();
    const frames = journal.steps.toReversed().map(({ position, sentence }) => {
      journal.seek(position);
      const [stack] = reading.tables();
      return `${drawn()} [${Array.from({ length: stack?.length ?? 0 }, (_, at) => stack.row(at).cells[0].text)}] ${sentence}`;
    });
    expect(frames.reverse()).toEqual([
      '*(2 +(n 1)) [] Start with an empty stack',
      '*(2 +(n 1)) [2] Push 2',
      '*(2 +(3 1)) [2,3] n is 3, push it',
      '*(2 +(3 1)) [2,3,1] Push 1',
      '*(2 4) [2,4] Pop 3 and 1, apply +, push 4',
      '8 [8] Pop 2 and 4, apply *, push 8',
      '8 [8] The value is 8',
    ]);
    journal.seek(0);
    expect([outcome, reading.tables()]).toEqual([{ result: '8' }, []]);
  });

  it('skips what a short circuit skips, and does not assign', async () => {
    const variables = new Map();
    const { journal, outcome } = (await open('x = 5 or 1/0\nx + 1', variables)).step();
    expect(journal.steps[2].sentence).toBe('Pop 5, "or" is decided, so skip the rest, push 5');
    expect([outcome?.result, variables.size]).toEqual(['5; 6', 0]);
  });

  it('ends at a fault', async () => {
    const { journal, outcome } = (await open('1 + nope')).step();
    expect(journal.steps.at(-1)).toMatchObject({ faulty: true, nodes: [{ label: 'nope' }] });
    expect(outcome).toEqual({ notices: ['The name "nope" is not defined'] });
  });

  it('leaves a click its meaning on a reduced tree', async () => {
    const tree = await open('1/3 + 1/3');
    tree.step();
    expect([tree.drawn(), tree.click().text]).toEqual(['2/3', '2/3 ≈ 0.666666666667']);
  });
});
