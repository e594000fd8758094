import type { InputFormat } from './format.ts';
import { LINES } from './measures.ts';

export const networkxFormat: InputFormat = {
  id: 'networkx',
  title: 'networkx text',
  rate: ({ lines }) =>
    (/^[╙╟]── /.test(lines[0]) ||
      (lines[0].startsWith('+-- ') && lines.some((line) => /^[|: ]*(?:L-[->]|\|->) /.test(line)))) &&
    'declared',
  measure: LINES,
  read: async (text) => (await import('../read/tools/drawn.ts')).readNetworkx(text),
};
