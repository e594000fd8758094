/** Lines of comment, and the counts that PHYLIP and PAML put before a tree. */
export const PREAMBLE = /(?:\s*(?:#(?:.*[^;\n])?|\d+(?:[ \t]+\d+)?[ \t]*)\n)+(?=\s*[([])/y;

/** An underscore in an unquoted name is a space, as Newick defines, but not in a code such as `GCF_000001.1`. */
export function bareLabel(name: string): string {
  return name.includes('_') && !/\d/.test(name) ? name.replaceAll('_', ' ') : name;
}
