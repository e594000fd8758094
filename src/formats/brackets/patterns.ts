/** Spaces, and the lines of comment that treebanks and Lisp put between their trees. */
export const BRACKET_COMMENTS = /(?:\s*(?<=^|\n)[ \t]*(?:[#;%]|\/\/|\*x\*|<\/?[A-Z]).*)*\s*/y;
