import { placeAt } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { frontMatterOf, UNICODE_BRANCH } from '../shared/lines.ts';
import { addDetail, nodeAt, pictured } from '../shared/nodes.ts';
import { forEachLine, isSpace, sampleLines, skip } from '../shared/scan.ts';
import { EMPTY_SLOT, hasRemarks, readLine } from '../shared/text-line.ts';
import { ASCII_BRANCH } from './patterns.ts';

const UNICODE_GUIDES = /(?:[^\S\n]|[│┃])*(?:[├└╰┣┗][─━┬]*[^\S\n]?)?/y;
const ASCII_GUIDES = /(?:\[INFO\])?(?:[^\S\n]|\|(?!-))*(?:[|`+\\]-+[^\S\n]?)?/y;
/** What `tree` prints around its drawing. */
const TREE_REPORT =
  /^(?:\d+ director(?:y|ies)(?:, \d+ files?)?$|Folder PATH listing|Volume serial number|No subfolders exist|[$>] tree\b)/;
const HEADING = /(#{1,6})[ \t]+(?=\S)/y;
const BULLET =
  /(?:([*-])\1*|[+•◦▪▫‣⁃●○■–·]|(\d{1,9}[.)]|(?:[a-zA-Z]|[IVX]{2,5}|[ivx]{2,5})[.)]|\(\w{1,3}\)))[^\S\n]+(?=\S)/y;
const SECTION = /(\d+(?:\.\d+)*)\.?[ \t]+(?=\S)/y;
const HORIZONTAL_RULE = /^(?:-{3,}|={3,}|\*{3,})$/;
/** `pstree` puts a first child on its parent's line. */
const INLINE_BRANCH = /─[┬─]─/;
const FENCE = /[ \t]*(```+|~~~+)/y;
const TAB_WIDTH = 4;

/** Where a line's label starts, and its rank: a line is the child of the last one with a lower rank. */
interface Placement {
  readonly start: number;
  readonly rank: number;
  readonly number?: string;
}

/** Indented text, Markdown bullets and headings, numbered sections, and trees drawn with lines. */
export function readOutline(text: string): Parsed {
  const sample = sampleLines(text);
  const guides = guidesOf(sample);
  const hasSections = !guides && isSectioned(sample);
  const hasInline = guides !== undefined && sample.some((line) => /[\w)]─┬─[\w{]/.test(line));

  const roots: PlainNode[] = [];
  const notices: string[] = [];
  const path: PlainNode[] = [];
  const ranks: number[] = [];
  let uneven = -1;
  let count = 0;

  function addEntry({ start, rank, number }: Placement, lineStart: number, lineEnd: number): void {
    const label = text.slice(start, lineEnd).trim();
    if (label === '' || (!guides && start === lineStart && HORIZONTAL_RULE.test(label))) return;
    if (start === lineStart && TREE_REPORT.test(label)) {
      notices.push(`Skipped the line "${shortened(label)}".`);
      return;
    }
    let closedRank = rank;
    while (ranks.length > 0 && ranks[ranks.length - 1] >= rank) {
      closedRank = ranks.pop() ?? rank;
      path.pop();
    }
    if (uneven < 0 && !guides && rank >= 0 && Math.floor(closedRank) !== Math.floor(rank)) uneven = start;

    const parent: PlainNode | undefined = path[path.length - 1];
    if (guides && parent && label === EMPTY_SLOT && !hasChildBelow(text, lineEnd, rank, guides)) {
      parent.children.push(null);
      return;
    }
    checkNodeCount(++count);
    const node = nodeAt(label, start, start + label.length);
    if (guides || start === lineStart) readLine(node, !parent);
    if (number) addDetail(node, 'Number', number);
    (parent?.children ?? roots).push(node);
    path.push(node);
    ranks.push(rank);
  }

  const matter = guides ? undefined : frontMatterOf(text);
  let code: { start: number; fence: string } | undefined;
  forEachLine(text, (lineStart, lineEnd) => {
    if (lineStart < (matter?.end ?? 0)) return;
    const fence = guides ? undefined : matchAt(FENCE, text, lineStart)?.[1];
    if (code && fence?.startsWith(code.fence)) {
      if (path.length > 0) addDetail(path[path.length - 1], 'Code', text.slice(code.start, lineStart).trimEnd());
      code = undefined;
      return;
    }
    if (!code && fence && text.includes(fence, lineEnd)) code = { start: lineEnd + 1, fence };
    if (code) return;
    const first = guides ? placeDrawn(text, lineStart, guides) : place(text, lineStart, hasSections);
    if (!hasInline) return addEntry(first, lineStart, lineEnd);
    let { start } = first;
    for (const name of text.slice(start, lineEnd).split(INLINE_BRANCH)) {
      addEntry({ start, rank: start - lineStart }, lineStart, start + name.length);
      start += name.length + '─┬─'.length;
    }
  });
  if (matter?.body && roots.length > 0) addDetail(roots[0], 'Front matter', matter.body);
  if (count > 1 && count === roots.length) notices.push('No line is indented under another, so each is a root.');
  if (uneven >= 0) {
    const { line } = placeAt(text, uneven);
    notices.push(`The indent of line ${line} matches no line above it; it went under the last one indented less.`);
  }
  return { roots: hasSlots(roots) ? roots : pictured(roots, 'listing'), notices };
}

/** What leads up to a label, if the tree is drawn. A drawing of bare roots shows itself only by their remarks. */
function guidesOf(lines: readonly string[]): RegExp | undefined {
  if (lines.some((line) => UNICODE_BRANCH.test(line) || line[0] === '│')) return UNICODE_GUIDES;
  if (lines.some((line) => ASCII_BRANCH.test(line))) return ASCII_GUIDES;
  return lines.every((line) => /^\S/.test(line)) && lines.some(hasRemarks) ? UNICODE_GUIDES : undefined;
}

/** In a drawing, the column of the label gives the depth, even for the files of `tree /F`, which have no branch. */
function placeDrawn(text: string, lineStart: number, guides: RegExp): Placement {
  const start = skip(guides, text, lineStart);
  return { start, rank: start - lineStart };
}

/** A `*` with children is a multiplication, not an empty slot. */
function hasChildBelow(text: string, lineEnd: number, rank: number, guides: RegExp): boolean {
  return lineEnd < text.length && placeDrawn(text, lineEnd + 1, guides).rank > rank;
}

/** Headings rank below zero, and a bullet just above the plain text of its column, so that it goes under that. */
function place(text: string, lineStart: number, hasSections: boolean): Placement {
  let indent = 0;
  let start = lineStart;
  for (; text[start] !== '\n' && isSpace(text.charCodeAt(start)); start++) {
    indent += text[start] === '\t' ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
  }
  const section = hasSections && matchAt(SECTION, text, start);
  if (section) return { start: SECTION.lastIndex, rank: section[1].split('.').length - 100, number: section[1] };
  const heading = start === lineStart && text[start] === '#' && matchAt(HEADING, text, start);
  if (heading) return { start: HEADING.lastIndex, rank: heading[1].length - 200 };
  const bullet = matchAt(BULLET, text, start);
  if (!bullet) return { start, rank: indent };
  // Org mode and wikis repeat the mark to go deeper.
  const repeats = bullet[1] ? bullet[0].trimEnd().length : 1;
  return { start: BULLET.lastIndex, rank: indent + repeats / (repeats + 1), number: bullet[2] };
}

/** Numbers such as 2.1 give the depth only if their parents are there too, unlike "2.5 kg flour". */
function isSectioned(lines: readonly string[]): boolean {
  const numbers = lines.map((line) => matchAt(SECTION, line.trimStart(), 0)?.[1]);
  return numbers.some((number) => number?.endsWith('.1') && numbers.includes(number.slice(0, -2)));
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Empty slots or colours near the top: a search tree written as text, which is still best drawn as one. */
function hasSlots(roots: readonly PlainNode[]): boolean {
  const seen = roots.slice(0, 1);
  for (const { children, color } of seen) {
    if (color || children.includes(null)) return true;
    if (seen.length < 100) seen.push(...(children.slice(0, 2) as PlainNode[]));
  }
  return false;
}
