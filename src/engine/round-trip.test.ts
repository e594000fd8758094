import { describe, expect, test } from 'vitest';
import { shapeOf } from '../formats/shared/trees.testkit.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { exportTree } from './export.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { emptyWork } from './work.ts';

const load = (type, input) => LoadedTree.load(BUILT_IN, { ...emptyWork(type), input });
const rootsOf = ({ flattened, wrapper }) => plainCopy(flattened, wrapper).roots;

/** The types that can start from a tree, each with its samples and with lists of 0 to 3 keys. */
const CASES = (
  await Promise.all(
    BUILT_IN.types.map(async ({ id, load: loadType }) => {
      const { settings = [], samples = [] } = await loadType();
      if (!settings.some(({ name, default: value }) => name === 'from' && value === 'auto')) return [];
      return ['', '4', '4 7', '7 4', '4 7 9', '-1 0.5', ...samples.map(({ input }) => input)].map((input) => [
        id,
        input,
      ]);
    }),
  )
)
  .flat()
  .concat([
    ['union-find', '0, 1, 2(3), 4'],
    ['union-find', 'a, b(c)'],
    ['trie', 'a'],
  ])
  .filter(([id, input]) => !(id === 'any' && /^const|^-1/.test(input)));

describe.each(TEXT_FORMATS.filter(({ id }) => !id.startsWith('tikz')).map(({ id }) => id))('%s', (format) => {
  test.each(CASES)('an export of the %s %j reads back as the same tree, also as Any tree', async (type, input) => {
    const tree = await load(type, input);
    const roots = rootsOf(tree);
    const { text } = await Promise.resolve()
      .then(() => exportTree(tree, format))
      .catch((error) => {
        expect(error.message).toMatch(/^A level-order array holds/);
        return {};
      });
    // A level-order array with no empty slot is a list of keys, and is read as one unless its format is named.
    const settings = format === 'levelorder' ? { from: format } : {};
    if (text === undefined) return;
    // Nor do lines of bare numbers say that they are a forest, and an array gives every lone child a side.
    const isList = format === 'text' && roots.length > 1 && /^[-\d.\n]+$/.test(text);
    const written = (nodes) => (format === 'levelorder' ? shapeOf(nodes).replaceAll(',*)', ')') : shapeOf(nodes));
    for (const reader of new Set([type, isList ? type : 'any'])) {
      const again = await LoadedTree.load(BUILT_IN, { ...emptyWork(reader), input: text, settings });
      expect(written(rootsOf(again)), `${reader}: ${text}`).toBe(written(roots));
    }
  });
});
