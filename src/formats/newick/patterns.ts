/** Lines of comment, and the counts that PHYLIP and PAML put before a tree. */
export const PREAMBLE = /(?:\s*(?:#(?:.*[^;\n])?|\d+(?:[ \t]+\d+)?[ \t]*)\n)+(?=\s*[([])/y;
