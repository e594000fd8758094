import { expect, test } from 'vitest';
import { InputError } from '../core/errors.ts';
import { labelAt } from '../scene/flat-tree.ts';
import { BUILT_IN, embeddedTypes } from '../wrappers/registry.ts';
import { anyWrapper, bPlusTreeWrapper } from '../wrappers.ts';
import { LoadedTree } from './loaded-tree.ts';
import { typesOfPlugin } from './plugins.ts';
import { readTree } from './read-tree.ts';
import { renderSvg } from './render-svg.ts';
import { emptyWork } from './work.ts';

const registryWith = (plugin) => BUILT_IN.with(typesOfPlugin({ id: 'own', title: 'Own', ...plugin }, 'own.js'));
const load = (wrapper, input, work = {}) =>
  LoadedTree.load(registryWith({ wrapper }), { ...emptyWork('own'), input, ...work });
const LEAF = { children: () => [], label: String, read: (text) => ({ roots: () => [text] }) };

test.each(embeddedTypes().types.slice(0, -1))('the entry of $id is a plug-in as it stands', async (entry) => {
  const registry = registryWith({ ...entry, id: 'own' });
  const [{ input, settings = {} }] = (await entry.load()).samples;
  const [ours, theirs] = await Promise.all(
    [entry.id, 'own'].map(async (id) =>
      (await LoadedTree.load(registry, { ...emptyWork(id), input, settings })).view(),
    ),
  );
  expect({ ...theirs, drawingKey: '' }).toEqual({ ...ours, drawingKey: '' });
  const { course, isExtra, hasLanguage } = entry;
  expect(registry.get('own')).toMatchObject({ course, isExtra, hasLanguage });
});

test('a plug-in claims a text before Any tree does, and claims none at which it throws', async () => {
  const registry = registryWith({ wrapper: LEAF, claims: (text) => JSON.parse(text).kind === 'own' });
  const texts = ['{"kind": "own", "a": [1]}', '{"kind": "other", "a": [1]}', '3 1 2'];
  expect(await Promise.all(texts.map((text) => registry.likelierType('bst', text)))).toEqual(['own', 'any', undefined]);
});

test('a plug-in is drawn from its numbers, and its nodes are made only when they are needed', async () => {
  let made = 0;
  const numbered = {
    roots: [1],
    wrapper: { children: (n) => (n < 4 ? [2 * n, 2 * n + 1] : []), label: String },
    nodeOf: (n) => `${n} of ${++made && 7}`,
  };
  const tree = await load({ ...LEAF, read: () => ({ roots: () => expect.unreachable(), numbered }) }, '');
  expect([tree.flattened.tree.count, made]).toEqual([7, 0]);
  expect(tree.click(1).title).toBe('2 of 7');
});

test('a type that is made from a built-in one keeps its own look, also in a long text', async () => {
  const input = `(${'a,'.repeat(120_000)}a)oak;`;
  const read = async (...given) => {
    const reading = await anyWrapper.read(...given);
    return { ...reading, roots: () => reading.roots()[0].children.slice(0, 1) };
  };
  const changes = [{ label: (node) => node.label.toUpperCase() }, { read }, { samples: [] }];
  const trees = await Promise.all(changes.map((change) => load({ ...anyWrapper, ...change }, input)));
  expect(trees.map(({ flattened }) => labelAt(flattened.tree, 0))).toEqual(['OAK', 'a', 'oak']);
  const isNumbered = ({ flattened }) => !!Object.getOwnPropertyDescriptor(flattened, 'nodes').get;
  expect(trees.map(isNumbered)).toEqual([false, false, true]);
});

test('a wrapper and its reading may be instances of classes, and an operation need return nothing', async () => {
  class Counting {
    #root = { count: 1 };
    roots() {
      return [this.#root];
    }
    operate(_name, _argument, recorder) {
      recorder.write(this.#root, 'count', 2);
    }
  }
  class Counter {
    #unit = 'pears';
    operations = [{ name: 'add', title: 'Add' }];
    children() {}
    label({ count }) {
      return `${count} ${this.#unit}`;
    }
    read() {
      return new Counting();
    }
  }
  expect(labelAt((await load(new Counter(), '', { operations: ['add'] })).flattened.tree, 0)).toBe('2 pears');
});

test("a plug-in's own copy of InputError keeps its place", async () => {
  const place = { start: 0, end: 1, line: 1, column: 1 };
  const read = () => {
    throw Object.assign(new Error('No pears'), { place });
  };
  const error = await load({ ...LEAF, read }, 'x').catch((thrown) => thrown);
  expect([error instanceof InputError, error.message, error.place]).toEqual([true, 'No pears', place]);
});

test('a wrapper that is loaded late is checked then', async () => {
  await expect(load(async () => ({ label: String }), '')).rejects.toThrow('has no function children');
});

test.each([false, true])('the picture "chained" links the leaves, with showEmpty %s', async (showEmpty) => {
  const root = await readTree(bPlusTreeWrapper, '1 2 3 4 5 6 7');
  const linked = { ...bPlusTreeWrapper, children: (node) => (node.children.length > 0 ? node.children : [null]) };
  const chained = { ...linked, links: undefined, picture: () => 'chained' };
  expect(renderSvg(root, chained, { showEmpty })).toBe(renderSvg(root, linked, { showEmpty }));
  expect(renderSvg(root, { ...chained, picture: undefined })).not.toBe(renderSvg(root, linked));
  expect((await load(chained, '1 2 3 4 5 6 7')).flattened.tree.links).toEqual(
    (await load(linked, '1 2 3 4 5 6 7')).flattened.tree.links,
  );
});
