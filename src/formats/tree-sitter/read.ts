import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { addDetail, nodeAt, type OpenNode } from '../shared/nodes.ts';
import { expected, neverClosed, skipSpace, stringAt } from '../shared/scan.ts';

const TOKEN =
  /(?<span>;? ?\[\d+, ?\d+\] ?- ?\[\d+, ?\d+\])|(?<field>\w+):|\((?<type>[^\s()"]*)|(?<close>\))|(?<quoted>"(?:[^"\\\n]|\\.)*"|'.')|;.*|(?<word>[^\s()]+)/y;

/** What `tree-sitter parse` prints: S-expressions with field names and ranges. */
export function readTreeSitter(text: string): Parsed {
  const roots: PlainNode[] = [];
  const open: OpenNode[] = [];
  let last: PlainNode | undefined;
  let edgeLabel: string | undefined;
  let count = 0;
  for (let at = skipSpace(text, 0); at < text.length; at = skipSpace(text, TOKEN.lastIndex)) {
    TOKEN.lastIndex = at;
    const { span, field, type, close, quoted, word } = TOKEN.exec(text)?.groups ?? {};
    const label = type ?? word ?? (quoted && stringAt(quoted, 0, quoted.length));
    if ((close || word || quoted) && open.length === 0) throw expected('( or the end of the text', text, at);
    if (span && last) addDetail(last, 'Range', span.replace(/^;? ?/, ''));
    if (close) (open.pop() as OpenNode).range.end = at + 1;
    if (label === undefined) {
      edgeLabel = field ?? edgeLabel;
      continue;
    }
    checkNodeCount(++count);
    const node = { ...nodeAt(label, at, TOKEN.lastIndex), edgeLabel };
    (open.at(-1)?.children ?? roots).push(node);
    if (type !== undefined) open.push(node);
    [last, edgeLabel] = [node, undefined];
  }
  if (open.length > 0) throw neverClosed(text, open[open.length - 1].range.start);
  return { roots, notices: [] };
}
