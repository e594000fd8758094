import { type Examples, lines, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      lines(
        '<phyloxml xmlns="http://www.phyloxml.org"><phylogeny><name>T</name><clade>',
        '<clade branch_length="2"><name>A</name></clade>',
        '<clade><branch_length>1</branch_length><taxonomy><scientific_name>B b</scientific_name></taxonomy></clade>',
        '</clade></phylogeny></phyloxml>',
      ),
      '(A=2,B b=1)',
    ],
  ],
  large: (count) => `<phyloxml><phylogeny><clade>${times(count, () => '<clade/>')}</clade></phylogeny></phyloxml>`,
};
