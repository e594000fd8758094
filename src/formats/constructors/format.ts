import type { InputFormat } from '../../protocol/format.ts';
import { BRACKETS } from '../shared/measures.ts';
import { BEFORE_VALUE, DEBUG_PREFIX, PRINTED_EXTRAS, PRINTED_KEYWORDS } from '../shared/printed/patterns.ts';
import { skip } from '../shared/scan.ts';

/** A function such as `tree` or `N`, called with a value and then with a list of its own calls, or with one or none. */
const SELF_NESTED =
  /^(\w*(?:tree|node)|[nt])\(\s*(?:-?[\d.]+|'[^']*'|"[^"]*")\s*,\s*(?:(?:\w+ *= *)?\[\s*\1\(|\1\(|None\b|null\b)/i;

const TUPLE = /^\(\s*(?:-?[\d.]+|'[^']*'|"[^"]*")\s*,\s*(?:[([]|None\b|null\b)/;
const JAVA = /^\[?[\w.$]+(?:@\w+)? ?[[{]\w+=/;
/** Rust prints a child inside a holder, and pretty-prints a comma after each last field. */
const RUST = /(?:^|: |, |\(\s*)(?:Some\(|RefCell \{|Box::new\()|^\w+\(\n[\s\S]*,\n\s*\)/;
/** A node's class with arguments by position, one of them a node or an empty slot. */
const BUILT =
  /^\[?(?:new +)?[\w.]*(?:Node|Tree|Branch)\w*(?:<[\w ,<>]*>)? ?\((?!\s*\w+=)[\s\S]*?(?:\b\w*(?:Node|Tree|Branch|Leaf)\w*(?:<[\w ,<>]*>)? ?\(|\b(?:None|null|nullptr|Leaf|Empty|Nil)\b)/;

export const constructorsFormat: InputFormat = {
  id: 'constructors',
  title: 'Constructors and records',
  group: 'Code and printed objects',
  family: 'literal',
  rate({ text, head }) {
    const value = head.slice(skip(BEFORE_VALUE, head, 0));
    if (/^\[\s*(?:-?\d+|'[^']*'|"[^"]*")\s*,\s*\[/.test(value)) return 'possible';
    if (TUPLE.test(value))
      return /\bNone\b|\bnull\b|\(\)|\[|^\(\s*['"]/.test(value) && !/;\s*$/.test(text.slice(-200))
        ? 'fitting'
        : 'possible';
    if (skip(DEBUG_PREFIX, head, 0) > 0) return 'declared';
    if (SELF_NESTED.test(value)) return 'fitting';
    if (!/^\[?(?:new +)?[A-Z][\w.$:]*(?:<[\w ,<>]*>)?(?:@\w+)? ?[([{]/.test(value)) return false;
    if (JAVA.test(value) || RUST.test(value)) return 'declared';
    if (BUILT.test(value)) return 'fitting';
    // JSON's reader takes Python's and Node's instances; this one takes what that cannot.
    return /^[^([{]*[({]\s*\w+(?:=|: )/.test(value) && 'kindred';
  },
  keywords: PRINTED_KEYWORDS,
  ignores: PRINTED_EXTRAS,
  measure: BRACKETS,
  read: async (text) => (await import('../shared/printed/constructors.ts')).readConstructors(text, false),
};
