import { expect, test } from 'vitest';
import { anyWrapper, bTreeWrapper, readTree, renderSvg } from './index.ts';

// The README's pictures. `npx vitest run -u src/gallery.test.ts` draws them again.
test.each([
  {
    name: 'document',
    text: '{"name": "pear", "height": 2.4, "wall": {"faces": "south", "wires": 5}, "tiers": [40, 80]}',
  },
  {
    name: 'outline',
    text: 'src/core/avl.ts\nsrc/core/heap.ts\nsrc/viewer/Canvas.tsx\nsrc/index.ts',
    layout: 'outline',
  },
  { name: 'phylogeny', text: '(((Pear:3,Apple:4)98:3,Quince:5)71:4,(Cherry:5,Plum:6)100:3);' },
  { name: 'sentence', text: '(S (NP (Det the) (N gardener)) (VP (V trained) (NP (N pears))))' },
  { name: 'b-tree', text: '10 20 30 40 50 60 70 25 5', wrapper: bTreeWrapper, settings: { order: '4' } },
  { name: 'syntax', text: 'r ** 2;', settings: { from: 'javascript' } },
])('the picture $name is as the README shows it', async ({ name, text, wrapper = anyWrapper, settings, layout }) => {
  const svg = renderSvg(await readTree(wrapper, text, settings), wrapper, { layout });
  await expect(svg).toMatchFileSnapshot(`../docs/gallery/${name}.svg`);
});
