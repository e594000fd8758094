import type { Field } from '../trace/thing.ts';

// The names that textbooks and tutorials give to the fields of a node. They are matched against `bare` names.

const bareNames = new Map<Field, string>();

/** `_Node__left_child`, `#leftChild` and `m_left_child` are all `leftchild`. */
export function bare(field: Field): string {
  let name = bareNames.get(field);
  if (name === undefined) {
    name = shownName(field)
      .replace(/^m_|[_#$]/g, '')
      .toLowerCase();
    if (bareNames.size < 10_000) bareNames.set(field, name);
  }
  return name;
}

/** Python puts the name of the class before that of a private field. */
export function shownName(field: Field): string {
  return String(field).replace(/^_[A-Za-z]\w*?(?=__)/, '');
}

const SUFFIX = '(?:child|node|tree|subtree|ptr|link|son|kid|branch)?';
export const LEFT = new RegExp(`^(?:left|lft|l|lc|lhs|lo|low|less|smaller)${SUFFIX}$`);
export const MIDDLE = new RegExp(`^(?:mid|middle|eq|equal|center|centre)${SUFFIX}$`);
export const RIGHT = new RegExp(`^(?:right|rgt|r|rc|rhs|hi|high|greater|larger|bigger)${SUFFIX}$`);
export const CHILDREN = /^(?:child(?:s|ren)?(?:nodes|list|map)?|kids|sons|subtrees|branches|subnodes)$/;
export const FIRST_CHILD = /^(?:(?:first|leftmost|left)?child|down|first)$/;
export const SIBLING = /^(?:(?:next|right)?sibling|next)$/;
export const PARENT =
  /^(?:parent(?:node|ptr)?|par|p|up|father|dad|mother|owner|root|tree|prev(?:ious)?\w*|lastchild|nil)$/;
export const SIDEWAYS = /^(?:next\w*|\w*sibling|fail\w*|suffix\w*|link|thread|succ\w*|pred\w*|random)$/;
export const SENTINEL = /^(?:t?nil|t?null|sentinel|empty|none)(?:node|leaf|tree)?$/;

/** The likeliest label comes first. */
export const LABELS: readonly string[] = [
  ...['keys', 'key', 'label', 'name', 'op', 'operator', 'char', 'ch', 'character', 'letter', 'symbol', 'val', 'value'],
  ...['data', 'item', 'element', 'elem', 'info', 'cargo', 'payload', 'text', 'title', 'tag', 'question', 'priority'],
  ...['values', 'items', 'sum', 'total', 'freq', 'frequency', 'weight', 'id'],
];
export const VALUES = /^(?:val|value|data|payload|freq|frequency|weight|priority|score)$/;
export const KEY_COUNT = /^(?:n|count|size|num(?:ber)?(?:of)?keys|nkeys|keycount)$/;
export const LETTER = /^(?:ch|char|character|letter)$/;
export const SPAN_START = /^(?:start|begin|lo|low|l|left)$/;
export const SPAN_END = /^(?:end|hi|high|r|right)$/;
export const LEAF = /^(?:is)?leaf$/;
export const HEIGHT = /^(?:height|ht|h)$/;
export const BALANCE = /^(?:balance(?:factor)?|bal|bf)$/;
export const COLOR = /^(?:colou?r|(?:is)?red|(?:is)?black)$/;
export const WORD_END = /^(?:is)?(?:end(?:of[a-z]+|word|s?here)?|word(?:end)?|terminal|final|eow|complete\w*)$/;
/** These keep a tree in shape, and so are never its label. */
export const UPKEEP = /^(?:size|count|n|depth|level|rank|t|order|degree|mindegree|visited)$/;
