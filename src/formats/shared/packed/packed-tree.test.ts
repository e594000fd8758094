import { expect, test } from 'vitest';
import { nodesOf } from '../../../core/trees/walk.ts';
import { readTree } from '../../read-tree.ts';
import { INPUT_FORMATS } from '../../registry.ts';
import { textsOf } from './texts.testkit.ts';

function whole({ roots, notices, alternative }) {
  const nodes = nodesOf(roots).map(({ label, isText, value, color, range, details, mentions, children }) => ({
    label,
    isText,
    value,
    color,
    range,
    details,
    mentions,
    children: children.map(Boolean),
  }));
  return { nodes, picture: roots[0]?.picture, notices, alternative };
}

test.each(['json', 'xml', 'table'])('%s: packed nodes read as plain ones do', async (id) => {
  const { read } = INPUT_FORMATS.find((format) => format.id === id);
  let trees = 0;
  for (const text of textsOf(id, 1_000)) {
    const [plain, packed] = await Promise.all(
      [false, true].map((isOpaque) => read(text, { isOpaque }).then(whole, String)),
    );
    expect(packed, text).toEqual(plain);
    if (plain.nodes) trees += 1;
  }
  expect(trees).toBeGreaterThan(300);
});

const COUNT = 12_000;
const many = (write, joint = '') => Array.from({ length: COUNT }, (_, at) => write(at + 1)).join(joint);

test.each([
  ['JSON rows', `[{"id": 0, "parent": null},${many((at) => `{"id": ${at}, "parent": 0, "tags": ["a"]}`, ',')}]`],
  ['JSON Lines', `{"id": 0, "parent": null}\n${many((at) => `{"id": ${at}, "parent": 0}`, '\n')}`],
  [
    'JSON with inner objects',
    `{"tree": {name: 0, children: [${many((at) => `{name: ${at}, meta: {a: 1}}, // c\n`)}]}}`,
  ],
  ['XML rows', `<!DOCTYPE t SYSTEM "t.dtd"><t><r id="0" parent=""/>${many((at) => `<r id="${at}" parent="0"/>`)}</t>`],
  ['XML with sections', `<?style a?><all>${many((at) => `<é>&uuml;<![CDATA[${at} & co]]></é>`)}</all>`],
  [
    'CSV with a title, padding and a total',
    `Staff\n\nid; parent; pay\n0; ; 1,5\n${many((at) => `"${at}"; 0; 1234567,5\n`)}Total;;9`,
  ],
  ['CSV of edges', `parent,child\n${many((at) => `the root,"child ${at}"\n`)}`],
])('a long text stays packed in every form: %s', async (_, text) => {
  const { roots } = await readTree(text, 'auto', { isOpaque: true });
  expect([roots.length, roots[0].children.length, Object.hasOwn(roots[0], 'label')]).toEqual([1, COUNT, false]);
});

test('only a caller that leaves the nodes alone gets packed ones, and places survive other line ends', async () => {
  const text = `id,parent\n0,\n${Array.from({ length: 40_000 }, (_, at) => `${at + 1},0`).join('\n')}`;
  const lastOf = async (given, options) => (await readTree(given, 'auto', options)).roots[0].children.at(-1);
  expect(Object.hasOwn(await lastOf(text, {}), 'label')).toBe(true);
  for (const given of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`]) {
    const last = await lastOf(given, { isOpaque: true });
    expect([Object.hasOwn(last, 'label'), given.slice(last.range.start, last.range.end)]).toEqual([false, '40000,0']);
  }
});

test('Newick with quotes and comments is packed too, and is the same tree', async () => {
  const text = `[&R] (${"'it''s'[&rate=1]:0.5:90, a_b,".repeat(10_000)}c);`;
  const [plain, packed] = await Promise.all([false, true].map((isOpaque) => readTree(text, 'auto', { isOpaque })));
  expect(Object.hasOwn(packed.roots[0], 'label')).toBe(false);
  expect(whole(packed)).toEqual(whole(plain));
});
