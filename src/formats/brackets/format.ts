import type { Clues, InputFormat, Rating } from '../../protocol/format.ts';
import { isFlatList, isMarkedLine } from '../shared/clues.ts';
import { WORDS } from '../shared/measures.ts';
import { skip } from '../shared/scan.ts';
import { BRACKET_COMMENTS } from './patterns.ts';

export const bracketsFormat: InputFormat = {
  id: 'brackets',
  title: 'Brackets',
  group: 'Common',
  extensions: ['mrg', 'ptb', 'penn', 'psd', 'sexp'],
  rate: rateBrackets,
  mayBeKeys: (clues) => isFlatList(clues) && clues.head[0] === '(',
  keywords: /\\Tree\b|-[LR][RSC]B-|\b(?:null|none|nil|nullptr|undefined)\b/gi,
  ignores: /^[ \t]*(?:[#;%]|\/\/|\*x\*|<\/?[A-Z]).*/gm,
  vouches: 'long',
  measure: WORDS,
  read: async (text) => (await import('./read.ts')).readBrackets(text),
};

function rateBrackets(clues: Clues, ratingOf: (id: string) => Rating | undefined): Rating | false {
  const { text, lines } = clues;
  const start = skip(BRACKET_COMMENTS, text, 0);
  const head = text.slice(start, start + 1_000);
  if (
    isMarkedLine(head) ||
    ratingOf('newick') ||
    /^\([\s(]*(?:\*|None)\s*,|^\(+(?:async +)?function\b|^\(.*\) *=>/.test(head)
  )
    return false;
  if (/^(?:\(|\\Tree\b)/.test(head)) return 'sure';
  if (/^\[[\s[]*(?!null|None|true|false)[^\s"'{[\],/&][^\s,[\]]*(?:\s+[^\s,\]]|\[)/.test(head)) return 'sure';
  if (/;$|\w=|=>|\s=\s/.test(lines[0]) || /^[\w$]+(?:\.[\w$]+)+\(|^[\w$]+\(.*[\w)] [-+*/<>] [\w(]/.test(lines[0]))
    return lines.length === 1 && /^\w+\(/.test(lines[0]) && 'last';
  // The label first. On one line of several, `main()` or `f(x)` is more likely an entry of an outline.
  if ((lines.length === 1 ? /^[^\s(),[{"'/\\]+\(/ : /^[^\s(),[{"'/\\]+\((?:$|.*\(|.*,$)/).test(lines[0])) return 'sure';
  return lines.length === 1 && /^[^(),[{]+\(.*[,(].*\)$/.test(lines[0]) && 'likely';
}
