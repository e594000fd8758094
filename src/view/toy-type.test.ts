// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { Engine } from '../engine/engine.ts';
import { emptyWork } from '../engine/work.ts';
import { TypeRegistry } from '../protocol/registry.ts';
import { createCanvas } from './canvas.ts';
import { createPlayer } from './player.ts';
import { createTables } from './tables.ts';

// A type that no other code knows. Its main input is a root and its second input the leaves, which the second of its
// two trees has backwards. `shout` writes through the recorder, and `grow` comes later, as a trace.
const toy = {
  children: (node) => node.leaves,
  label: (node) => node.name,
  links: (node) => node.leaves && [node.leaves.at(-1)?.friend],
  inputs: [{ name: 'leaves', title: 'Leaves' }],
  operations: [
    { name: 'shout', title: 'Shout' },
    { name: 'grow', title: 'Grow' },
    { name: 'fail', title: 'Fail' },
  ],
  read(text, { settings, treeNumber }) {
    const leaves = [...settings.leaves].map((name) => ({ name }));
    if (treeNumber === 2n) leaves.reverse();
    leaves.at(-1).friend = leaves[0];
    const root = { name: text, leaves };
    const row = (at) => ({ name: `#${at}`, cells: [{ text: root.leaves[at].name, node: root.leaves[at] }] });
    return {
      roots: () => [root],
      treeCount: 2n,
      tables: () => [{ title: 'Leaves', columns: ['Name'], length: root.leaves.length, row }],
      async operate(name, _, recorder) {
        await Promise.resolve();
        if (name === 'grow') {
          const seek = (index) => {
            root.leaves = [...leaves, ...Array.from({ length: index }, () => ({ name: '+' }))];
            return { sentence: `${index} more` };
          };
          return { trace: { length: 3, seek, rewind: () => seek(0) } };
        }
        for (const leaf of root.leaves) {
          recorder.write(leaf, 'name', leaf.name.toUpperCase());
          recorder.step({ sentence: `Now ${leaf.name}`, nodes: [leaf] });
          if (name === 'fail') throw new Error('It failed late');
        }
        return { result: 'Shouted' };
      },
    };
  },
};

const registry = new TypeRegistry([{ id: 'toy', title: 'Toy', wrapper: async () => toy }]);

/** A host such as the page: it asks the engine, and hands the answer to the canvas, the tables and the player. */
async function mounted(more) {
  const engine = new Engine(registry);
  const [canvas, tables, player] = [0, 1, 2].map(() => document.body.appendChild(document.createElement('div')));
  const widgets = new Map();
  const put = (create, element, options) =>
    widgets.has(create) ? widgets.get(create).update(options) : widgets.set(create, create(element, options));
  let work = { ...emptyWork('toy'), input: 'r', settings: { leaves: 'ab' } };
  let shown = Promise.resolve();
  const show = async (change) => {
    const view = await engine.view({ work: { ...work, ...change }, display: {} });
    work = { ...work, ...change };
    const marks = view.step?.marks;
    put(createCanvas, canvas, {
      tree: view.drawing.tree,
      display: {},
      label: 'Toy',
      emphasis: { marks, selected: -1, cursor: -1 },
    });
    put(createTables, tables, { tables: view.tables, marks, selected: -1 });
    put(createPlayer, player, {
      step: view.step,
      results: view.results,
      onSeek: (step) => {
        shown = show({ step });
        return shown;
      },
    });
    return view;
  };
  const all = (element, selector) => [...element.querySelectorAll(selector)];
  return {
    first: await show(more),
    show,
    async press(label) {
      player.querySelector(`[aria-label="${label}"]`).click();
      await shown;
    },
    dashes: () => canvas.querySelector('.espalier-dashes').getAttribute('d'),
    seen: () => ({
      nodes: all(canvas, '[role="treeitem"]')
        .map((item) => item.getAttribute('data-label'))
        .join(''),
      cells: all(tables, 'tbody td > *')
        .map((cell) => (cell.dataset.mark ? `[${cell.textContent}]` : cell.textContent))
        .join(''),
      told: all(player, '.espalier-sentence, .espalier-output')
        .map(({ textContent }) => textContent)
        .join(' ')
        .trim(),
    }),
  };
}

test('a type from outside has two inputs, two trees, a table and a link', async () => {
  const { first, seen, show, dashes } = await mounted();
  expect(seen()).toEqual({ nodes: 'rab', cells: 'ab', told: '' });
  expect([first.trees, [...first.drawing.tree.links]]).toEqual([{ number: 1n, count: 2n }, [0, 1]]);
  expect(dashes()).toMatch(/^M[^M]+C[^M]+$/);
  await show({ settings: { leaves: 'xyz', tree: '2' } });
  expect(seen().nodes).toBe('rzyx');
  await expect(show({ settings: { leaves: 'x', tree: '3' } })).rejects.toThrow('2 trees, so there is no tree 3');
});

test('the player moves both ways through steps that are recorded late, and the table follows', async () => {
  const { seen, press } = await mounted({ operations: ['shout'], step: 0 });
  expect(seen()).toEqual({ nodes: 'rab', cells: 'ab', told: 'Start: shout' });
  await press('Skip to the end');
  expect(seen()).toEqual({ nodes: 'rAB', cells: 'A[B]', told: 'Now B Shouted' });
  await press('Step back');
  expect(seen()).toEqual({ nodes: 'rAb', cells: '[A]b', told: 'Now A' });
});

test('the player moves through a trace, which can be closed and taken back', async () => {
  const { seen, press, show } = await mounted({ operations: ['grow'], step: 0 });
  await press('Step forward');
  expect(seen()).toEqual({ nodes: 'rab+', cells: 'ab+', told: '1 more' });
  await show({ step: null });
  expect(seen().nodes).toBe('rab++');
  await show({ operations: [] });
  expect(seen().nodes).toBe('rab');
});

test.each([0, null])('an operation that fails late is an error and changes nothing, with the step %s', async (step) => {
  const { seen, show } = await mounted();
  await expect(show({ operations: ['fail'], step })).rejects.toThrow('It failed late');
  await show({});
  expect(seen().nodes).toBe('rab');
});
