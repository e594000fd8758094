import { errorAt, InputError } from '../../core/errors.ts';
import { NUMBER } from '../notation/number.ts';
import { ARRAY_PREFIX } from './arrays.ts';
import { findDelimiter, isRule } from './delimiter.ts';
import { isEdgeList } from './edges.ts';
import { findColumns, guessColumns } from './field-names.ts';
import { ASSIGNMENT } from './json.ts';
import { NULL_WORDS } from './list.ts';
import { ASCII_BRANCH, UNICODE_BRANCH } from './outline.ts';
import { isBreadcrumbs, isListing } from './paths.ts';
import { findQuoteEnd, sampleLines, skip } from './scan.ts';
import { TRAVERSAL_NAME } from './traversals.ts';

interface Clues {
  readonly text: string;
  readonly lines: readonly string[];
  /** The start of the text, from its first line that is no comment. */
  readonly head: string;
}

/** A line that starts with `# ` is a Markdown heading, unless a literal follows. */
const COMMENTS = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/|#!.*)*(?:(?:# .*\n\s*)+(?=\{|\[\s*[{"']))?/y;
const WRITE_ONLY =
  /^(?:(?:strict )?(?:di)?graph\b[^\n]*\s*\{|(?:graph|flowchart) (?:TD|TB|LR|RL|BT)\b|\\documentclass|\\begin\{forest\})/;
const JAVASCRIPT =
  /^(?:(?:export|async|const|let|var) +\S[^\n]*[=({;]|function[ *][\w$ ]*\(|class +[\w$]+[^:\n]*\{|import +.*['"]|(?:import|export) ?[{*]|export default |(?:if|for|while|switch) *\(.*[;{]|(?:try|do) *\{|await +[\w$.]+\(|new +[A-Z][\w$.]*\(|module\.exports\b|[\w$]+(?:\.[\w$]+){2,} = |['"]use strict|[(!;]+(?:async +)?function\b|[\w$]+(?:\.[\w$]+)+\(|[\w$.]+ [-+*/]?= .*[;{]$|[\w$]+\(.*(?:\);|[\w)] [-+*/<>] [\w(]))|^[^\n"]*[\w)] => /m;
const LONE_NEWICK_LEAF = /^(?:'.*')?[^\s,;()=[]*(?:\[&&NHX.*\])?;(?:\s*$|\n\()/;
/** An instance as Python, Rust or Node prints it. */
const INSTANCE = /^(?:[A-Z]\w{2,}|defaultdict|deque)(?: ?\{\s*\w+: |\(\s*(?:\w+=|[[{<]|'[^']*', \[))/;
/** A folder of a web framework, such as `[id]/` or `(auth)/`. */
const BRACKETED_FOLDER = /^(?:\[+[\w.-]+\]+|\([\w.-]+\))[\\/][^/*\s]/;
const YAML_KEY = /^\s*(?:- +)*(?:"[^"]*"|'[^']*'|[^\s#"'[{-][^:]*|-\S[^:]*):(?:\s|$)/;
const YAML_ITEM = /^\s*-(?: |$)/;

/** In order: the first test that holds names the format. Each looks only at the start of the text. */
const TESTS: readonly (readonly [id: string, test: (clues: Clues) => boolean])[] = [
  ['table', (clues) => /^\s*┌─+┬/.test(clues.lines[0]) && hasTableHeader(clues)],
  ['outline', ({ lines }) => lines.some((line) => line.startsWith('[INFO]') && ASCII_BRANCH.test(line))],
  ['paths', ({ head }) => BRACKETED_FOLDER.test(head)],
  ['outline', ({ lines }) => lines.slice(0, 6).some((line) => UNICODE_BRANCH.test(line))],
  ['xml', ({ head }) => /^<[?!\p{L}_]/u.test(head)],
  ['json', ({ head }) => /^[[\s]*\{\s*["']/.test(head)],
  ['traversals', isTraversals],
  ['levelorder', isBracketedArray],
  ['pytree', ({ text }) => /^\s*(?:\*\s*$|\([\s(]*(?:\*|None)\s*,)/.test(text)],
  ['json', isTreeLiteral],
  ['javascript', ({ head }) => JAVASCRIPT.exec(head)?.index === 0],
  ['json', ({ head }) => INSTANCE.test(head)],
  ['newick', isNewick],
  ['brackets', isBrackets],
  ['json', isJson],
  ['table', hasTableHeader],
  ['outline', ({ lines }) => lines.some((line) => ASCII_BRANCH.test(line))],
  ['levelorder', (clues) => /^level[-_ ]?order/i.test(clues.head) && isBareArray(clues)],
  ['paths', ({ text }) => isListing(text)],
  ['yaml', isYaml],
  ['table', ({ lines }) => isEdgeList(lines)],
  ['table', isBareTable],
  ['levelorder', isBareArray],
  ['javascript', ({ lines }) => /^(?:\/\/ |\/\*[\s*]|\/\*$|#!.*\bnode\b)/.test(lines[0])],
  ['paths', isPaths],
];

/** Tells the format from how the text looks, not from whether it parses, so a broken text gets the right error. */
export function detectFormat(text: string): string {
  const top = text.trimStart().slice(0, 20_000);
  const start = skip(COMMENTS, top, 0);
  const clues = { text, lines: sampleLines(text), head: top.slice(start, start + 1000) };
  if (WRITE_ONLY.test(clues.head)) {
    throw new InputError(
      'DOT, Mermaid and TikZ are written but not read. Bring the tree as JSON, Newick or an outline',
    );
  }
  if (isSketch(clues)) {
    const cause = 'A tree drawn with / and \\ is not read. Bring it as a level-order array, such as [1,2,3,null,4]';
    throw errorAt(cause, text, text.search(/[/\\]/));
  }
  return TESTS.find(([, test]) => test(clues))?.[0] ?? 'outline';
}

/** A root with slanted lines below it. A lone `/` counts only under an indented root, as an outline can hold one. */
function isSketch({ lines: [root, below = ''] }: Clues): boolean {
  if (!/^[\s_]*[\w+*/-]+\s*$/.test(root) || !/^[\s/|\\]+$/.test(below)) return false;
  return /\/.*\\/.test(below) || (/^\s/.test(root) && below.search(/\S/) < root.search(/\S/));
}

function isTraversals({ text, lines }: Clues): boolean {
  if (/^\s*[[{]/.test(lines[0])) return false;
  const startsWithOne = (line: string) => /^(?:input:? *|\w+ )?$/i.test(line.split(TRAVERSAL_NAME)[0]);
  if (!lines.slice(0, 3).some((line) => line.search(TRAVERSAL_NAME) >= 0 && startsWithOne(line))) return false;
  const names = new Set(Array.from(text.matchAll(TRAVERSAL_NAME), (found) => found[1].toLowerCase()));
  const isAlone = lines.length === 1 && /order *[:=]/i.test(lines[0]) && !names.has('level');
  return isAlone || (names.size > 1 && /order|[:=] *[[{]/i.test(lines.join()));
}

/** A list with no list inside it, and no colons, perhaps after `root =`. */
function isBracketedArray({ text }: Clues): boolean {
  const start = skip(ARRAY_PREFIX, text, 0);
  const list = text.slice(start, start + 200);
  if (/^\s*(?:const|let|var) +(?!root|tree)/.test(text) || isMarkedLine(list)) return false;
  if (!/^(?:\[|\{\s*(?:[-\d#]|\w\s*,))/.test(list) || /^\[\s*[^\s\d,"'\]-][^\s,\]]*\s+[^\s,\]]/.test(list))
    return false;
  const sign = /["'[\]{}(:]|\/[/*]/g;
  sign.lastIndex = start + 1;
  for (let found = sign.exec(text); found; found = sign.exec(text)) {
    if (found[0] !== '"' && found[0] !== "'")
      return '}]'.includes(found[0]) && !/^\s*\(/.test(text.slice(sign.lastIndex));
    sign.lastIndex = Math.max(sign.lastIndex, findQuoteEnd(text, found.index));
  }
  return true;
}

/** A line of an outline such as `[x] done` or `(a) first`. */
function isMarkedLine(head: string): boolean {
  return /^(?:\[[\w ]+\]|\(\w+\)) +\p{L}[^;]*$/u.test(head.split('\n')[0]);
}

function isNewick({ text, head }: Clues): boolean {
  if (/^#NEXUS/i.test(head) || LONE_NEWICK_LEAF.test(head)) return true;
  if (!/^(?:\[[^\]]*\]\s*)*\(/.test(head) || isMarkedLine(head)) return false;
  // Without the semicolon: it has commas, and a bracket opens only where a child starts, never after a label.
  const bare = head.replace(/'[^']*'|\[[^\]]*\]/g, '');
  return /;\s*(?:\[[^\]]*\]\s*)?$/.test(text.slice(-200)) || (bare.includes(',') && !/[^\s,(;]\s*\(/.test(bare));
}

function isBrackets({ head, lines }: Clues): boolean {
  if (isMarkedLine(head)) return false;
  if (/^(?:\(|\\Tree\b)/.test(head)) return true;
  if (/^\[[\s[]*(?!null|None|true|false)[^\s"'{[\],/][^\s,[\]]*(?:\s+[^\s,\]]|\[)/.test(head)) return true;
  // The label first. On one line of several, `main()` or `f(x)` is more likely an entry of an outline.
  return (lines.length === 1 ? /^[^\s(),[{"'/\\]+\(/ : /^[^\s(),[{"'/\\]+\((?:$|.*\(|.*,$)/).test(lines[0]);
}

/** `const tree = { name: …, children: […] }` is code, but is pasted for the tree that it holds. */
function isTreeLiteral({ text, head }: Clues): boolean {
  const isOneStatement = /[}\]];?\s*$/.test(text.slice(-200)) && !/\);|=>|\bfunction\b/.test(head);
  return skip(ASSIGNMENT, head, 0) > 0 && /\b(?:children|left|parent)["']?:/.test(head) && isOneStatement;
}

function isJson({ head }: Clues): boolean {
  return /^[[{]/.test(head.slice(skip(ASSIGNMENT, head, 0))) && !isMarkedLine(head);
}

function cellsOf({ text, lines }: Clues): string[][] {
  const delimiter = findDelimiter(text);
  const split = (line: string) => (delimiter === ' ' ? line.trim().split(/ +/) : line.split(delimiter));
  return lines.filter((line) => !isRule(line)).map((line) => split(line).map((cell) => cell.trim()));
}

function hasTableHeader(clues: Clues): boolean {
  const rows = cellsOf(clues);
  const at = rows.slice(0, 20).findIndex((cells) => !cells.some((cell) => /: |^- /.test(cell)) && findColumns(cells));
  if (at < 0) return false;
  // An entry of an outline can happen to read like a header, but a header is not indented under a title.
  if (at > 0 && /^ /.test(clues.lines[at]) && !/^ /.test(clues.lines[0]) && findDelimiter(clues.text) === ',')
    return false;
  // Words set apart by spaces are a header only if the rows line up with them.
  const isSpaced = findDelimiter(clues.text) === ' ';
  // The last column of `ps` is a command, with spaces of its own.
  const widest = rows[at].includes('PPID') ? Infinity : rows[at].length;
  const fits = (cells: string[]) => cells.length <= widest && cells.length >= rows[at].length - 1;
  const hasIndex = /^ /.test(clues.lines[0]) && rows.slice(1).every((cells) => cells.length === rows[0].length + 1);
  return !isSpaced || (rows.length > 1 && (hasIndex || rows.every(fits)));
}

/** Rows of two or three cells with no known header, where one column refers to another. */
function isBareTable(clues: Clues): boolean {
  if (clues.lines.length < 2 || clues.lines.some((line) => /^\s/.test(line))) return false;
  const rows = cellsOf(clues);
  const width = rows.at(-1)?.length ?? 0;
  const isEven = rows.filter((cells) => cells.length !== width).length <= (rows.length > 2 ? 1 : 0);
  return (width === 2 || width === 3) && isEven && guessColumns(rows) !== undefined;
}

/** Mostly keys and items. Bullets under a bullet that has its own text are an outline: YAML would run them together. */
function isYaml({ lines }: Clues): boolean {
  if (/^(?:%YAML|---(?: |$))/.test(lines[0])) return true;
  const content = lines.filter((line) => !/^\s*#|^---$/.test(line));
  const indentOf = (line: string) => line.search(/\S/);
  // Lines such as `CEO: Ann` with others below them: in YAML, something would have to open a block.
  const isPair = (line: string) => /^\s*\w[^:]*: +[^\s|>[{"'&!#]/.test(line);
  if (content.every(isPair) && content.filter((line) => indentOf(line) > indentOf(content[0])).length > 1) return false;
  let keys = 0;
  let items = 0;
  let others = 0;
  let textIndent = Number.POSITIVE_INFINITY;
  for (const [index, line] of content.entries()) {
    if (indentOf(line) > textIndent) continue;
    const isKey = YAML_KEY.test(line);
    const opensText = /(?:: +|- +)(?:[|>][-+\d]*|[[{"'].*)$/.test(line);
    textIndent = opensText ? indentOf(line) + (isKey && YAML_ITEM.test(line) ? 2 : 0) : Number.POSITIVE_INFINITY;
    if (isKey) keys += 1;
    else if (YAML_ITEM.test(line)) items += 1;
    else if (index === 0) return false;
    else others += 1;
    const below = content[index + 1] ?? '';
    const hasText = !opensText && !/(?::|^\s*-)(?: +[&!#].*)?$/.test(line);
    if (hasText && YAML_ITEM.test(below) && indentOf(below) > indentOf(line)) return false;
  }
  return keys > 0 && others * 2 <= keys && (!YAML_ITEM.test(content[0]) || keys >= items);
}

/** `3 1 9`, `a b c` or `1,2,null,3`, but not a line of words. */
function isBareArray({ text }: Clues): boolean {
  const lines = sampleLines(text.slice(skip(ARRAY_PREFIX, text, 0)));
  if (lines.length === 0 || lines.some((line) => /^\s|^[-*+#] [^#]*$/.test(line) && lines.length > 1)) return false;
  if (lines.length === 1 && /^[^\s,/\\()]+(?:, *[^\s,/\\()]+)+,?$/.test(lines[0])) return true;
  // The last word of a long line may be cut short.
  const words = lines
    .flatMap((line) => line.split(/[\s,;]+/).slice(0, line.length > 990 ? -1 : undefined))
    .filter(Boolean);
  const isValue = (word: string) =>
    (NUMBER.test(word) && !word.endsWith('.')) ||
    NULL_WORDS.has(word) ||
    (lines.length === 1 ? /^\p{L}$/u : /^N$/).test(word);
  return words.every(isValue) && !/^# \p{L}/u.test(lines[0]);
}

function isPaths({ lines }: Clues): boolean {
  const indent = lines[0].search(/\S/);
  const isFlat = lines.every((line) => line.search(/\S/) === indent && !/^\s*(?:[-*+•]|#+|\d+[.)]) /.test(line));
  const isProse = lines.some((line) => line.split(' ').length > 10 && !/[\\/]/.test(line));
  return isFlat && !isProse && (isBreadcrumbs(lines) || lines.some((line) => /\S[\\/]|[\\/]\S/.test(line)));
}
