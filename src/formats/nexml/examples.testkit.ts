import { type Examples, name, times } from '../shared/texts.testkit.ts';

const document = (otus: string, tree: string): string =>
  `<nex:nexml xmlns:nex="http://www.nexml.org/2009"><otus id="o">${otus}</otus>\n<trees otus="o"><tree id="t">${tree}</tree></trees></nex:nexml>`;

export const examples: Examples = {
  detected: [
    [
      document(
        '<otu id="a" label="Oak"/><otu id="b" label="Elm"/>',
        '<node id="n1" root="true"/><node id="n2" otu="a"/><node id="n3" otu="b"/><rootedge target="n1" length="3"/><edge source="n1" target="n2" length="1"/><edge source="n1" target="n3"/>',
      ),
      '=3(Oak=1,Elm)',
    ],
  ],
  broken: [[document('', '<node id="a"/><edge source="a" target="b"/>'), /"b", which is no node/]],
  large: (count) =>
    document(
      '',
      `<node id="r"/>${times(count, (at) => `<node id="${name(at)}"/><edge source="r" target="${name(at)}"/>`)}`,
    ),
};
