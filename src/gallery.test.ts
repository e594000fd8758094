import { expect, test } from 'vitest';
import { anyWrapper, avlWrapper, bTreeWrapper, readTree, redBlackWrapper, renderSvg } from './index.ts';

// The pictures of the README and the manual. `npx vitest run -u src/gallery.test.ts` draws them again.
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
  {
    name: 'book-avl',
    text: '15 6 18 3 7 17 20 9',
    wrapper: avlWrapper,
    figureStyle: 'book',
    hide: ['badges'],
    mark: ['7'],
  },
  { name: 'book-red-black', text: '4 2 6 1 3 7', wrapper: redBlackWrapper, figureStyle: 'book', hide: ['labels'] },
  {
    name: 'book-b-tree',
    text: '10 20 30 40 50 60 25',
    wrapper: bTreeWrapper,
    settings: { order: '4' },
    figureStyle: 'book',
  },
])(
  'the picture $name is as the manual shows it',
  async ({ name, text, wrapper = anyWrapper, settings, ...options }) => {
    const svg = renderSvg(await readTree(wrapper, text, settings), wrapper, options);
    await expect(svg).toMatchFileSnapshot(`../docs/gallery/${name}.svg`);
  },
);
