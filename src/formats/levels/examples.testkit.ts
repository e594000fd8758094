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
    ['Category,Subcategory,Product,Price\nFood,Fruit,Apple,1.2\nFood,Bread,Rye,3', 'Food(Fruit(Apple),Bread(Rye))'],
    [
      'Store,Category,Subcategory,Name\nMain,Food,Fruit,Apple\nMain,Food,Fruit,Pear\nMain,Tools,Hand,Saw',
      'Main(Food(Fruit(Apple,Pear)),Tools(Hand(Saw)))',
    ],
    [
      'City,State,Country\nAustin,Texas,USA\nDallas,Texas,USA\nReno,Nevada,USA',
      'USA(Texas(Austin,Dallas),Nevada(Reno))',
    ],
    ['Name,Department,Team\nAnn,Eng,Web\nBo,Eng,Web\nCy,Ops,IT', 'Eng(Web(Ann,Bo)) Ops(IT(Cy))'],
    [
      'Kingdom,Phylum,Class,Common name\nAnimalia,Chordata,Mammalia,Dog\nAnimalia,Chordata,Mammalia,Cat',
      'Animalia(Chordata(Mammalia(Dog,Cat)))',
    ],
    [
      'Division,Department,Group,Unit\nA,Sales,East,U1\nA,Sales,East,U2\nA,Sales,West,U3',
      'A(Sales(East(U1,U2),West(U3)))',
    ],
    ['Level 1,Level 2\nA,B\nA,C\n\nExported on 1 May 2026', 'A(B,C)'],
    ['By: Ida\n\nCategory,Subcategory\n Café ,Tea\nCafe\u0301,Milk', 'Café(Tea,Milk)'],
  ],
  large: (count) => `Level 1,Level 2\n${times(count, (at) => `r,${name(at)}`)}`,
};
