import { expect, test } from 'vitest';
import { SeededRandom } from '../../../core/seeded-random.ts';
import { nodesOf } from '../../../core/trees/walk.ts';
import { readTree } from '../../read-tree.ts';
import { INPUT_FORMATS } from '../../registry.ts';

const WORDS = ['a', 'b c', 'x_y', '7', '0.5', 'é', ''];
const KEYS = ['id', 'value', 'size', 'title', 'Name', 'parent', 'val', 'note'];
const SIGNS = [...'()[]{}<>/,:;="\'\\& \n\t-._1e', 'null', 'left', 'color', 'children', 'total', '0'];

function nested(random, write, depth = 0) {
  return write(
    Array.from({ length: depth > 2 ? 0 : random.between(depth ? 0 : 1, 3) }, () => nested(random, write, depth + 1)),
  );
}

const fieldsOf = (random) => random.some(['name', ...random.some(KEYS, random.between(0, 2))], 3);

const WRITERS = {
  newick: (random) =>
    `${nested(random, (below) => `${below.length ? `(${below})` : ''}${random.pick(['a', 'x_y', "'p_q r'", '', '95'])}${random.pick(['', ':1', ':0.25', ':1e-3'])}`)};\n`,
  json: (random) =>
    nested(random, (below) => {
      const fields = fieldsOf(random).map(
        (key) =>
          `"${key}": ${random.pick([`"${random.pick(WORDS)}"`, '"q\\"\\u0041"', '-1.5e3', 'true', ...(key === 'note' ? ['null'] : [])])}`,
      );
      return `{${random.some([...fields, ...(below.length || random.between(0, 1) ? [`"children":[${below.join(', ')}]`] : [])], 9)} }`;
    }),
  xml: (random) =>
    random.pick(['', '<?xml version="1.0"?>\n']) +
    nested(
      random,
      (below) =>
        `<n${fieldsOf(random)
          .map((key) => ` ${key}="${random.pick(WORDS)}"`)
          .join('')}${below.length || random.between(0, 1) ? `>\n${below.join(' ')}</n>` : ' />'}`,
    ),
  table(random) {
    const header = random.some(
      [random.pick(['id', 'child']), 'parent', 'name', 'size'].slice(0, random.between(2, 4)),
      4,
    );
    const stem = random.pick(['', 'k']);
    const cell = (name, at) =>
      name === 'parent'
        ? at
          ? stem + random.between(1, at)
          : random.pick(['', 'null', '0'])
        : /id|child/.test(name)
          ? stem + (at + 1)
          : random.pick(WORDS);
    const rows = Array.from({ length: 8 }, (_, at) => header.map((name) => cell(name, at)));
    const delimiter = random.pick([',', '\t']);
    return [header, ...random.some(rows, 8)].map((cells) => cells.join(delimiter)).join('\n') + random.pick(['', '\n']);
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

test.each(INPUT_FORMATS.filter(({ fastParse }) => fastParse))(
  '$id: what is parsed fast is what is read, also of damaged text',
  async ({ id, fastParse, read }) => {
    const taken = [0, 0];
    for (let seed = 0; seed < 4_000; seed++) {
      const random = new SeededRandom(seed);
      const sound = WRITERS[id](random);
      const at = random.between(0, sound.length);
      const isDamaged = seed % 8 > 0;
      const text = isDamaged
        ? sound.slice(0, at) + random.pick([random.pick(SIGNS), '']) + sound.slice(at + random.between(0, 2))
        : sound;
      const fast = await fastParse(text);
      if (!fast) continue;
      taken[Number(isDamaged)] += 1;
      expect(whole(fast), text).toEqual(await read(text, {}).then(whole, String));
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
