import type { InputFormat } from '../../protocol/format.ts';
import { LINES } from '../shared/measures.ts';
import { PAIR, SECTION } from './patterns.ts';

/** A value that TOML would have in quotes. */
const BARE_VALUE =
  /^(?!["'[{]|(?:true|false|[-+]?(?:inf|nan|0[xob]\w+|[\d_]+(?:\.[\d_]+)?(?:e[-+]?\d+)?)|\d+[-:]\d\d[-:]\d.*)\s*(?:#|$))\S/;

export const iniFormat: InputFormat = {
  id: 'ini',
  title: 'INI',
  group: 'Documents and tables',
  extensions: ['ini', 'editorconfig', 'gitconfig'],
  rate({ lines }) {
    const content = lines.filter((line) => !/^\s*[;#]/.test(line));
    const values = content.flatMap((line) =>
      SECTION.test(line) || /^\s*["'{]/.test(line) ? [] : (PAIR.exec(line)?.[2] ?? []),
    );
    const sections = content.filter((line) => SECTION.test(line) && !/^\s*\[[^\]]*,[^}]*\]/.test(line)).length;
    const others = content.filter((line) => /^\S/.test(line) && !SECTION.test(line) && !PAIR.test(line)).length;
    if (sections === 0 || others >= values.length || !(SECTION.test(content[0]) || /^[\w.]+ *=/.test(content[0])))
      return false;
    if (content.some((line) => /[;{(]$/.test(line)) && !SECTION.test(content[0])) return false;
    const bare = values.filter((value) => BARE_VALUE.test(value)).length;
    const quoted = values.filter((value) => /^["'[{]/.test(value)).length;
    const hasBlanks = quoted === 0 && sections > 1 && values.includes('');
    return bare > quoted || hasBlanks || lines.some((line) => /^;/.test(line)) ? 'declared' : 'likely';
  },
  ignores: /^[ \t]*[;#].*|\][ \t]*[;#].*|\s[;#] .*/gm,
  vouches: 'long',
  measure: LINES,
  read: async (text) => (await import('./read.ts')).readIni(text),
};
