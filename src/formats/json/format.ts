import type { Clues, InputFormat } from '../../protocol/format.ts';
import { rateArray } from '../shared/arrays/rating.ts';
import { isFlatList, isMarkedLine } from '../shared/clues.ts';
import { LITERAL_EXTRAS } from '../shared/comments.ts';
import { cutShortNotices } from '../shared/documents/cut-short.ts';
import { readDocument } from '../shared/documents/described-tree.ts';
import { ASSIGNMENT, JAVA_MAP, scanJson } from '../shared/documents/json-syntax.ts';
import { DEBUG_PREFIX } from '../shared/printed/patterns.ts';
import { skip } from '../shared/scan.ts';

/** An instance as Python, Rust or Node prints it. */
const INSTANCE =
  /^(?:<ref \*\d+> )?(?:[A-Z]\w{2,}|defaultdict|deque)(?: ?\{\s*\w+: |\(\s*(?:\w+=|[[{<]|'[^']*', \[))|^\w+(?:\(\s*\w+=| ?\{\s*\w+: )[^;]*\b(?:left|right|children)(?:=|: )/;
/** A bracket that opens a comment, a phrase, a section or a folder's name. */
const NOT_A_VALUE = /^\[[\s[]*(?:&|(?!null|None|[Tt]rue|[Ff]alse|NaN|u')[^\s\d"'{[\](),/#-][^,(){}"']*[\s[\]])/;

export const jsonFormat: InputFormat = {
  id: 'json',
  title: 'JSON',
  group: 'Common',
  writtenIn: ['javascript'],
  family: 'literal',
  extensions: ['json', 'jsonl', 'jsonc', 'json5', 'ndjson'],
  language: 'json',
  rate(clues) {
    const { head } = clues;
    if (skip(DEBUG_PREFIX, head, 0) > 0) return false;
    if (isTreeLiteral(clues)) return 'fitting';
    if (/^[[\s]*\{\s*["']/.test(head) || INSTANCE.test(head)) return 'sure';
    if (JAVA_MAP.test(head)) return isFlatList(clues) ? 'sure' : 'fitting';
    const literal = head.slice(skip(ASSIGNMENT, head, 0));
    if (!/^[[{]/.test(literal) || isMarkedLine(head) || rateArray(clues) === 'sure' || NOT_A_VALUE.test(literal))
      return false;
    return literal === head || !/^(?:export|const|let|var) |^module\./.test(head) ? 'sure' : 'possible';
  },
  mayBeKeys: (clues) => isFlatList(clues) && !clues.head.includes('":'),
  vouches: 'always',
  ignores: new RegExp(String.raw`<ref \*\d+>|${LITERAL_EXTRAS.source}`, 'g'),
  async read(text, options) {
    const parsed = readDocument(scanJson(text), options);
    return { ...parsed, notices: [...parsed.notices, ...cutShortNotices(text)] };
  },
};

/** `const tree = { name: …, children: […] }` is code, but is pasted for the tree that it holds. */
function isTreeLiteral({ text, head }: Clues): boolean {
  const isOneStatement = /[}\]];?\s*$/.test(text.slice(-200)) && !/\);|=>|\bfunction\b/.test(head);
  return skip(ASSIGNMENT, head, 0) > 0 && /\b(?:children|left|parent)["']?:/.test(head) && isOneStatement;
}
