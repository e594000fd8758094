/** A statement that only styles the diagram, or describes it to a screen reader. */
export const STYLING =
  /accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|(?:classDef|style|linkStyle|click|direction)[ \t]+(?![-=&~])(?:"[^"\n]*"|[^\n;])*/y;
