/** The lines and spaces before a label. A dash counts only in a run, so that a negative number keeps its sign. */
export const GUIDES = /^[\s│┃|]*(?:[┌╭┏└╰┗][─━]*>? ?|[/\\,.`'+](?:-{2,}|─+)>? ?|[─━]+ ?|-+> ?|-{2,} ?)?/;

/** A branch to the child that is drawn above its parent. */
export const UPPER_BRANCH = /[┌╭┏]|[/,.](?:--|─)/;
