import type { InputFormat } from '../../protocol/format.ts';
import { hasCommentBlock, isSource } from '../shared/clues.ts';
import { frontMatterOf } from '../shared/lines.ts';
import { sampleLines } from '../shared/scan.ts';

export const markdownFormat: InputFormat = {
  id: 'markdown',
  title: 'Markdown',
  group: 'Diagrams and outlines',
  extensions: ['md', 'markdown', 'mdx'],
  rate({ text, lines }) {
    const matter = frontMatterOf(text);
    const body = matter ? sampleLines(text.slice(matter.end, matter.end + 50_000)) : lines;
    const prose = body
      .join('\n')
      .replace(/^\s*(```|~~~)[\s\S]*?(?:^\s*\1|(?![\s\S]))/gm, '```')
      .split('\n');
    const isHeading = (line: string, at: number): boolean =>
      /^#{1,6} \S/.test(line) || (at > 0 && /^={3,}$/.test(line));
    const hasHeading = prose.some(isHeading) && !hasCommentBlock(prose);
    // A comment in YAML or in a program looks like a heading.
    // Under a title and its sections, though, a line such as `- API: add paging` is a note.
    const hasSections = /^#{1,2} /.test(prose[0]) && prose.some((line, at) => at > 0 && /^#{2,6} \S/.test(line));
    const isList = prose.every((line, at) => isHeading(line, at) || /^\s*[-*+] /.test(line));
    const isNote = (line: string): boolean =>
      (hasSections &&
        /^(?:\s*[-*+] |\p{Lu}[^:]*: \S)/u.test(line) &&
        (isList || !prose.some((each) => /^[a-z][\w.-]*:/.test(each)))) ||
      (isList && /^\s*[-*+] \p{Lu}.*: \S+ \S/u.test(line));
    const keyed = prose.filter((line) => /^\s*(?:- )?[\w."/-]+(?::(?: |$)| *= )|^\s*\(|\t.*\t|[;{}]$/.test(line));
    const settings = keyed.filter((line) => !isNote(line)).length;
    const others = prose.filter((line, at) => !isHeading(line, at) && line !== '---').length;
    if (!(hasHeading || (matter && /^\s*[-*+] /.test(prose[0]))) || 2 * settings > others) return false;
    const hasMarkup = prose.some((line) => /^```|^={3,}$|^[>|] |\]\(|\*\*\S|`\S|^[^\s#*+-].{60}/.test(line));
    const hasNodes = prose.filter((line, at) => isHeading(line, at) || /^\s*(?:[-*+]|\d+[.)]) /.test(line)).length > 1;
    const hasText = hasSections && prose.some((line) => /^\p{Lu}.* .* .*\.$/u.test(line));
    if (matter) return 'fitting';
    return (
      hasNodes &&
      !isSource({ lines: prose.filter((line) => !/^\s*</.test(line)) }) &&
      (hasMarkup || hasText || keyed.length > settings ? 'fitting' : 'possible')
    );
  },
  // These are the language of a code fence, and the definition of a link.
  ignores: /^[ \t>]*(?:`{3}|~{3}).*|^[ \t>]*\[[^\]]+\]:\s*\S.*(?:\n[ \t]+[\x22'(].*)?/gm,
  keywords: /^[ \t>*+-]*\d+[.)]/gm,
  read: async (text) => (await import('./read.ts')).readMarkdown(text),
};
