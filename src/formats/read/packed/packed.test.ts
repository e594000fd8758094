import { expect, test } from 'vitest';
import { Dice } from '../../../core/seeded-random.ts';
import { nodesOf } from '../../../core/trees/walk.ts';
import { INPUT_FORMATS } from '../../inputs/registry.ts';
import { readTree } from '../../readers.ts';

const WORDS = ['a', 'b c', 'x_y', '7', '0.5', 'é', ''];
const KEYS = ['id', 'value', 'size', 'title', 'Name', 'parent', 'val', 'note'];
const SIGNS = [...'()[]{}<>/,:;="\'\\& \n\t-._1e', 'null', 'left', 'color', 'children', 'total', '0'];

function nested(dice, write, depth = 0) {
  return write(
    Array.from({ length: depth > 2 ? 0 : dice.between(depth ? 0 : 1, 3) }, () => nested(dice, write, depth + 1)),
  );
}

const fieldsOf = (dice) => dice.some(['name', ...dice.some(KEYS, dice.between(0, 2))], 3);

const WRITERS = {
  newick: (dice) =>
    `${nested(dice, (below) => `${below.length ? `(${below})` : ''}${dice.pick(['a', 'x_y', "'p_q r'", '', '95'])}${dice.pick(['', ':1', ':0.25', ':1e-3'])}`)};\n`,
  json: (dice) =>
    nested(dice, (below) => {
      const fields = fieldsOf(dice).map(
        (key) =>
          `"${key}": ${dice.pick([`"${dice.pick(WORDS)}"`, '"q\\"\\u0041"', '-1.5e3', 'true', ...(key === 'note' ? ['null'] : [])])}`,
      );
      return `{${dice.some([...fields, ...(below.length || dice.between(0, 1) ? [`"children":[${below.join(', ')}]`] : [])], 9)} }`;
    }),
  xml: (dice) =>
    dice.pick(['', '<?xml version="1.0"?>\n']) +
    nested(
      dice,
      (below) =>
        `<n${fieldsOf(dice)
          .map((key) => ` ${key}="${dice.pick(WORDS)}"`)
          .join('')}${below.length || dice.between(0, 1) ? `>\n${below.join(' ')}</n>` : ' />'}`,
    ),
  table(dice) {
    const header = dice.some([dice.pick(['id', 'child']), 'parent', 'name', 'size'].slice(0, dice.between(2, 4)), 4);
    const stem = dice.pick(['', 'k']);
    const cell = (name, at) =>
      name === 'parent'
        ? at
          ? stem + dice.between(1, at)
          : dice.pick(['', 'null', '0'])
        : /id|child/.test(name)
          ? stem + (at + 1)
          : dice.pick(WORDS);
    const rows = Array.from({ length: 8 }, (_, at) => header.map((name) => cell(name, at)));
    const delimiter = dice.pick([',', '\t']);
    return [header, ...dice.some(rows, 8)].map((cells) => cells.join(delimiter)).join('\n') + dice.pick(['', '\n']);
  },
};

function whole({ roots, notices, alternative }) {
  const nodes = nodesOf(roots).map(({ label, value, color, range, details, mentions, children }) => ({
    label,
    value,
    color,
    range,
    details,
    mentions,
    children: children.length,
  }));
  return { nodes, picture: roots[0]?.picture, notices, alternative };
}

test.each(INPUT_FORMATS.filter(({ skim }) => skim))(
  '$id: what is skimmed is what is read, also of damaged text',
  async ({ id, skim, read }) => {
    const taken = [0, 0];
    for (let seed = 0; seed < 4_000; seed++) {
      const dice = new Dice(seed);
      const sound = WRITERS[id](dice);
      const at = dice.between(0, sound.length);
      const isDamaged = seed % 8 > 0;
      const text = isDamaged
        ? sound.slice(0, at) + dice.pick([dice.pick(SIGNS), '']) + sound.slice(at + dice.between(0, 2))
        : sound;
      const skimmed = await skim(text);
      if (!skimmed) continue;
      taken[Number(isDamaged)] += 1;
      expect(whole(skimmed), text).toEqual(await read(text, {}).then(whole, String));
    }
    expect(Math.min(...taken)).toBeGreaterThan(200);
  },
);

test('only a caller that leaves the nodes alone gets packed ones, and places survive other line ends', async () => {
  const text = `id,parent\n0,\n${Array.from({ length: 40_000 }, (_, at) => `${at + 1},0`).join('\n')}`;
  const isPlain = async (given, options) => Object.hasOwn((await readTree(given, 'auto', options)).roots[0], 'label');
  expect([
    await isPlain(text, {}),
    await isPlain(text, { isReadOnly: true }),
    await isPlain(text.replaceAll('\n', '\r\n'), { isReadOnly: true }),
  ]).toEqual([true, false, true]);
});
