/** What Rust's `dbg!` puts before a value: the place in the source, and the expression. */
export const DEBUG_PREFIX = /\[[^\]\n]+\.rs:\d+(?::\d+)?\] (?:[^=\n]{1,200} = )?/y;

/** A prompt, or a declaration such as `TreeNode root = `, before a value. */
export const BEFORE_VALUE = new RegExp(
  String.raw`\s*(?:${DEBUG_PREFIX.source}|(?:(?:>>>|ghci>|scala>|jshell>|Out\[\d+\]:) *)?(?:(?:[\w<>*&:]+ +){0,3}[\w.$]+ *=(?:=>|(?!=)) *)?)`,
  'y',
);

/** What stands before a printed value only names it. */
export const PRINTED_EXTRAS = new RegExp(`^${BEFORE_VALUE.source}|${DEBUG_PREFIX.source}`, 'g');

/** The names of fields and classes, type arguments, and the words for nothing. */
export const PRINTED_KEYWORDS =
  /\bnew\b|(?<![\w.:$])[\w.:$]+(?:<[\w\s,<>?]*>)?(?:@\w+)?\s?(?=[([{])|\b\w+'? *[=:]|\b(?:None|null|NULL|nil|nullptr|undefined|Nothing|Nil|Null|Empty|EmptyTree|Leaf|Tip|Lf|E|Optional\.empty|Just|fromList|R|B)\b/g;
