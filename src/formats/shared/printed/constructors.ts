import { fieldName, isSurely } from '../../../core/field-roles.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import type { NodeColor, PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../../../protocol/format.ts';
import { cutShortNotices } from '../documents/cut-short.ts';
import { keyRoleOf } from '../documents/key-role.ts';
import { addDetail, nodeAt } from '../nodes.ts';
import { parseTerms, type Term } from './terms.ts';

/** What only holds a value, in Rust, Java, Haskell and Scala. */
const HOLDER = /^(?:Some|Just|Optional|Box|Rc|Arc|RefCell|Ref|Cell|Mutex|RwLock|ref|fromList)(?:(?:::|\.)(?:new|of))?$/;
const SEQUENCE = /^(?:List|Vector|Seq|ArrayList|listOf|List\.of|Arrays\.asList)$/;
const NOTHING =
  /^(?:None|null|NULL|nil|nullptr|undefined|Nothing|Nil|Null|Empty|EmptyTree|Leaf|Tip|Lf|E|Optional\.empty)$/;
/** A class whose instances are the nodes of a tree, and so are known by their values and not by its name. */
const NODE_CLASS = /node|tree|branch|leaf|^(?:bin|fork|br|bst|[nt])$/i;
const COLOR = /^(?:r|red|b|black)$/i;

const isScalar = ({ kind }: Term): boolean => kind === 'atom' || kind === 'string';

function unwrapped(given: Term): Term {
  let term = given;
  for (;;) {
    const { kind, text, fields } = term;
    const root = kind === 'call' ? fields.find(({ key }) => key === 'root') : undefined;
    const holds = fields.length > 0 && (kind === 'call' ? HOLDER.test(text) : kind === 'tuple' && fields.length === 1);
    if (!root && !holds) return term;
    term = root ?? fields[0];
  }
}

function isNothing({ kind, text, fields }: Term): boolean {
  return kind === 'tuple' ? fields.length === 0 : kind !== 'string' && fields.length === 0 && NOTHING.test(text);
}

/** A tree as a debugger or a REPL prints it, or as code that builds it. */
export function readConstructors(text: string, juxtaposed: boolean): Parsed {
  const pending: [Term, PlainNode][] = [];
  const tops = parseTerms(text, juxtaposed).map(unwrapped);
  // In `[1, [2, [], []], []]` the lists are the nodes.
  const hasListNodes = tops[0]?.kind === 'list' && tops[0].fields.length > 0 && isScalar(tops[0].fields[0]);
  const isSequence = (term: Term): boolean =>
    term.kind === 'list' ? !hasListNodes : SEQUENCE.test(term.text) && term.kind === 'call';

  function nodeOf(given: Term): PlainNode | null {
    const term = unwrapped(given);
    if (isNothing(term) || (term.kind === 'list' && term.fields.length === 0)) return null;
    const node = nodeAt(term.text, term.start, term.end);
    checkNodeCount(pending.push([term, node]));
    return node;
  }

  function fill(node: PlainNode, term: Term): void {
    const fields = term.fields.map((field) => {
      const inner = unwrapped(field);
      return inner === field ? field : { ...inner, key: field.key };
    });
    const { label, color } = captionFields(term, fields);
    const sides: (PlainNode | null)[] = [];
    let hasSequence = false;
    if (label) node.label = label.text;
    if (label && term.text) addDetail(node, 'Class', term.text);
    if (color) node.color = (/^r/i.test(color.text) ? 'red' : 'black') satisfies NodeColor;
    for (const field of fields) {
      const { key } = field;
      const use = key === undefined ? undefined : keyRoleOf(key).use;
      const holdsNodes = key === undefined || use === 'children' || field.fields.some((item) => !isScalar(item));
      if (field === label || field === color) continue;
      if (use === 'left' || use === 'right') sides[use === 'left' ? 0 : 1] = nodeOf(field);
      else if (isSequence(field) && holdsNodes) {
        hasSequence = true;
        for (const item of field.fields) node.children.push(nodeOf(item));
      } else if (key === undefined) node.children.push(nodeOf(field));
      else if (field.kind === 'call' && !isSequence(field) && !isSurely('backLink', fieldName(key))) {
        const child = nodeOf(field);
        if (child) node.children.push(Object.assign(child, { edgeLabel: key }));
      } else if (use === 'value' && label && isScalar(field)) node.value = field.text;
      else addDetail(node, key, isScalar(field) ? field.text : text.slice(field.start, field.end));
    }
    // `TreeNode(1, TreeNode(2))` gives a left child, and `TreeNode(1, x, right=y)` both.
    const isLone = label !== undefined && !hasSequence && node.children.length === 1 && NODE_CLASS.test(term.text);
    if (sides.length > 0 || isLone) {
      const others = node.children;
      node.children = [sides[0] === undefined ? (others.shift() ?? null) : sides[0], sides[1] ?? null, ...others];
    }
  }

  const roots = tops.flatMap((top) => (isSequence(top) ? top.fields : [top])).flatMap((top) => nodeOf(top) ?? []);
  for (const [term, node] of pending) fill(node, term);
  return { roots, notices: cutShortNotices(text) };
}

/** The fields that name a node and colour it. With no `label`, its class names it. */
function captionFields({ kind, text }: Term, fields: readonly Term[]): { label?: Term; color?: Term } {
  const scalars = fields.filter((field) => isScalar(field) && !isNothing(field));
  const isColor = (field: Term): boolean =>
    field.kind === 'atom' &&
    COLOR.test(field.text) &&
    (field.key ? keyRoleOf(field.key).use === 'color' : field === fields[0]);
  const color = scalars.length > 1 ? scalars.find(isColor) : undefined;
  const values = scalars.filter((field) => field !== color);
  const uses = fields.map(({ key = '' }) => keyRoleOf(key).use);
  const isBinary = uses.includes('left') || uses.includes('right');
  const rankOf = ({ key = '' }: Term): number => keyRoleOf(key)[isBinary ? 'binaryRank' : 'rank'];
  const isNamed = values.some(({ key = '' }) => keyRoleOf(key).isLabel);
  if (!isNamed && kind === 'call' && !NODE_CLASS.test(text) && !isBinary && !uses.includes('children')) return {};
  const [label] = values
    .filter(({ key = '' }) => keyRoleOf(key).isLabel || !keyRoleOf(key).use)
    .sort((a, b) => rankOf(a) - rankOf(b));
  // A lone `E` or `Leaf` where the value stands is a value.
  return { label: label ?? (kind !== 'call' && fields[0] && isScalar(fields[0]) ? fields[0] : undefined), color };
}
