import { type Examples, name, steps, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['Level,Part\n0,Bike\n1,Wheel\n2,Spoke\n1,Frame', 'Bike(Wheel(Spoke),Frame)'],
    ['Task Name\tDays\tOutline Level\nBuild\t9\t1\nDig\t2\t2\nRoof\t3\t2', 'Build(Dig,Roof)'],
    ['0,Bike\n1,Wheel\n1,Frame', 'Bike(Wheel,Frame)'],
    ['Level,Part\n0,Bike\n1,Wheel\n\nPrices exclude VAT and shipping', 'Bike(Wheel)'],
  ],
  broken: [['Level,Part\n0,Bike\n1,Wheel\n3,Spoke', /line 4/]],
  deep: (depth) => `Level,Name\n${steps(depth, (at) => `${at},a`).join('\n')}\n${depth - 1},a`,
  large: (count) => `Level,Part\n0,r\n${times(count, (at) => `1,${name(at)}`)}`,
};
