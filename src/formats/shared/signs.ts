// What a format's rating and its reader both look for. Apart from the readers, so that rating loads none of them.

/** What stands before the array in an exercise: `Example 1:`, `Input:` (perhaps bold), `root =`, a quote. */
export const ARRAY_PREFIX =
  /\s*(?:\*{0,2}(?:example|示例) ?\d*[:：]\*{0,2}\s*)?(?:\*{0,2}(?:input|output|expected|level[-_ ]?order|输入|输出)\*{0,2}(?: *[:：=]\*{0,2}|\s*(?=\[|\w+ *=))\s*)?(?:(?:[a-z][\w[\]<>]{0,30} +)?[a-z_][\w[\]]{0,30} *=\s*(?:new \w+\[\] *|[\w.]+\((?=\[[^()\n]{0,2000}\]\)))?)?(?:["'`](?=\[[^\]"'\n]{1,50},))?/iy;

export const PREORDER_NAME = /\s*(?:input:?\s*)?pre[-_ ]?order\w*\s*[:=]?\s*/iy;

export const TRAVERSAL_NAME =
  /\b(pre|in|post|level)(?:[-_ ]?order(?:[-_ ]?(?:traversal|sequence))?(?:\[\])?[ \t]*(?:is\b)?[ \t]*[:=]?|(?:\[\])? *[:=])/gi;

/** Where the list of pairs begins, past `n = 4, edges =` or the like; -1 if the edges are not in brackets. */
export function pairsStart(text: string): number {
  const named = /\b(?:edge|connection|road|pair|link|relation|description)\w*\s*=\s*(?=[[({])/i.exec(
    text.slice(0, 2_000),
  );
  if (named) return named.index + named[0].length;
  const lead = /^\s*(?:[\w<>[\] ]{1,40}=\s*)?(?=[[({])/.exec(text.slice(0, 200));
  return lead ? lead[0].length : -1;
}

/** The node count on a first line of its own, or with the edge count, or after the number of cases. */
export function countsAbove([first = '', second = '']: readonly string[], lineCount: number): number[] {
  const [nodes, edges] = first.trim().split(/\s+/).map(Number);
  if (/^\s*\d+\s+\d+$/.test(first)) return edges === lineCount - 1 && nodes === edges + 1 ? [nodes] : [];
  if (!/^\s*\d+$/.test(first)) return [];
  return /^\s*\d+$/.test(second) ? [nodes, Number(second)] : [nodes];
}

/** `A: B, C` or `A: [B, C]`. */
export const ADJACENCY_LINE = /^(\s*)([^\s:#[\]{}-][^:[\]{}]{0,80}):(?:\s+\[?([^:[\]{}]*)\]?)?$/;

/** Spaces, and the lines of comment that treebanks and Lisp put between their trees. */
export const BRACKET_COMMENTS = /(?:\s*(?<=^|\n)[ \t]*(?:[#;%]|\/\/|\*x\*|<\/?[A-Z]).*)*\s*/y;

/** Lines of comment, and the counts that PHYLIP and PAML put before a tree. */
export const PREAMBLE = /(?:\s*(?:#(?:.*[^;\n])?|\d+(?:[ \t]+\d+)?[ \t]*)\n)+(?=\s*[([])/y;

/** A pasted table may have spaces for its tabs. */
export function conlluCells(line: string): string[] {
  return line.trim().split(line.includes('\t') ? '\t' : / +/);
}

/** A line of a drawn tree that leads to a child, as `tree`, npm, Maven and Windows draw it. */
export const UNICODE_BRANCH = /^[\s│┃]*[├└╰┣┗][─━]/;

export const ASCII_BRANCH = /^(?:\[INFO\])?[\s|]*[|`+\\]-+ ?[^-+|\s]/;

export const SPARK_BRANCH = /^[:| ]*[:+]- (?=\S)/;

export const SAMPLE_COUNT = / (\d+(?:\.\d+)?)$/;

export const CRUMB = ' > ';

/** `ls -R` heads each folder after the first with a blank line and its path. */
export function isListing(text: string): boolean {
  const top = text.slice(0, 20_000);
  return /\n\n[^\s:/]*\/[^\n:]*:\n/.test(top) && !/^(?:[ \t]+\S|- |total \d)/m.test(top);
}

/** Paths such as `Home > Garden > Tools`. */
export function isBreadcrumbs(lines: readonly string[]): boolean {
  return lines.length > 1 && lines.filter((line) => line.includes(CRUMB)).length * 2 >= lines.length;
}

/** A prompt, or a declaration such as `TreeNode root = `, before a value. */
export const BEFORE_VALUE = /\s*(?:(?:>>>|ghci>) *)?(?:(?:[\w<>*&:]+ +){0,3}[\w.]+ *=(?!=) *)?/y;
