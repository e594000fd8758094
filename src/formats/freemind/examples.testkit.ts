import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      '<map version="1.0.1">\n<!-- note --><node TEXT="Trip"><edge/><node><richcontent TYPE="NODE"><html><body><p>Pack</p></body></html></richcontent></node><node TEXT="Book"/></node></map>',
      'Trip(Pack,Book)',
    ],
    ['<map><node TEXT="R&amp;D & Cr&ecirc;pes"/></map>', 'R&D & Crêpes'],
  ],
  large: (count) => `<map><node TEXT="r">${times(count, () => '<node TEXT="a"/>')}</node></map>`,
};
