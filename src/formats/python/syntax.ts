import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/python';
import type { InputError, Range } from '../../core/errors.ts';
import { gap, type Notice } from '../../core/gaps.ts';
import { checkParsedSize, LIMITS } from '../../core/limits.ts';
import { placeAt } from '../../core/places.ts';
import { parserError } from '../shared/parser-error.ts';
import { expected } from '../shared/scan.ts';

/**
 * The syntax tree of Python source. The grammar rejects a little valid Python, so an error that cannot change
 * the classes, such as one in the body of a function, is only a notice.
 */
export function parsePython(text: string): { tree: Tree; notices: Notice[] } {
  checkParsedSize(text, 'Python', LIMITS.pythonCharacters);
  let tree: Tree;
  try {
    tree = parser.parse(withinGrammar(text));
  } catch (error) {
    throw parserError(error, text, 0);
  }
  const notices: Notice[] = [];
  let skippedTo = -1;
  const cursor = tree.cursor();
  do {
    if (!cursor.type.isError || cursor.from <= skippedTo) continue;
    const container = containerOf(cursor.node, text);
    if (!container) throw syntaxError(cursor.node, text);
    skippedTo = container.end - 1;
    if (notices.length > 0) continue;
    const { line, column } = placeAt(text, cursor.from);
    notices.push(
      gap('unread', `Syntax that was not understood is passed over, first at line ${line}, column ${column}.`),
    );
  } while (cursor.next());
  return { tree, notices };
}

/**
 * The grammar lacks a bare `yield`, floats such as `2.`, form feeds, `as (a, b)` and `lambda a, /`. Text of the same
 * length stands in for them.
 */
function withinGrammar(text: string): string {
  return text
    .replace(/\byield(?=[ \t]*(?:[)#;\n]|$))/g, 'None ')
    .replace(/(?<![\w.])(\d+)\.(?![\w.])/g, (_, digits) => `${digits}0`)
    .replace(/^\f+(?=\S)/gm, (feeds) => '\n'.repeat(feeds.length))
    .replaceAll('\f', ' ')
    .replace(/(?<=\bas )(?:\([\w, *]*\)|\[[\w, *]*\])(?= *[:,])/g, (target) => '_'.repeat(target.length))
    .replace(/(?<=\blambda [^:\n]{0,200}, *)\/(?= *[:,])/g, '_');
}

/** What can be passed over for an error: all but the heading of a class or a method, and an unclosed bracket that hides one. */
function containerOf(error: SyntaxNode, text: string): Range | undefined {
  let statement: SyntaxNode | undefined;
  for (let node = error.parent; node; node = node.parent) {
    const isBodyOf = (name: string): boolean => node.name === 'Body' && node.parent?.name === name;
    if (node.name === 'Body' && isAtOpening(error, node) && !statement) return undefined;
    if (isBodyOf('FunctionDefinition')) return { start: node.from, end: node.to };
    if (isBodyOf('ClassDefinition')) break;
    if (node.name === 'ClassDefinition') return undefined;
    if (node.name === 'FunctionDefinition' && node.getChild('Body')?.firstChild?.name !== ':') return undefined;
    if (/Statement$/.test(node.name)) statement ??= node;
  }
  const { from, to } = statement ?? error;
  const hidesClass = !statement?.getChild('Body') && /^\s*class \w/m.test(text.slice(from, to));
  return hidesClass ? undefined : { start: from, end: Math.max(to, from + 1) };
}

/** The colon of a block is missing, or everything after it. */
function isAtOpening(error: SyntaxNode, body: SyntaxNode): boolean {
  return body.firstChild?.name !== ':' || (!body.getChild('Statement') && error.from === error.to);
}

function syntaxError(error: SyntaxNode, text: string): InputError {
  const { parent } = error;
  if (parent?.name !== 'Body' || !isAtOpening(error, parent)) return expected('valid Python syntax', text, error.from);
  return expected(parent.firstChild?.name === ':' ? 'an indented block' : 'a colon', text, error.from);
}

export function childrenOf(node: SyntaxNode | null): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (child.name !== 'Comment') children.push(child);
  }
  return children;
}

/** The runs of nodes between separators, as the arguments between commas. */
export function splitAt(separator: string, nodes: readonly SyntaxNode[]): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) groups.push([]);
    else groups[groups.length - 1].push(node);
  }
  return groups.filter((group) => group.length > 0);
}
