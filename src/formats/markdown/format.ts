import type { InputFormat } from '../../protocol/format.ts';
import { isSource } from '../shared/clues.ts';
import { frontMatterOf } from '../shared/lines.ts';
import { sampleLines } from '../shared/scan.ts';

export const markdownFormat: InputFormat = {
  id: 'markdown',
  title: 'Markdown',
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
    const hasHeading = prose.some(isHeading);
    // A comment in YAML or in a program looks like a heading.
    const settings = prose.filter((line) =>
      /^\s*(?:- )?[\w."-]+(?::(?: |$)| *= )|^\s*\(|\t.*\t|[;{}]$/.test(line),
    ).length;
    const others = prose.filter((line, at) => !isHeading(line, at) && line !== '---').length;
    if (!(hasHeading || (matter && /^\s*[-*+] /.test(prose[0]))) || 2 * settings > others) return false;
    const hasMarkup = prose.some((line) => /^```|^={3,}$|^[>|] |\]\(|\*\*\S|`\S|^[^\s#*+-].{60}/.test(line));
    const hasNodes = prose.filter((line, at) => isHeading(line, at) || /^\s*(?:[-*+]|\d+[.)]) /.test(line)).length > 1;
    if (matter) return 'fitting';
    return (
      hasNodes &&
      !isSource({ lines: prose.filter((line) => !/^\s*</.test(line)) }) &&
      (hasMarkup ? 'fitting' : 'possible')
    );
  },
  read: async (text) => (await import('./read.ts')).readMarkdown(text),
};
