import type { NodeColor, PlainNode } from '../../core/trees/plain.ts';

// One node as a line of the `text` format: `5=five  (red)  [+1]`. The writer and the outline reader share this.

/** PyTree's mark for an empty subtree. */
export const EMPTY_SLOT = '*';

const REMARKS = /(?: {2}\((red|black|green)\))?(?: {2}\[([^\s\]]{1,12})\])?$/;
const UNSAFE = /^$|^[\s\u2500-\u257f]|\s$|[\p{Cc}\u2028\u2029\ufeff]| {2}[([]|─[┬─]─/u;
/** What an outline takes for a bullet, a heading, a guide, a rule, a fence or a report of `tree`. */
const UNSAFE_AS_ROOT = /^(?:[^\p{L}\s]+\s|(?:[a-z]|[ivx]+)[.)]\s|\[INFO\]|[|`+\\]-|```|[-=*]{3,}$)/iu;

export function lineOf(caption: string, node: PlainNode, isRoot: boolean): string {
  const looksEmpty = caption === EMPTY_SLOT && !node.children.some(Boolean);
  const text = looksEmpty || needsQuotes(caption, isRoot) ? JSON.stringify(caption) : caption;
  return `${text}${node.color ? `  (${node.color})` : ''}${node.badge ? `  [${node.badge}]` : ''}`;
}

/** Gives a node whose label is still the whole line its true label, colour and badge. */
export function readLine(node: PlainNode, isRoot: boolean): void {
  if (node.label.includes('  ')) {
    const [remarks, color, badge] = REMARKS.exec(node.label) ?? [''];
    node.label = node.label.slice(0, node.label.length - remarks.length);
    if (color) node.color = color as NodeColor;
    if (badge) node.badge = badge;
  }
  node.label = unquoted(node.label, isRoot) ?? node.label;
}

export function hasRemarks(line: string): boolean {
  return REMARKS.exec(line)?.[0] !== '';
}

function needsQuotes(text: string, isRoot: boolean): boolean {
  return UNSAFE.test(text) || (isRoot && UNSAFE_AS_ROOT.test(text)) || unquoted(text, isRoot) !== undefined;
}

/** Quotes count only around text that needs them, so that a label such as `"abc"` is written as it is. */
function unquoted(text: string, isRoot: boolean): string | undefined {
  if (text[0] !== '"' || !text.endsWith('"')) return undefined;
  try {
    const inner: string = JSON.parse(text);
    return inner === EMPTY_SLOT || needsQuotes(inner, isRoot) ? inner : undefined;
  } catch {
    return undefined;
  }
}
