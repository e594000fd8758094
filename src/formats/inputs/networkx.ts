import type { InputFormat } from './format.ts';

export const networkxFormat: InputFormat = {
  id: 'networkx',
  title: 'networkx text',
  rate: ({ lines }) =>
    (/^[╙╟]── /.test(lines[0]) ||
      (lines[0].startsWith('+-- ') && lines.some((line) => /^[|: ]*(?:L-[->]|\|->) /.test(line)))) &&
    'declared',
  read: async (text) => (await import('../read/tools/drawn.ts')).readNetworkx(text),
};
