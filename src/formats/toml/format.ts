import type { InputFormat } from '../../protocol/format.ts';

const TABLE = /^\s*\[\[? *[A-Za-z_"][\w."' -]*\]\]?\s*(?:#.*)?$/;
const PAIR = /^\s*[\w"'-][\w."' -]*= *(?:["'[{+\d-]|true|false)/;

export const tomlFormat: InputFormat = {
  id: 'toml',
  title: 'TOML',
  group: 'Documents and tables',
  extensions: ['toml'],
  rate({ lines }) {
    const content = lines.filter((line) => !/^\s*#/.test(line));
    const hasTable = content.some((line) => TABLE.test(line));
    const pairs = content.filter((line) => PAIR.test(line)).length;
    if (pairs === 0 || !(TABLE.test(content[0]) || PAIR.test(content[0])) || content.some((line) => line.endsWith(';')))
      return false;
    if (hasTable)
      return content.some((line) => /^\s*\w+ *= *(?!true|false|inf|nan)\p{L}/u.test(line)) ? 'likely' : 'declared';
    return pairs > 1 && 'likely';
  },
  mayBeKeys: ({ lines }) => lines.every((line) => /^\w+ *= *[\w.]+$/.test(line)),
  vouches: 'always',
  ignores: /#.*/g,
  read: async (text) => (await import('./read.ts')).readToml(text),
};
