import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      'Level 1,Level 2,Level 3\nAcme,Sales,North\nAcme,Sales,South\nAcme,Tech,Web',
      'Acme(Sales(North,South),Tech(Web))',
    ],
    ['L1;L2;L3;Cost\nAcme;;;9\n;Sales;;4\n;;North;1\n;Tech;;5', 'Acme(Sales(North),Tech)'],
    ['Acme,,\n,Sales,\n,,North\n,Tech,', 'Acme(Sales(North),Tech)'],
    ['Category\tSubcategory\nFruit\tPear\n\tFig\nNuts\tHazel', 'Fruit(Pear,Fig) Nuts(Hazel)'],
    [
      'Shop,Aisle,Shelf,Price\nMain,Fruit,Pear,3\nMain,Fruit,Fig,4\nMain,Bread,Rye,2',
      'Main(Fruit(Pear,Fig),Bread(Rye))',
    ],
  ],
  large: (count) => `Level 1,Level 2\n${times(count, (at) => `r,${name(at)}`)}`,
};
