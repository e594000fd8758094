import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['[server]\nhost = "local"\nport = 80', '{}(server(host=local,port=80))'],
    [
      '# Fruit\ntitle = "x"\n[[tree]]\nname.first = "pear"\n[[tree]]\nages = [1, {b = 0x1F}]',
      '{}(title=x,tree([0](name(first=pear)),[1](ages(1,[1](b=0x1F)))))',
    ],
    ['a = 1\nb = "two"', '{}(a=1,b=two)'],
  ],
  broken: [['[a]\nb = \nc = 1']],
  files: [
    ['a = "b"', 'toml'],
    ['a = {b = [1]}', 'toml'],
  ],
  overLimit: [[() => 'abcdefgh = 1\n'.repeat(700_000), '8,000,000 characters']],
  large: (count) => times(count, (at) => `${name(at)}=1`),
};
